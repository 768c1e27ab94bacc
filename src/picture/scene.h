/* The second pass over one figure: the chain of filters, from its source to a canvas. */
#pragma once

#include "picture/layout.h"
#include "render/output/path_builder.h"

typedef struct Scene {
    const Layout *layout;
    const FrameLayout *frame;
    Figure *figure;
    const PageFormat *format;
} Scene;

/* Draws on `end`, and finishes it. If `builder` is `end` itself, paths may be copied into it. */
bool scene_draw(const Scene *scene, Pool *pool, Canvas *end, PathBuilder *builder);
