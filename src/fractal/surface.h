/* Draws a terrain as a block of land: shaded triangles from far to near, and then its sides. */
#pragma once

#include "geometry/project.h"

/* Finer grids are sampled: their faces would be smaller than a pixel, and too many for viewers. */
enum { MOST_FACES_A_SIDE = 512 };

/* With a sea, the palette's first colour is the water's. Faces smaller than `detail` are merged. */
bool surface_draw(const Heightfield *field, double sea_level, View view, double detail,
                  const Palette *palette, Canvas *canvas);
