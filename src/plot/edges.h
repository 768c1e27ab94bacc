/* Removes every stretch of ink that is drawn more than once. */
#pragma once

#include "geometry/canvas.h"

typedef struct Edge {
    Point2 from, to;
    double key; /* for sorting */
} Edge;

typedef ARRAY(Edge) Edges;

/* Reorders `edges`. The result covers the same ink once, and is cut wherever one of them ended,
 * so that strokes can turn off there. Lines closer than `tolerance` count as one. */
bool edges_without_overlaps(Pool *pool, Edges *edges, double tolerance, Edges *distinct);
