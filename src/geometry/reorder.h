/* Filters that change the order of painting. */
#pragma once

#include "geometry/canvas.h"

enum { SORTED_BYTES_PER_MARK = 144 }; /* for predicting the memory of a depth sort */

/* Holds the whole projected figure, and paints it from far to near. */
Canvas *depth_sort_filter(Pool *pool, Canvas *next);

/* Brings together lines of one colour and nearly one width, some thousands at a time. It keeps
 * a huge figure whose style changes at every line within what viewers can open. */
Canvas *regroup_filter(Pool *pool, Canvas *next);
