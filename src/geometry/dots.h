/* Keeps the first dot to land in each cell of a grid, and passes them on by colour and row, which
 * makes the moves between them short. Memory is bounded by the grid. */
#pragma once

#include "geometry/canvas.h"

/* Every line given is a dot inside `bounds`. Cells are `cell` wide, or wider if that makes too
 * many. */
Canvas *dots_filter(Pool *pool, Box bounds, double cell, Canvas *next);
