/* The 3D turtle's three axes. */
#pragma once

#include "base/number.h"
#include "geometry/canvas.h"

typedef struct Axes {
    Point heading, left, up;
    unsigned turns; /* since rounding was last taken out */
} Axes;

Axes axes_facing(Direction heading);
/* Turns two of the axes in their plane, `from` toward `toward`. */
void axes_turn(Axes *axes, Point *from, Point *toward, Direction by);
/* Rolls until the left axis is horizontal. */
void axes_level(Axes *axes);
/* Turns the heading toward `pull`. */
void axes_bend(Axes *axes, Point pull, double elasticity);
