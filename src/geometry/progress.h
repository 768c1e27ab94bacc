/* A filter that tells the host how much of `total` lines and polygons has gone by. */
#pragma once

#include "geometry/canvas.h"

Canvas *progress_filter(Pool *pool, double total, Canvas *next);
