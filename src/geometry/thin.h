/* Replaces each run of lines that fits in a circle of diameter `size` by one line. */
#pragma once

#include "geometry/canvas.h"

Canvas *thin_filter(Pool *pool, double size, Canvas *next);
