#include "base/sort.h"
#include "render/geometry/vector.h"
#include "render/solid/shapes.h"

#include <string.h>

enum { MOST_SHADES = 16, MOST_PIECES = 12, PIECES_IN_DEPTH = 24, LONGEST_BRANCH = 200 };
#define PIXELS_FOR_A_SHADE 1.4
#define SMALLEST_GAP 0.35 /* pixels, at a bend, that needs a ball behind it */

/* What a ranked item is. Any other detail is the number of a piece of a limb. */
enum { A_FACE = MOST_PIECES, A_ROOT, A_JOINT };

typedef struct Face {
    size_t first, count; /* of its points */
    size_t limbs_before;
    Color color;
} Face;

typedef struct Solid {
    Canvas canvas;
    Look look;
    Skeleton skeleton;
    ARRAY(Face) faces;
    Points points;
    ARRAY(Ranked) order;
    ARRAY(Knot) knots;
    double richness; /* the share of the wanted shades that can be afforded */
    Painter painter;
} Solid;

static const Limb *limb_at(const Solid *solid, uint32_t id) {
    return &solid->skeleton.limbs.items[id];
}

static bool is_dot(const Line *line) {
    return is_same_place(line->from, line->to);
}

static size_t shades_for(const Solid *solid, double radius) {
    const double wanted = fmin(2 * radius / solid->look.pixel / PIXELS_FOR_A_SHADE, MOST_SHADES);
    return solid->look.is_lit
               ? (size_t)fmax(
                     round(1 + (wanted - 1) * fmax(solid->richness, solid->richness > 0
                                                                        ? wanted / MOST_SHADES / 2
                                                                        : 0)),
                     1)
               : 1;
}

static double thickest(const Solid *solid, uint32_t id) {
    return fmax(skeleton_knot(&solid->skeleton, id, false).radius,
                skeleton_knot(&solid->skeleton, id, true).radius);
}

/* A line that spans much depth is cut up, so that what passes it is sorted against the right part.
 */
static size_t pieces_of(const Solid *solid, uint32_t id) {
    const Line *line = &limb_at(solid, id)->line;
    const double deepest = fmax((solid->look.nearest - solid->look.farthest) / PIECES_IN_DEPTH,
                                3 * thickest(solid, id));
    return solid->look.is_sorted && deepest > 0
               ? (size_t)fmax(fmin(ceil(fabs(line->to.z - line->from.z) / deepest), MOST_PIECES), 1)
               : 1;
}

static double depth_of(const Solid *solid, uint32_t id, size_t piece, size_t pieces) {
    const Line *line = &limb_at(solid, id)->line;
    return line->from.z + (line->to.z - line->from.z) * ((double)piece + 0.5) / (double)pieces;
}

/* The least and greatest depth of the pieces that meet at a limb's far end. */
static Point2 depths_at_joint(const Solid *solid, uint32_t id) {
    const uint32_t heir = limb_at(solid, id)->heir;
    const size_t pieces = pieces_of(solid, id);
    const double own = depth_of(solid, id, pieces - 1, pieces),
                 next = heir == NO_LIMB ? own : depth_of(solid, heir, 0, pieces_of(solid, heir));
    return (Point2){fmin(own, next), fmax(own, next)};
}

/* A side branch starts behind its trunk or before it, whichever way it leaves. */
static double depth_of_first_piece(const Solid *solid, uint32_t id, size_t pieces) {
    const Limb *limb = limb_at(solid, id);
    const double own = depth_of(solid, id, 0, pieces), nudge = solid->look.pixel / 1024;
    if (limb->parent == NO_LIMB || limb_at(solid, limb->parent)->heir == id)
        return own;
    const Line *trunk = &limb_at(solid, limb_at(solid, limb->parent)->heir)->line;
    const Point way = minus(limb->line.to, limb->line.from),
                up_trunk = unit(minus(trunk->to, trunk->from));
    const Point2 depths = depths_at_joint(solid, limb->parent);
    return along(way, up_trunk, -dot(way, up_trunk)).z < 0 ? fmin(own, depths.x - nudge)
                                                           : fmax(own, depths.y + nudge);
}

static bool needs_joint(const Solid *solid, uint32_t id, const Tube *tube) {
    const uint32_t heir = limb_at(solid, id)->heir;
    if (heir == NO_LIMB)
        return true;
    const Knot start = skeleton_knot(&solid->skeleton, heir, false),
               end = skeleton_knot(&solid->skeleton, heir, true);
    const Point axis = minus(tube->ends[1].at, tube->ends[0].at), next = minus(end.at, start.at);
    const double bend = norm(minus(unit(axis), unit(next))) +
                        fabs((tube->ends[0].radius - start.radius) / norm(axis) -
                             (start.radius - end.radius) / norm(next));
    return start.radius * bend + fabs(start.radius - tube->ends[1].radius) >
               SMALLEST_GAP * solid->look.pixel ||
           tube_is_thin(&solid->look, &(Tube){.ends = {start, end}});
}

