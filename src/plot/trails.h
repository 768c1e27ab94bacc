/* Chains edges into the fewest strokes that draw each of them once. */
#pragma once

#include "plot/edges.h"

typedef struct Trails {
    ARRAY(Point2) points; /* of one stroke after another; a dot has one */
    Indices starts;       /* of each stroke, and then the number of points */
} Trails;

/* Ends that fall in one square of side `cell` are the same vertex. */
bool trails_from_edges(Pool *pool, const Edges *edges, double cell, Trails *trails);
