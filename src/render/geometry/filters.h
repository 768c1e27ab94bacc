/* The filters. Each function puts one in front of `next`, and gives NULL on failure or if `next`
 * is NULL. picture/scene.c chains them. */
#pragma once

#include "render/geometry/canvas.h"

/* Projection. Afterwards z is the distance toward the viewer. Discs get their apparent size, but
 * lines keep their width. */

typedef struct View {
    double azimuth, elevation; /* degrees */
    /* For perspective: the eye is `distance` in front of `centre`, a turned point. 0 for none. */
    double distance;
    Point centre;
    Point2 pivot; /* the x and z of the upright axis that it turns about */
} View;

/* How much larger than life something is at depth z. */
static inline double view_magnification(const View *view, double z) {
    return view->distance > 0 ? view->distance / (view->distance - (z - view->centre.z)) : 1;
}

/* Spreads a turned point out from the centre by this factor. */
static inline Point view_spread(const View *view, Point point, double factor) {
    return (Point){view->centre.x + (point.x - view->centre.x) * factor,
                   view->centre.y + (point.y - view->centre.y) * factor, point.z};
}

static inline bool view_is_frontal(View view) {
    return view.azimuth == 0 && view.elevation == 0 && view.distance == 0 && view.pivot.x == 0 &&
           view.pivot.y == 0;
}

/* A frontal view needs no filter, and gives `next` itself. */
Canvas *project_filter(Pool *pool, View view, Canvas *next);

/* Rounds off the corners between joined lines. The arcs are made of short lines, so that every
 * format and filter can take them. */

enum { MOST_ARC_PIECES = 24 };

/* At an amount of 1 an arc reaches the middle of the shorter line. Its pieces stray from it by at
 * most about `tolerance`. */
Canvas *corners_filter(Pool *pool, double of_lines, double of_polygons, double tolerance,
                       Canvas *next);

/* Cuts lines and polygons off at the edges of a window. */

/* Discs are cut too, and so is the ink of lines if `line_unit`, their width in figure units, is not
 * 0. Round edges that are cut stray by `tolerance`. */
Canvas *clip_filter(Pool *pool, Box window, double line_unit, double tolerance, Canvas *next);

/* Replaces each run of lines that fits in a circle of diameter `size` by one line. */

Canvas *thin_filter(Pool *pool, double size, Canvas *next);

/* Passes on nothing but a polygon for each stroke that comes back to its start. Points nearer than
 * `tolerance` to the one before are left out. It does not finish the canvases after it. */

Canvas *fill_filter(Pool *pool, Color color, double tolerance, Canvas *next);

/* Keeps the first dot to land in each cell of a grid, and passes them on by colour and row, which
 * makes the moves between them short. Memory is bounded by the grid. */

/* Every line given is a dot inside `bounds`. Cells are `cell` wide, or wider if that makes too
 * many. */
Canvas *dots_filter(Pool *pool, Box bounds, double cell, Canvas *next);

/* Filters that change the order of painting. Every mark lies in or near `window`. */

/* Holds the whole projected figure, and paints it from far to near. */
Canvas *depth_sort_filter(Pool *pool, Box window, Canvas *next);

/* Brings together lines of one colour and nearly one width, some thousands at a time. It keeps
 * a huge figure whose style changes at every line within what viewers can open. */
Canvas *regroup_filter(Pool *pool, Box window, Canvas *next);

/* A filter that tells the host how much of `total` lines and polygons has gone by. */

Canvas *progress_filter(Pool *pool, double total, Canvas *next);
