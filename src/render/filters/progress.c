#include "render/geometry/filters.h"

typedef struct Progress {
    Canvas canvas;
    Job *job;
    double done, total;
} Progress;

static bool advance(Canvas *canvas, size_t count) {
    Progress *progress = (Progress *)canvas;
    progress->done += (double)count;
    return job_progress(progress->job, progress->done, progress->total);
}

static bool progress_lines(Canvas *canvas, Line *lines, size_t count) {
    return advance(canvas, count) && canvas->next->lines(canvas->next, lines, count);
}

static bool progress_polygon(Canvas *canvas, Polygon polygon) {
    return advance(canvas, 1) && canvas->next->polygon(canvas->next, polygon);
}

Canvas *progress_filter(Pool *pool, double total, Canvas *next) {
    Progress *progress =
        filter_new(pool, sizeof *progress, (Canvas){progress_lines, progress_polygon, NULL, next});
    if (progress) {
        progress->job = pool->job;
        progress->total = total;
    }
    return (Canvas *)progress;
}
