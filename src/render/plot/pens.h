/* --pens takes two passes. The first is drawn on a counter, which then chooses the colours, and in
 * the second a filter gives each mark the nearest of those. */
#pragma once

#include "render/geometry/canvas.h"

Canvas *pens_counter(Pool *pool, size_t pens);