static bool rank(Solid *solid, double depth, size_t item, size_t detail) {
    const Ranked ranked = {solid->look.is_sorted ? depth : 0, (uint32_t)item, (uint32_t)detail};
    return ARRAY_PUSH(solid->skeleton.pool, &solid->order, ranked);
}

/* A tube's balls go behind it: it is trimmed to the part that is outside them. */
static bool rank_limb(Solid *solid, uint32_t id) {
    const Limb *limb = limb_at(solid, id);
    const Tube tube = {.ends = {skeleton_knot(&solid->skeleton, id, false),
                                skeleton_knot(&solid->skeleton, id, true)}};
    if (is_dot(&limb->line))
        return rank(solid, limb->line.to.z + tube.ends[0].radius / 2, id, A_JOINT);
    const size_t pieces = pieces_of(solid, id);
    const double nudge = solid->look.pixel / 2048, first = depth_of_first_piece(solid, id, pieces);
    if (!tube_is_thin(&solid->look, &tube)) {
        /* A tapered trunk stands on a flat foot, unless that would be seen from below. */
        const bool stands = id == 0 && solid->look.tapers &&
                            unit(minus(limb->line.to, limb->line.from)).z >= 0 &&
                            limb->line.to.y > limb->line.from.y + tube.ends[0].radius;
        const bool is_root =
            limb->parent == NO_LIMB
                ? !stands
                : tube.ends[0].radius > skeleton_knot(&solid->skeleton, limb->parent, true).radius;
        if ((is_root &&
             !rank(solid,
                   fmin(first,
                        limb->parent == NO_LIMB ? first : depths_at_joint(solid, limb->parent).x) -
                       nudge,
                   id, A_ROOT)) ||
            (needs_joint(solid, id, &tube) &&
             !rank(solid,
                   fmin(depths_at_joint(solid, id).x, pieces == 1 ? first : HUGE_VAL) - nudge, id,
                   A_JOINT)))
            return false;
    }
    for (size_t piece = 0; piece < pieces; piece++)
        if (!rank(solid, piece == 0 ? first : depth_of(solid, id, piece, pieces), id, piece))
            return false;
    return true;
}

static Polygon polygon_of(const Solid *solid, size_t index) {
    const Face *face = &solid->faces.items[index];
    return (Polygon){solid->points.items + face->first, face->count, face->color, false};
}

static bool rank_all(Solid *solid) {
    for (size_t limb = 0, face = 0; limb <= solid->skeleton.limbs.count; limb++) {
        for (; face < solid->faces.count && solid->faces.items[face].limbs_before == limb; face++)
            if (!rank(solid, polygon_depth(polygon_of(solid, face)), face, A_FACE))
                return false;
        if (limb < solid->skeleton.limbs.count && !rank_limb(solid, (uint32_t)limb))
            return false;
    }
    return true;
}

static void afford_shades(Solid *solid) {
    double wanted = 0;
    solid->richness = 1;
    for (size_t i = 0; i < solid->order.count; i++)
        if (solid->order.items[i].detail != A_FACE)
            wanted += (double)shades_for(solid, thickest(solid, solid->order.items[i].item)) - 1;
    solid->richness =
        fmax(fmin((solid->look.most_marks - (double)solid->order.count) / (wanted + 1), 1), 0);
}

static bool paint_ranked(Solid *solid, Ranked ranked) {
    if (ranked.detail == A_FACE)
        return paint_face(&solid->painter, polygon_of(solid, ranked.item));
    const size_t shades = shades_for(solid, thickest(solid, ranked.item));
    if (ranked.detail > A_FACE)
        return paint_ball(&solid->painter,
                          skeleton_knot(&solid->skeleton, ranked.item, ranked.detail == A_JOINT),
                          limb_at(solid, ranked.item)->line.color, shades);
    const Tube tube = skeleton_tube(&solid->skeleton, ranked.item);
    const double pieces = (double)pieces_of(solid, ranked.item);
    return paint_tube(&solid->painter, &tube, ranked.detail / pieces, (ranked.detail + 1) / pieces,
                      shades);
}

/* Where nothing is lit or sorted, a line and its heirs of one colour are one outline. Each line
 * that is taken into one is marked by losing its colour. */
