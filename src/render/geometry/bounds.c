#include "render/geometry/bounds.h"

#include "base/number.h"

static bool check_limit(const Bounds *bounds) {
    Job *job = bounds->job;
    if (ink_load(&bounds->ink) > job->limits[LIMIT_SEGMENTS])
        return job_overrun_by(job, LIMIT_SEGMENTS, ink_load(&bounds->ink), SIZE_AT_LEAST);
    if (ink_marks(&bounds->ink) > job->limits[LIMIT_MARKS])
        return job_overrun(job, LIMIT_MARKS);
    return job_progress(job, 0, 0);
}

bool bounds_add(Bounds *bounds, lsys_count segments, double length, double widest) {
    Ink *ink = &bounds->ink;
    ink->segments = count_add(ink->segments, segments);
    ink->length += length;
    ink->widest = fmax(ink->widest, widest);
    return check_limit(bounds);
}

static void include_depth(Ink *ink, double z) {
    ink->farthest = fmin(ink->farthest, z);
    ink->nearest = fmax(ink->nearest, z);
}

static void include_end(Bounds *bounds, const Line *line, Point end) {
    const double magnification = bounds->view ? view_magnification(bounds->view, end.z) : 1;
    const double radius =
        fabs(line->width) / 2 * (line->is_disc ? 1 : bounds->line_unit * magnification);
    box_include(&bounds->ink.bounds, end.x - radius, end.y - radius);
    box_include(&bounds->ink.bounds, end.x + radius, end.y + radius);
    include_depth(&bounds->ink, end.z);
}

/* What most figures need not pay for. */
static double measure_bulk(Bounds *bounds, const Line *lines, size_t count) {
    double widest = 0;
    for (const Line *line = lines; line < lines + count; line++) {
        include_end(bounds, line, line->from);
        include_end(bounds, line, line->to);
        const double magnification =
            bounds->view ? view_magnification(bounds->view, fmax(line->from.z, line->to.z)) : 1;
        widest =
            line->is_disc ? widest + 0 * line->width : fmax(widest, line->width * magnification);
    }
    return widest;
}

static bool measure_lines(Canvas *canvas, Line *lines, size_t count) {
    Bounds *bounds = (Bounds *)canvas;
    Box starts = bounds->ink.bounds, ends = starts;
    double length = 0, widest = 0;
    bool has_bulk = bounds->view || bounds->line_unit > 0;
    for (const Line *line = lines; line < lines + count; line++) {
        box_include(&starts, line->from.x, line->from.y);
        box_include(&ends, line->to.x, line->to.y);
        length += flat_distance(line->from, line->to) + (0 * line->from.z + 0 * line->to.z);
        widest = widest > line->width ? widest : line->width;
        has_bulk |= line->is_disc;
    }
    bounds->ink.bounds = box_union(starts, ends);
    return bounds_add(bounds, count_of(count), length,
                      has_bulk ? measure_bulk(bounds, lines, count) : widest);
}

static bool measure_polygon(Canvas *canvas, Polygon polygon) {
    Bounds *bounds = (Bounds *)canvas;
    Ink *ink = &bounds->ink;
    for (size_t i = 0; i < polygon.count; i++) {
        box_include(&ink->bounds, polygon.points[i].x, polygon.points[i].y);
        if (bounds->view)
            include_depth(ink, polygon.points[i].z);
        /* Bounds lose a NaN again, so the length is made to carry it. */
        ink->length += 0 * (polygon.points[i].x + polygon.points[i].y) + 0 * polygon.points[i].z;
    }
    ink->polygons = count_add(ink->polygons, count_of(1));
    ink->vertices += polygon.sealed ? 0 : (double)polygon.count;
    return check_limit(bounds);
}

Bounds bounds_start(Job *job) {
    return (Bounds){.canvas = {measure_lines, measure_polygon, NULL, NULL},
                    .job = job,
                    .ink = {.bounds = box_empty(), .farthest = HUGE_VAL, .nearest = -HUGE_VAL}};
}
