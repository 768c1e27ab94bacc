/* Heights by the diamond-square method, on a grid that wraps round. */
#pragma once

#include "geometry/canvas.h"
#include "grammar/grammar.h"

enum { MAX_TERRAIN_STEPS = 24 };

bool terrain_build(Pool *pool, const Grammar *grammar, Heightfield *field);
/* One dot for each point of the grid, coloured by height. */
bool terrain_draw_dots(const Heightfield *field, const Palette *palette, Canvas *canvas);
