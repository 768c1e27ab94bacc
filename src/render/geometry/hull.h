/* Convex hulls: all of a figure that its bounds depend on, however it is turned. */
#pragma once

#include "render/geometry/canvas.h"

/* Sorts `points`, and writes the hull's corners to `hull`, which needs room for twice as many.
 * Returns their number. */
size_t convex_hull(Point2 *points, size_t count, Point2 *hull);
/* The greatest distance between two corners, or for a large hull somewhat more. */
double hull_diameter(const Point2 *hull, size_t count);
