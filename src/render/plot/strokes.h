/* The steps from loose lines to a plotter's strokes, in the order that plot.c takes them. */
#pragma once

#include "render/geometry/canvas.h"

/* Removes every stretch of ink that is drawn more than once. */

typedef struct Edge {
    Point2 from, to;
    double key; /* for sorting */
} Edge;

typedef ARRAY(Edge) Edges;

/* Reorders `edges`. The result covers the same ink once, and is cut wherever one of them ended,
 * so that strokes can turn off there. Lines closer than `tolerance` count as one. */
bool edges_without_overlaps(Pool *pool, Edges *edges, double tolerance, Edges *distinct);

/* Chains edges into the fewest strokes that draw each of them once. */

typedef struct Trails {
    ARRAY(Point2) points; /* of one stroke after another; a dot has one */
    Indices starts;       /* of each stroke, and then the number of points */
} Trails;

/* Ends that fall in one square of side `cell` are the same vertex. */
bool trails_from_edges(Pool *pool, const Edges *edges, double cell, Trails *trails);

/* A set of points that finds the one nearest to a place: a k-d tree that points can leave. */

typedef struct Candidate {
    Point2 at;
    uint32_t id;
    /* Set by the tree, for the range of candidates that this one is the middle of: */
    uint32_t remaining;
    bool splits_y, is_gone;
} Candidate;

typedef struct Nearest {
    Candidate *candidates;
    size_t count;
    uint32_t *places; /* by id */
} Nearest;

/* Takes over `candidates`, whose ids are 0 to count - 1. */
bool nearest_open(Nearest *nearest, Pool *pool, Candidate *candidates, size_t count);
/* The set must not be empty. */
uint32_t nearest_find(const Nearest *nearest, Point2 to);
void nearest_remove(Nearest *nearest, uint32_t id);
