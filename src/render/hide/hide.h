/* The filter behind --hide: projected marks in, a line drawing out.
 *
 * Polygons, discs and wide lines are covers, each a flat outline with a plane for its depth. They
 * go in a tree of boxes (covers.c). Each line, and each edge of a polygon or disc, is then cut
 * where it goes behind one (hide.c). At the same depth, what is drawn later covers what was drawn
 * before. */
#pragma once

#include "render/geometry/filters.h"

typedef struct Hiding {
    View view;
    double line_unit, pixel; /* the line width and a pixel, in figure units */
    double thinnest_cover;   /* in units of the line width */
    double outline_width;    /* the same */
} Hiding;

Canvas *hide_filter(Pool *pool, const Hiding *hiding, Canvas *next);