static bool paint_branch(Solid *solid, uint32_t id) {
    Limb *limbs = solid->skeleton.limbs.items;
    Line line = limbs[id].line;
    Painter *painter = &solid->painter;
    if (line.color == NO_COLOR)
        return true;
    solid->knots.count = 0;
    bool is_even = true,
         ok = ARRAY_PUSH(painter->pool, &solid->knots, skeleton_knot(&solid->skeleton, id, false));
    for (; ok && id != NO_LIMB && limbs[id].line.color == line.color &&
           solid->knots.count < LONGEST_BRANCH;
         id = solid->look.tapers ? limbs[id].heir : NO_LIMB) {
        const Knot knot = skeleton_knot(&solid->skeleton, id, true);
        is_even &= knot.radius == solid->knots.items->radius;
        ok = ARRAY_PUSH(painter->pool, &solid->knots, knot);
        limbs[id].line.color = NO_COLOR;
    }
    const Knot *knots = solid->knots.items;
    for (size_t i = 1; ok && is_even && i < solid->knots.count; i++)
        ok = batch_add(&painter->out,
                       (Line){knots[i - 1].at, knots[i].at,
                              line.is_disc ? line.width : 2 * knots->radius / solid->look.line_unit,
                              line.color, i > 1, line.is_disc});
    return ok && (is_even || (outline_stroke(painter->pool, knots, solid->knots.count,
                                             solid->look.pixel / 16, &painter->outline) &&
                              batch_polygon(&painter->out,
                                            (Polygon){painter->outline.items,
                                                      painter->outline.count, line.color, false})));
}

static bool paint_flat(Solid *solid) {
    for (size_t limb = 0, face = 0; limb <= solid->skeleton.limbs.count; limb++) {
        for (; face < solid->faces.count && solid->faces.items[face].limbs_before == limb; face++)
            if (!paint_face(&solid->painter, polygon_of(solid, face)))
                return false;
        if (limb < solid->skeleton.limbs.count && !paint_branch(solid, (uint32_t)limb))
            return false;
    }
    return true;
}

/* In order of depth, marks lie all over memory. So a mark is fetched well before its turn, and then
 * what it points to. */
HOT void fetch_ahead(const Solid *solid, size_t place) {
    enum { AHEAD = 6 };
    if (place + 2 * AHEAD >= solid->order.count)
        return;
    const Ranked far = solid->order.items[place + 2 * AHEAD],
                 near = solid->order.items[place + AHEAD];
    if (far.detail == A_FACE) {
        PREFETCH(&solid->faces.items[far.item]);
    } else {
        PREFETCH(limb_at(solid, far.item));
        PREFETCH(&limb_at(solid, far.item)->heir);
    }
    if (near.detail == A_FACE) {
        const Polygon polygon = polygon_of(solid, near.item);
        for (size_t i = 0; i < polygon.count; i += 2)
            PREFETCH(&polygon.points[i]);
        return;
    }
    const uint32_t kin[] = {limb_at(solid, near.item)->parent, limb_at(solid, near.item)->heir};
    for (size_t i = 0; i < COUNT_OF(kin); i++) {
        PREFETCH(limb_at(solid, kin[i] == NO_LIMB ? 0 : kin[i]));
        PREFETCH(&limb_at(solid, kin[i] == NO_LIMB ? 0 : kin[i])->heir);
    }
}

static bool paint_all(Canvas *canvas) {
    Solid *solid = (Solid *)canvas;
    pool_free(solid->skeleton.pool, solid->skeleton.by_end.slots);
    if (!solid->look.is_lit && !solid->look.is_sorted)
        return paint_flat(solid) && batch_flush(&solid->painter.out);
    if (!rank_all(solid))
        return false;
    afford_shades(solid);
    if (solid->look.is_sorted &&
        !sort_ranked(solid->skeleton.pool, solid->order.items, solid->order.count))
        return false;
    for (size_t i = 0; i < solid->order.count; i++) {
        fetch_ahead(solid, i);
        if (!paint_ranked(solid, solid->order.items[i]))
            return false;
    }
    return batch_flush(&solid->painter.out);
}

static bool hold_lines(Canvas *canvas, Line *lines, size_t count) {
    Solid *solid = (Solid *)canvas;
    for (Line *line = lines; line < lines + count; line++) {
        if (!solid->look.is_linked)
            line->color =
                painter_color(&solid->painter, line->color, (line->from.z + line->to.z) / 2);
        if (!(solid->look.is_linked ? skeleton_add(&solid->skeleton, line)
                                    : batch_add(&solid->painter.out, *line)))
            return false;
    }
    return true;
}

static bool hold_polygon(Canvas *canvas, Polygon polygon) {
    Solid *solid = (Solid *)canvas;
    Pool *pool = solid->skeleton.pool;
    const Face face = {solid->points.count, polygon.count, solid->skeleton.limbs.count,
                       polygon.color};
    if (!solid->look.is_linked)
        return paint_face(&solid->painter, polygon);
    if (!ARRAY_PUSH(pool, &solid->faces, face) ||
        !ARRAY_RESERVE(pool, &solid->points, polygon.count))
        return false;
    memcpy(solid->points.items + face.first, polygon.points, polygon.count * sizeof(Point));
    solid->points.count += polygon.count;
    return true;
}

Canvas *solid_filter(Pool *pool, const Look *look, Canvas *next) {
    Solid *solid =
        filter_new(pool, sizeof *solid, (Canvas){hold_lines, hold_polygon, paint_all, next});
    if (solid) {
        solid->look = *look;
        solid->skeleton = (Skeleton){.pool = pool, .look = &solid->look};
        solid->painter = (Painter){.pool = pool, .look = &solid->look, .out.canvas = next};
    }
    return (Canvas *)solid;
}
