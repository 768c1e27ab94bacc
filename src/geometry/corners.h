/* Rounds off the corners between joined lines. The arcs are made of short lines, so that every
 * format and filter can take them. */
#pragma once

#include "geometry/canvas.h"

/* At `amount` 1 an arc reaches the middle of the shorter line. Its pieces stray from it by at most
 * about `tolerance`. */
Canvas *corners_filter(Pool *pool, double amount, double tolerance, Canvas *next);
