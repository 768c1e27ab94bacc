/* The second pass: writes laid out panels in a page format, as paths or as pixels. */
#pragma once

#include "picture/layout.h"

/* One file, of `count` frames from `first` on. */
bool render_file(Panels *panels, const Layout *layout, size_t first, size_t count, Pool *pool,
                 Sink *sink);
