/* Summaries: what each node of the shared derivation tree does to a flat turtle, and where its ink
 * lies. They give a figure's bounds without a walk, and let a walk step over whole subtrees. */
#pragma once

#include "engine/tuned/tree.h"
#include "engine/turtle/turtle.h"
#include "render/geometry/bounds.h"

/* What commands have done to the colour index, besides the number in a Pose. */
typedef struct Tint {
    bool is_set;    /* else the number is a shift */
    bool is_hidden; /* it is neither, and only a walk can tell */
} Tint;

/* Measured from a turtle at 0,0 with heading 0, step 1, width 1 and colour 0. */
typedef struct Summary {
    bool is_balanced;       /* in its brackets. If not, it has no more than the next two. */
    int32_t opened, lowest; /* bracket depth at its end, and the least on the way */
    Pose end;               /* where it leaves the turtle */
    bool sets_width;        /* else the end's width is a factor */
    Tint tint;              /* of the end's colour */
    /* Whether a move or a bracket comes before its first line, and after its last. */
    bool breaks_before, breaks_after;
    uint32_t first_corner, corner_count; /* of the ink's convex hull; none if there is no ink */
    Point2 first, last;                  /* where its first line starts, and its last ends */
    double first_color;                  /* of the first line, */
    Tint first_tint;                     /* with how to read that, */
    size_t first_depth;                  /* and its bracket depth */
    double diameter;                     /* of the hull */
    double length;                       /* of all its lines */
    double widest_factor, widest_set;    /* of the lines whose width is a factor, and of the rest */
    double restyles;                     /* changes of width or colour */
    size_t deepest;                      /* bracket depth of any line */
} Summary;

typedef struct Summaries {
    Pool pool;
    const Tree *tree;
    Summary *of; /* by node; NULL if the grammar has none */
    ARRAY(Point2) corners;
    bool overflowed; /* it has none because its coordinates are too large for doubles */
} Summaries;

/* Fails only on an error. The summaries are in their own pool, which the caller closes. */
bool summaries_build(Summaries *summaries, Job *job, const Grammar *grammar, const Tree *tree);
/* What a walk of the whole word would find. */
bool summaries_measure(const Summaries *summaries, const Grammar *grammar, Ink *ink,
                       WalkStats *stats);

/* From a summary's coordinates to those of a turtle about to walk it. */
typedef struct Transform {
    Point2 origin, x_axis, y_axis;
} Transform;

static inline Transform transform_of(const Pose *pose, const Compass *compass) {
    const Direction way = compass_direction(compass, pose->heading);
    const double along = pose->step, across = pose->is_mirrored ? -along : along;
    return (Transform){{pose->at.x, pose->at.y},
                       {along * way.cos, along * way.sin},
                       {-across * way.sin, across * way.cos}};
}

static inline Point transform_point(const Transform *transform, double x, double y) {
    return (Point){transform->origin.x + (x * transform->x_axis.x + y * transform->y_axis.x),
                   transform->origin.y + (x * transform->x_axis.y + y * transform->y_axis.y), 0};
}

void summary_include_hull(const Summaries *summaries, const Summary *summary,
                          const Transform *transform, Box *box);

/* Leaves the pose as walking the subtree would. */
static inline void summary_step_over(const Summary *summary, const Transform *transform,
                                     const Compass *compass, Pose *pose) {
    const Pose *end = &summary->end;
    pose->at = transform_point(transform, end->at.x, end->at.y);
    pose->heading =
        compass_add(compass, pose->heading,
                    pose->is_mirrored ? compass_opposite(compass, end->heading) : end->heading);
    pose->is_mirrored ^= end->is_mirrored;
    pose->step *= end->step;
    pose->width = summary->sets_width ? end->width : pose->width * end->width;
    pose->color = summary->tint.is_set ? end->color : pose->color + end->color;
}
