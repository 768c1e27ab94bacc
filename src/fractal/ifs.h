/* Iterated function systems: the chaos game, and the images of a shape. */
#pragma once

#include "geometry/canvas.h"
#include "grammar/grammar.h"

/* Reports a system that diverges. */
bool ifs_check(Pool *pool, const Grammar *grammar);
/* `palette` is NULL while colours do not matter. A tone is the last map used, or for a gradient
 * along the path, the place in the drawing order. */
bool ifs_draw(Pool *pool, const Grammar *grammar, const Palette *palette, Canvas *canvas);
