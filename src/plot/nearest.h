/* A set of points that finds the one nearest to a place: a k-d tree that points can leave. */
#pragma once

#include "geometry/canvas.h"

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
