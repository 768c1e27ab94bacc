/* Tells the host how many of the marks have gone by. */
#include "render/filters/filter.h"

typedef struct Progress {
    Filter filter;
    double done;
} Progress;

static bool advance(Canvas *canvas, size_t count) {
    Progress *progress = (Progress *)canvas;
    progress->done += (double)count;
    return job_progress(progress->filter.pool->job, progress->done,
                        ink_marks(&progress->filter.scene->ink));
}

static bool count_lines(Canvas *canvas, Line *lines, size_t count) {
    return advance(canvas, count) && canvas->next->lines(canvas->next, lines, count);
}

static bool count_polygon(Canvas *canvas, Polygon polygon) {
    return advance(canvas, 1) && canvas->next->polygon(canvas->next, polygon);
}

static bool count_disc(Canvas *canvas, Disc disc) {
    return advance(canvas, 1) && canvas->next->disc(canvas->next, disc);
}

static bool applies(const Scene *scene) {
    return scene->is_walked;
}

const FilterKind PROGRESS_FILTER = {.applies = applies,
                                    .size = sizeof(Progress),
                                    .lines = count_lines,
                                    .polygon = count_polygon,
                                    .disc = count_disc,
                                    .lets_paths_by = true};
