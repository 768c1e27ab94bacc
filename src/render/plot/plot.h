/* The filter behind --plot: one colour after another, no line twice, long strokes, little travel.
 * A pen has one width and cannot fill, so widths are dropped and polygons become outlines. */
#pragma once

#include "render/geometry/page.h"

/* When it finishes, it reports what it saved. */
Canvas *plot_filter(Pool *pool, const Page *page, Canvas *next);

/* --pens takes two passes. The first is drawn on the counter, which then chooses the colours. */
Canvas *pens_counter(Pool *pool, size_t pens);
/* Gives each mark the nearest of the colours that the finished counter chose. */
Canvas *pens_filter(Pool *pool, const Canvas *counter, Canvas *next);
