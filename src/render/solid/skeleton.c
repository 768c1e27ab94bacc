#include "base/random.h"
#include "render/geometry/vector.h"
#include "render/solid/shapes.h"

static uint64_t hash_of(Point point) {
    return hash_add(hash_add(hash_mix(double_bits(point.x + 0)), double_bits(point.y + 0)),
                    double_bits(point.z + 0));
}

/* The turtle starts a line at the very numbers at which it ended another, so they can be compared.
 * The index has one entry for each place, and that is the line that ended there last. */
static IndexSlot *slot_of(const Skeleton *skeleton, Point place) {
    for (Probe probe = index_probe(&skeleton->by_end, hash_of(place)); index_next(&probe);)
        if (is_same_place(skeleton->limbs.items[probe.item].line.to, place))
            return index_slot(&probe);
    return NULL;
}

static uint32_t parent_of(const Skeleton *skeleton, const Line *line) {
    const size_t count = skeleton->limbs.count;
    if (count > 0 && is_same_place(skeleton->limbs.items[count - 1].line.to, line->from) &&
        !is_same_place(skeleton->limbs.items[count - 1].line.from, line->from))
        return (uint32_t)count - 1;
    const IndexSlot *slot = slot_of(skeleton, line->from);
    return slot ? slot->item_plus_one - 1 : NO_LIMB;
}

static double straightness(const Line *first, const Line *second) {
    return dot(minus(first->to, first->from), unit(minus(second->to, second->from)));
}

bool skeleton_add(Skeleton *skeleton, const Line *line) {
    const bool is_dot = is_same_place(line->from, line->to);
    const Limb limb = {*line, is_dot ? NO_LIMB : parent_of(skeleton, line), NO_LIMB};
    const uint32_t id = (uint32_t)skeleton->limbs.count;
    if (!ARRAY_PUSH(skeleton->pool, &skeleton->limbs, limb))
        return false;
    if (limb.parent != NO_LIMB) {
        Limb *parent = &skeleton->limbs.items[limb.parent];
        const Line *rival =
            parent->heir != NO_LIMB ? &skeleton->limbs.items[parent->heir].line : NULL;
        if (!rival || line->width > rival->width ||
            (line->width == rival->width &&
             straightness(&parent->line, line) > straightness(&parent->line, rival)))
            parent->heir = id;
    }
    IndexSlot *slot = is_dot ? NULL : slot_of(skeleton, line->to);
    if (slot)
        slot->item_plus_one = id + 1;
    return is_dot || slot || index_add(skeleton->pool, &skeleton->by_end, hash_of(line->to), id);
}

Knot skeleton_knot(const Skeleton *skeleton, uint32_t id, bool is_far_end) {
    const Limb *limb = &skeleton->limbs.items[id];
    const Look *look = skeleton->look;
    const Point at = is_far_end ? limb->line.to : limb->line.from;
    if (limb->line.is_disc)
        return (Knot){at, limb->line.width / 2};
    const double width = is_far_end && look->tapers && limb->heir != NO_LIMB
                             ? skeleton->limbs.items[limb->heir].line.width
                             : limb->line.width;
    return (Knot){at, fmax(width, 0) / 2 * look->line_unit * view_magnification(&look->view, at.z)};
}

/* A limb as it leaves one of its ends. Only one that is at least as thick can hide a tube's end. */
static Neighbour neighbour(const Skeleton *skeleton, uint32_t id, bool from_far_end,
                           double least_radius) {
    if (id == NO_LIMB)
        return (Neighbour){.radius = 0};
    const Knot joint = skeleton_knot(skeleton, id, from_far_end),
               other = skeleton_knot(skeleton, id, !from_far_end);
    const double length = norm(minus(other.at, joint.at));
    return (Neighbour){unit(minus(other.at, joint.at)),
                       joint.radius >= least_radius ? joint.radius : 0,
                       (other.radius - joint.radius) / length, length};
}

Tube skeleton_tube(const Skeleton *skeleton, uint32_t id) {
    const Limb *limb = &skeleton->limbs.items[id];
    const uint32_t rival =
        limb->parent != NO_LIMB ? skeleton->limbs.items[limb->parent].heir : NO_LIMB;
    Tube tube = {.ends = {skeleton_knot(skeleton, id, false), skeleton_knot(skeleton, id, true)},
                 .color = limb->line.color};
    tube.neighbours[0][0] = neighbour(skeleton, limb->parent, true, tube.ends[0].radius);
    tube.neighbours[0][1] =
        neighbour(skeleton, rival != id ? rival : NO_LIMB, false, tube.ends[0].radius);
    tube.neighbours[1][0] = neighbour(skeleton, limb->heir, false, tube.ends[1].radius);
    return tube;
}
