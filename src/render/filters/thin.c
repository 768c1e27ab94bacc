/* --detail: replaces each run of lines that fits in a circle of that diameter by one line. */
#include "render/filters/filter.h"

typedef struct Thinner {
    Filter filter;
    bool is_holding;
    Line held;
} Thinner;

static bool release(Thinner *thinner) {
    const bool was_holding = thinner->is_holding;
    thinner->is_holding = false;
    return !was_holding || batch_add(&thinner->filter.out, thinner->held);
}

static bool is_near(const Thinner *thinner, Point point) {
    return flat_distance(thinner->held.from, point) < thinner->filter.scene->detail / 2;
}

static bool thin_lines(Canvas *canvas, Line *lines, size_t count) {
    Thinner *thinner = (Thinner *)canvas;
    for (const Line *line = lines; line < lines + count; line++) {
        if (thinner->is_holding && is_near(thinner, line->to) && is_near(thinner, line->from) &&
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

static bool finish(Canvas *canvas) {
    return release((Thinner *)canvas) && batch_flush(&((Filter *)canvas)->out);
}

static bool applies(const Scene *scene) {
    return scene->detail > 0 && !scene->is_thinned && !scene->treatment.is_dots;
}

const FilterKind THIN_FILTER = {.applies = applies,
                                .size = sizeof(Thinner),
                                .lines = thin_lines,
                                .finish = finish,
                                .weigh = weigh_what_is_seen};
