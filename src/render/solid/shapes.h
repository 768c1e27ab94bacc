/* The parts of the solid filter. */
#pragma once

#include "base/index.h"
#include "render/geometry/outline.h"
#include "render/solid/solid.h"

#define NO_LIMB UINT32_MAX

/* A line, and its place in the figure. */
typedef struct Limb {
    Line line;
    uint32_t parent; /* the line that ends where this starts */
    uint32_t heir;   /* the widest of those that start where this ends */
} Limb;

typedef struct Skeleton {
    Pool *pool;
    const Look *look;
    ARRAY(Limb) limbs;
    Index by_end;
} Skeleton;

bool skeleton_add(Skeleton *skeleton, const Line *line);
/* One of a limb's two ends. */
Knot skeleton_knot(const Skeleton *skeleton, uint32_t id, bool is_far_end);

/* A tube that leaves a joint, which others at that joint are trimmed to. */
typedef struct Neighbour {
    Point way;
    double radius, slope, length; /* at the joint; its change along the way; of the tube */
} Neighbour;

typedef struct Tube {
    Knot ends[2];
    Neighbour neighbours[2][2]; /* at each end; the radius is 0 where there is none */
    Color color;
} Tube;

Tube skeleton_tube(const Skeleton *skeleton, uint32_t id);

typedef struct Painter {
    Pool *pool;
    const Look *look;
    Points outline;
    Batch out;
} Painter;

/* With the haze at this depth. */
Color painter_color(const Painter *painter, Color color, double z);
bool paint_face(Painter *painter, Polygon polygon);
/* With one shade these are flat, in the mean of their light. */
bool paint_ball(Painter *painter, Knot ball, Color color, size_t shades);
/* The stretch of it between two shares of its length. */
bool paint_tube(Painter *painter, const Tube *tube, double from, double to, size_t shades);
/* Whether it is painted as a plain line, which has round ends of its own. */
bool tube_is_thin(const Look *look, const Tube *tube);
