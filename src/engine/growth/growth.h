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

bool growth_draw(Pool *pool, GrowthEnd ends[2], double share, Canvas *canvas);
