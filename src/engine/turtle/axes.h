/* The 3D turtle's three axes. */
#pragma once

#include "base/number.h"
#include "render/geometry/vector.h"

typedef struct Axes {
    Point heading, left, up;
    unsigned turns; /* since rounding was last taken out */
} Axes;

Axes axes_facing(Direction heading);
/* Makes them square and of length 1 again. */
void axes_repair(Axes *axes);

static inline void axes_count_turn(Axes *axes) {
    enum { TURNS_BETWEEN_REPAIRS = 32 };
    if (++axes->turns == TURNS_BETWEEN_REPAIRS)
        axes_repair(axes);
}

/* Turns two of the axes in their plane, `from` toward `toward`. */
HOT void axes_turn(Axes *axes, Point *from, Point *toward, Direction by) {
    const Point a = *from, b = *toward;
    *from = mix(a, by.cos, b, by.sin);
    *toward = mix(a, -by.sin, b, by.cos);
    axes_count_turn(axes);
}

/* Rolls until the left axis is horizontal. */
void axes_level(Axes *axes);
/* Turns the heading toward `pull`. */
void axes_bend(Axes *axes, Point pull, double elasticity);
