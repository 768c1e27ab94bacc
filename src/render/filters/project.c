#include "render/geometry/filters.h"

#include "base/number.h"

typedef struct Projector {
    Canvas canvas;
    Direction azimuth, elevation;
    View view;
} Projector;

static inline Point turn(const Projector *projector, Point point) {
    const Direction a = projector->azimuth, e = projector->elevation;
    point.x -= projector->view.pivot.x;
    point.z -= projector->view.pivot.y;
    const double forward = point.x * a.sin + point.z * a.cos;
    return (Point){point.x * a.cos - point.z * a.sin, point.y * e.cos - forward * e.sin,
                   point.y * e.sin + forward * e.cos};
}

static inline Point project(const Projector *projector, Point point) {
    const Point turned = turn(projector, point);
    const View *view = &projector->view;
    return view->distance > 0 ? view_spread(view, turned, view_magnification(view, turned.z))
                              : turned;
}

static bool project_lines(Canvas *canvas, Line *lines, size_t count) {
    const Projector projector = *(Projector *)canvas;
    for (size_t i = 0; i < count; i++) {
        lines[i].from = project(&projector, lines[i].from);
        lines[i].to = project(&projector, lines[i].to);
        if (lines[i].is_disc)
            lines[i].width *= view_magnification(&projector.view, lines[i].to.z);
    }
    return canvas->next->lines(canvas->next, lines, count);
}

static bool project_polygon(Canvas *canvas, Polygon polygon) {
    for (size_t i = 0; i < polygon.count; i++)
        polygon.points[i] = project((Projector *)canvas, polygon.points[i]);
    return canvas->next->polygon(canvas->next, polygon);
}

Canvas *project_filter(Pool *pool, View view, Canvas *next) {
    if (view_is_frontal(view))
        return next;
    Projector *projector =
        filter_new(pool, sizeof *projector, (Canvas){project_lines, project_polygon, NULL, next});
    if (projector) {
        projector->view = view;
        projector->azimuth = direction_of_degrees(view.azimuth);
        projector->elevation = direction_of_degrees(view.elevation);
    }
    return (Canvas *)projector;
}
