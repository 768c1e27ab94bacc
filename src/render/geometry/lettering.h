/* Text as strokes, so that it needs no font and a pen can draw it. */
#pragma once

#include "render/geometry/canvas.h"

/* How wide a text is, as a multiple of the height of its capitals. */
double lettering_width(const char *text);
/* From the left end of the baseline. `style` gives the lines their width and colour. */
bool lettering_draw(Batch *out, const char *text, Point2 start, double height, Line style);
