/* Orthographic projection. Afterwards z is the distance toward the viewer. */
#pragma once

#include "geometry/canvas.h"

typedef struct View {
    double azimuth, elevation; /* degrees */
} View;

static inline bool view_is_frontal(View view) {
    return view.azimuth == 0 && view.elevation == 0;
}

/* A frontal view needs no filter, and gives `next` itself. */
Canvas *project_filter(Pool *pool, View view, Canvas *next);
