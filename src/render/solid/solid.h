/* The filter that makes a projected figure look solid, and hands on plain marks.
 *
 * It holds the figure, and finds which line goes on from which (skeleton.c). A line is then a tube
 * between two balls. Its ends are trimmed to where it leaves its neighbours, so that each mark is a
 * surface that can really be seen, and the marks are painted from far to near (solid.c). Light is a
 * stack of ever smaller and brighter shapes, one for each level of it (shapes.c). */
#pragma once

#include "render/geometry/filters.h"

typedef struct Look {
    bool tapers, is_lit;
    bool seals_faces; /* they make up surfaces, in which no seam should show */
    Point light;      /* the way to it */
    View view;
    double haze, nearest, farthest; /* its strength, and the depths between which it thickens */
    Color background;
    double line_unit, pixel; /* the line width and a pixel, in figure units */
    bool is_sorted;          /* else marks keep their order */
    bool is_linked;          /* else each mark is painted as it comes */
    double most_marks;       /* that the shading may come to */
} Look;

Canvas *solid_filter(Pool *pool, const Look *look, Canvas *next);
