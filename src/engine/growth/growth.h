/* A figure between two steps, for a fractional n.
 *
 * Two turtles walk side by side, one for each step, a symbol of the earlier word and its successor
 * at a time (walk.c). What they drew for it is then blended (blend.c), in such a way that the ink
 * is the earlier step's at a share of 0 and the later's at 1. */
#pragma once

#include "engine/turtle/turtle.h"

typedef struct GrowthEnd {
    const Grammar *grammar;
    const Palette *palette; /* NULL while colours do not matter */
    WalkStats stats;        /* these two are results */
    Effort effort;
} GrowthEnd;

/* Rounding and tapering depend on where lines end, and growth splits them. So each step is traced
 * first with both done, and those shapes are blended. */
typedef struct Shaper {
    /* Gives a chain that ends in `end`, and makes one polygon of each and one line in pieces. */
    Canvas *(*open)(const void *user, Pool *pool, Canvas *end);
    const void *user;
    bool tapers;
} Shaper;

/* `shaper` may be NULL. At a share of 0 the marks are the earlier step's own. */
bool growth_draw(Pool *pool, GrowthEnd ends[2], double share, const Shaper *shaper, Canvas *canvas);
