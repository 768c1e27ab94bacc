/* Reads lsys's output back into lines, with parsers that share nothing with its writers. */
#pragma once

#include "support.h"

typedef struct Segment {
    double from[3], to[3], width;
    unsigned color;
} Segment;

typedef struct Sketch {
    Segment *segments;
    size_t count;
    double width, height; /* of the page, in pixels */
    size_t strokes, closed, longest_path;
} Sketch;

/* In figure units. */
Sketch sketch_of_csv(const char *csv);
Sketch steps_of(const char *grammar, const char *options);
/* From svg, eps or pdf: in pixels, with y up. */
Sketch sketch_of_page(const char *grammar, const char *options, const char *format);

double segment_length(const Segment *segment);
double sketch_length(Sketch sketch);
/* x0, y0, x1, y1 */
void sketch_bounds(Sketch sketch, double bounds[4]);
/* Scales figure units so that `window` fills the page but for `border` pixels. */
Sketch sketch_placed(Sketch steps, const double window[4], Sketch page, double border);
/* Each end of each line, as a line of no length. */
Sketch sketch_vertices(Sketch sketch);
/* Whether the ends and the middle of every line of `a` are within `distance` of a line of `b`. */
bool sketch_lies_on(Sketch a, Sketch b, double distance);
