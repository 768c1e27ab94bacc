#include "geometry/survey.h"

#include "base/number.h"

static bool check_limit(const Survey *survey) {
    const Ink *ink = &survey->ink;
    const double size = ink->segments.approximate +
                        (survey->counts_whole_polygons ? ink->polygons.approximate : ink->vertices);
    if (size > survey->job->limits[LIMIT_SEGMENTS])
        return job_overrun_by(survey->job, LIMIT_SEGMENTS, size, SIZE_AT_LEAST);
    return job_progress(survey->job, 0, 0);
}

bool survey_add(Survey *survey, lsys_count segments, double length, double widest) {
    Ink *ink = &survey->ink;
    ink->segments = count_add(ink->segments, segments);
    ink->length += length;
    ink->widest = fmax(ink->widest, widest);
    return check_limit(survey);
}

static bool survey_lines(Canvas *canvas, Line *lines, size_t count) {
    Survey *survey = (Survey *)canvas;
    Box starts = survey->ink.bounds, ends = starts;
    double length = 0, widest = 0;
    for (const Line *line = lines; line < lines + count; line++) {
        box_include(&starts, line->from.x, line->from.y);
        box_include(&ends, line->to.x, line->to.y);
        length += flat_distance(line->from, line->to);
        widest = widest > line->width ? widest : line->width;
    }
    survey->ink.bounds = box_union(starts, ends);
    return survey_add(survey, count_of(count), length, widest);
}

static bool survey_polygon(Canvas *canvas, Polygon polygon) {
    Survey *survey = (Survey *)canvas;
    Ink *ink = &survey->ink;
    for (size_t i = 0; i < polygon.count; i++) {
        box_include(&ink->bounds, polygon.points[i].x, polygon.points[i].y);
        /* Bounds lose a NaN again, so the length is made to carry it. */
        ink->length += 0 * (polygon.points[i].x + polygon.points[i].y);
    }
    ink->polygons = count_add(ink->polygons, count_of(1));
    ink->vertices += (double)polygon.count;
    return check_limit(survey);
}

Survey survey_start(Job *job) {
    return (Survey){.canvas = {survey_lines, survey_polygon, NULL, NULL},
                    .job = job,
                    .ink.bounds = box_empty()};
}
