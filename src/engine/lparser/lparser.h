/* Lparser's turtle: a word of bytes in, lines and polygons out.
 *
 * It is apart from lsys's own because its figures depend on its quirks. A command's argument is
 * found only now, in the finished word; and '$' leaves two axes short and mirrored, which weakens
 * and swaps the turns after it. Lengths are scaled so that the first step is 1. */
#pragma once

#include "engine/rewrite/derivation.h"
#include "render/geometry/canvas.h"

typedef struct LparserWalk {
    size_t deepest;    /* bracket depth of any mark */
    Point least, most; /* the box round the marks */
} LparserWalk;

/* `palette` is NULL while colours do not matter. */
bool lparser_draw(Pool *pool, Derivation *derivation, const Palette *palette, Canvas *canvas,
                  LparserWalk *walk);
