/* What one turtle drew for one symbol of the earlier word. */
#pragma once

#include "render/geometry/canvas.h"

typedef struct Stroke {
    Line line;
    bool is_gap;     /* a move along the stem */
    bool is_stem;    /* outside the shoot's own brackets */
    double from, to; /* how far along the stem it starts and ends */
} Stroke;

typedef struct Leaf {
    size_t first, count; /* of its points */
    size_t strokes_before;
    double at; /* along the stem */
    Color color;
} Leaf;

typedef struct Shoot {
    Point start, end;
    double length; /* of the stem */
    Line bearer;   /* the last line that was drawn on the way to it */
    ARRAY(Stroke) strokes;
    ARRAY(Leaf) leaves;
    Points points;
} Shoot;

typedef struct Blender {
    Pool *pool;
    double share;
    Point pen; /* where the last line ended */
    Points outline;
    Batch out;
} Blender;

bool blend_shoots(Blender *blender, const Shoot *earlier, const Shoot *later);
