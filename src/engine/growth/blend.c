#include "engine/growth/shoot.h"

#include "render/geometry/vector.h"

/* Exact at both ends, so that lines that meet in a step still meet between steps. */
static Point between(Point a, Point b, double share) {
    return share >= 1 ? b : point_between(a, b, share);
}

/* Only `inked` of its length is drawn. */
static bool blend_line(Blender *blender, Line a, Line b, double inked) {
    const double share = blender->share;
    const Point from = between(a.from, b.from, share);
    const Line line = {from,
                       between(from, between(a.to, b.to, share), inked),
                       a.width + (b.width - a.width) * share,
                       color_blend(a.color, b.color, share),
                       b.joined && is_same_place(from, blender->pen),
                       b.is_disc};
    blender->pen = line.to;
    return batch_add(&blender->out, line);
}

/* The outline with fewer points uses some of them twice. */
static bool blend_polygon(Blender *blender, Polygon a, Polygon b) {
    const size_t count = a.count > b.count ? a.count : b.count;
    if (!ARRAY_RESERVE(blender->pool, &blender->outline, count))
        return false;
    for (size_t i = 0; i < count; i++)
        blender->outline.items[i] =
            between(a.points[i * a.count / count], b.points[i * b.count / count], blender->share);
    return batch_polygon(&blender->out,
                         (Polygon){blender->outline.items, count,
                                   color_blend(a.color, b.color, blender->share), false});
}

static Polygon polygon_of(const Shoot *shoot, size_t index) {
    const Leaf *leaf = &shoot->leaves.items[index];
    return (Polygon){shoot->points.items + leaf->first, leaf->count, leaf->color, false};
}

typedef struct Pair {
    const Shoot *earlier, *later;
    bool is_alike;       /* stroke for stroke, so each simply moves */
    const Stroke *trunk; /* the earlier stem, if that is one stroke out of which the later rises */
} Pair;

static Pair pair_of(const Shoot *earlier, const Shoot *later) {
    Pair pair = {earlier, later, earlier->strokes.count == later->strokes.count, NULL};
    size_t stems = 0;
    for (size_t i = 0; i < earlier->strokes.count; i++) {
        const Stroke *stroke = &earlier->strokes.items[i];
        pair.is_alike = pair.is_alike && stroke->is_gap == later->strokes.items[i].is_gap &&
                        stroke->line.is_disc == later->strokes.items[i].line.is_disc;
        pair.trunk = stroke->is_stem ? stroke : pair.trunk;
        stems += stroke->is_stem;
    }
    pair.trunk = stems == 1 && later->length > 0 ? pair.trunk : NULL;
    return pair;
}

/* Where a point of the later shoot comes from, by its distance along the stem. */
static Point birthplace(const Pair *pair, double distance) {
    return pair->trunk ? between(pair->trunk->line.from, pair->trunk->line.to,
                                 distance / pair->later->length)
                       : pair->earlier->start;
}

/* A new line starts in the style of the line that it grows from, or else as fine as a hair. A gap
 * in what was a line opens gradually, and a line in what was a gap closes it so. */
static bool grow_stroke(Blender *blender, const Pair *pair, const Stroke *stroke) {
    const bool was_line = pair->trunk && !pair->trunk->is_gap;
    const Line *bearer = was_line ? &pair->trunk->line : &pair->earlier->bearer;
    Line born = {birthplace(pair, stroke->from),
                 birthplace(pair, stroke->to),
                 0,
                 stroke->line.color,
                 false,
                 false};
    if (!stroke->line.is_disc && bearer->width != 0 &&
        (was_line || (!pair->trunk && is_same_place(bearer->to, born.from)))) {
        born.width = bearer->width;
        born.color = bearer->color;
    }
    if (stroke->is_gap)
        return !was_line ||
               blend_line(blender, born,
                          (Line){stroke->line.from, stroke->line.to, 0, born.color, false, false},
                          1 - blender->share);
    return blend_line(blender, born, stroke->line,
                      pair->trunk && !was_line && stroke->is_stem ? blender->share : 1);
}

/* What has no counterpart in the later step shrinks to the start of the shoot. */
static bool wither(Blender *blender, const Pair *pair) {
    const Shoot *earlier = pair->earlier;
    Point grave = pair->later->start;
    for (size_t i = 0; !pair->is_alike && i < earlier->strokes.count; i++) {
        const Stroke *stroke = &earlier->strokes.items[i];
        if (!stroke->is_gap && stroke != pair->trunk &&
            !blend_line(blender, stroke->line,
                        (Line){grave, grave, 0, stroke->line.color, false, stroke->line.is_disc},
                        1))
            return false;
    }
    for (size_t i = 0;
         earlier->leaves.count != pair->later->leaves.count && i < earlier->leaves.count; i++)
        if (!blend_polygon(blender, polygon_of(earlier, i),
                           (Polygon){&grave, 1, earlier->leaves.items[i].color, false}))
            return false;
    return true;
}

bool blend_shoots(Blender *blender, const Shoot *earlier, const Shoot *later) {
    const Pair pair = pair_of(earlier, later);
    bool ok = wither(blender, &pair);
    for (size_t i = 0, leaf = 0; ok && i <= later->strokes.count; i++) {
        for (; ok && leaf < later->leaves.count && later->leaves.items[leaf].strokes_before == i;
             leaf++) {
            Point bud = birthplace(&pair, later->leaves.items[leaf].at);
            ok = blend_polygon(blender,
                               earlier->leaves.count == later->leaves.count
                                   ? polygon_of(earlier, leaf)
                                   : (Polygon){&bud, 1, later->leaves.items[leaf].color, false},
                               polygon_of(later, leaf));
        }
        if (!ok || i == later->strokes.count)
            break;
        const Stroke *stroke = &later->strokes.items[i];
        ok = pair.is_alike ? stroke->is_gap || blend_line(blender, earlier->strokes.items[i].line,
                                                          stroke->line, 1)
                           : grow_stroke(blender, &pair, stroke);
    }
    return ok;
}
