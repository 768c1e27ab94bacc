#include "render/geometry/filters.h"

typedef struct Thinner {
    Canvas canvas;
    double radius;
    bool is_holding;
    Line held;
    Batch out;
} Thinner;

static bool release(Thinner *thinner) {
    const bool was_holding = thinner->is_holding;
    thinner->is_holding = false;
    return !was_holding || batch_add(&thinner->out, thinner->held);
}

static bool is_near(const Thinner *thinner, Point point) {
    return flat_distance(thinner->held.from, point) < thinner->radius;
}

static bool thin_lines(Canvas *canvas, Line *lines, size_t count) {
    Thinner *thinner = (Thinner *)canvas;
    for (const Line *line = lines; line < lines + count; line++) {
        if (thinner->is_holding && !line->is_disc && !thinner->held.is_disc &&
            is_near(thinner, line->to) && is_near(thinner, line->from) &&
            is_near(thinner, thinner->held.to)) {
            thinner->held.to = line->to;
            continue;
        }
        if (!release(thinner))
            return false;
        thinner->held = *line;
        thinner->is_holding = true;
    }
    return true;
}

static bool thin_finish(Canvas *canvas) {
    Thinner *thinner = (Thinner *)canvas;
    return release(thinner) && batch_flush(&thinner->out);
}

static bool thin_polygon(Canvas *canvas, Polygon polygon) {
    return thin_finish(canvas) && canvas->next->polygon(canvas->next, polygon);
}

Canvas *thin_filter(Pool *pool, double size, Canvas *next) {
    Thinner *thinner =
        filter_new(pool, sizeof *thinner, (Canvas){thin_lines, thin_polygon, thin_finish, next});
    if (thinner) {
        thinner->radius = size / 2;
        thinner->out.canvas = next;
    }
    return (Canvas *)thinner;
}
