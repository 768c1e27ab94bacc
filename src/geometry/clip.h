/* Cuts lines and polygons off at the edges of a window. */
#pragma once

#include "geometry/canvas.h"

Canvas *clip_filter(Pool *pool, Box window, Canvas *next);
