#include "render/geometry/filters.h"
#include "render/geometry/vector.h"

typedef struct Filler {
    Canvas canvas;
    Pool *pool;
    Canvas *out;
    Color color;
    double tolerance;
    Points stroke;
    Point pen;
    bool has_filled;
} Filler;

static bool meet(const Filler *filler, Point a, Point b) {
    return norm(minus(a, b)) < filler->tolerance / 100;
}

static bool end_stroke(Canvas *canvas) {
    Filler *filler = (Filler *)canvas;
    const Polygon outline = {filler->stroke.items, filler->stroke.count, filler->color, false};
    filler->stroke.count = 0;
    if (outline.count < 3 || !meet(filler, filler->pen, *outline.points))
        return true;
    filler->has_filled = true;
    return filler->out->polygon(filler->out, outline);
}

static bool finish(Canvas *canvas) {
    const Filler *filler = (Filler *)canvas;
    const bool ok = end_stroke(canvas);
    if (!filler->has_filled)
        job_note(filler->pool->job, span_nowhere(),
                 "there is nothing to fill: no stroke ends where it began");
    return ok;
}

static bool follow_lines(Canvas *canvas, Line *lines, size_t count) {
    Filler *filler = (Filler *)canvas;
    Points *stroke = &filler->stroke;
    for (const Line *line = lines; line < lines + count; line++) {
        if ((!meet(filler, filler->pen, line->from) ||
             (stroke->count > 2 && meet(filler, filler->pen, *stroke->items))) &&
            !end_stroke(canvas))
            return false;
        filler->pen = line->to;
        if ((stroke->count == 0 ||
             flat_distance(stroke->items[stroke->count - 1], line->from) > filler->tolerance) &&
            !ARRAY_PUSH(filler->pool, stroke, line->from))
            return false;
    }
    return true;
}

static bool skip_polygon(Canvas *canvas, Polygon polygon) {
    (void)canvas;
    (void)polygon;
    return true;
}

Canvas *fill_filter(Pool *pool, Color color, double tolerance, Canvas *next) {
    const Filler filler = {.canvas = {follow_lines, skip_polygon, finish, NULL},
                           .pool = pool,
                           .out = next,
                           .color = color,
                           .tolerance = tolerance};
    return next ? pool_copy(pool, &filler, 1, sizeof filler) : NULL;
}
