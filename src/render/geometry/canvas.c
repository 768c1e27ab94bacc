#include "render/geometry/canvas.h"

void *filter_new(Pool *pool, size_t size, Canvas canvas) {
    Canvas *filter = canvas.next ? pool_zeroed(pool, 1, size) : NULL;
    if (filter)
        *filter = canvas;
    return filter;
}

bool canvas_finish(Canvas *canvas) {
    for (; canvas; canvas = canvas->next)
        if (canvas->finish && !canvas->finish(canvas))
            return false;
    return true;
}

double polygon_area(Polygon polygon) {
    const Point *points = polygon.points;
    double twice = 0;
    for (size_t i = 2; i < polygon.count; i++)
        twice += (points[i - 1].x - points->x) * (points[i].y - points->y) -
                 (points[i].x - points->x) * (points[i - 1].y - points->y);
    return twice / 2;
}

double polygon_depth(Polygon polygon) {
    double sum = 0;
    for (size_t i = 0; i < polygon.count; i++)
        sum += polygon.points[i].z;
    return sum / (double)polygon.count;
}
