#include "render/geometry/filters.h"
#include "render/geometry/vector.h"

/* A stroke is held back until it ends, because its first corner depends on whether it closes. */
enum { LONGEST_HELD = 16384 };
#define SHARPEST_ROUNDED                                                                           \
    0.6 /* the cosine of 53 degrees: a sharper corner of a polygon is a tip                        \
         */

typedef struct Rounder {
    Canvas canvas;
    Pool *pool;
    double amount, of_polygons, tolerance;
    Points corners, outline; /* of the polygon in hand */
    ARRAY(Line) stroke;
    bool is_continued; /* the stroke was too long to hold, and the pen is part way along it */
    Point pen;
    Batch out;
} Rounder;

static bool draw_to(Rounder *rounder, const Line *style, Point to) {
    const Line piece = {rounder->pen, to, style->width, style->color, true, false};
    rounder->pen = to;
    return batch_add(&rounder->out, piece);
}

/* Where the arc between two lines leaves the first and meets the second. False if there is none. */
static bool find_arc(const Rounder *rounder, const Line *in, const Line *out, Point *leave,
                     Point *meet) {
    const double before = flat_distance(in->from, in->to),
                 after = flat_distance(out->from, out->to);
    const double reach = rounder->amount * fmin(before, after) / 2;
    *leave = *meet = in->to;
    if (!(reach > 0))
        return false;
    const Point a = point_between(in->to, in->from, reach / before),
                b = point_between(out->from, out->to, reach / after);
    const double chord = flat_distance(a, b);
    if (chord > 2 * reach * (1 - 1e-9) || chord < reach * 1e-6) /* straight on, or straight back */
        return false;
    *leave = a;
    *meet = b;
    return true;
}

/* A parabola cut into k pieces is off by its bulge over k squared. */
static int pieces_for(Point leave, Point corner, Point meet, double tolerance) {
    const double bulge = flat_distance(corner, point_between(leave, meet, 0.5)) / 2;
    return (int)fmin(ceil(sqrt(bulge / tolerance)), MOST_ARC_PIECES);
}

static Point arc_point(Point leave, Point corner, Point meet, double share) {
    return point_between(point_between(leave, corner, share), point_between(corner, meet, share),
                         share);
}

static bool draw_corner(Rounder *rounder, const Line *in, const Line *out) {
    Point leave, meet;
    const bool has_arc = find_arc(rounder, in, out, &leave, &meet);
    if (!draw_to(rounder, in, leave))
        return false;
    const int pieces = has_arc ? pieces_for(leave, in->to, meet, rounder->tolerance) : 0;
    for (int i = 1; i <= pieces; i++) {
        const Point on_arc = arc_point(leave, in->to, meet, (double)i / pieces);
        if (!draw_to(rounder, 2 * i <= pieces ? in : out, on_arc))
            return false;
    }
    return true;
}

static bool draw_stroke(Rounder *rounder, bool goes_on) {
    const Line *lines = rounder->stroke.items;
    const size_t count = rounder->stroke.count;
    if (count == 0)
        return true;
    const Line *last = &lines[count - 1];
    const bool closed =
        !goes_on && !rounder->is_continued && count > 2 &&
        flat_distance(last->to, lines->from) < 1e-6 * flat_distance(lines->from, lines->to);
    Point leave;
    if (closed)
        find_arc(rounder, last, lines, &leave, &rounder->pen);
    else if (!rounder->is_continued)
        rounder->pen = lines->from;
    for (size_t i = 0; i + 1 < count; i++)
        if (!draw_corner(rounder, &lines[i], &lines[i + 1]))
            return false;
    const bool ok =
        goes_on || (closed ? draw_corner(rounder, last, lines) : draw_to(rounder, last, last->to));
    rounder->stroke.items[0] = *last;
    rounder->stroke.count = goes_on;
    rounder->is_continued = goes_on;
    return ok;
}

static bool round_lines(Canvas *canvas, Line *lines, size_t count) {
    Rounder *rounder = (Rounder *)canvas;
    for (size_t i = 0; i < count; i++) {
        if ((!lines[i].joined || rounder->stroke.count == LONGEST_HELD) &&
            !draw_stroke(rounder, lines[i].joined))
            return false;
        if (lines[i].is_disc || rounder->amount == 0
                ? !batch_add(&rounder->out, lines[i])
                : !ARRAY_PUSH(rounder->pool, &rounder->stroke, lines[i]))
            return false;
    }
    return true;
}

static bool round_finish(Canvas *canvas) {
    Rounder *rounder = (Rounder *)canvas;
    return draw_stroke(rounder, false) && batch_flush(&rounder->out);
}

/* Lengths are taken in space, so that a leaf has one shape from every side. */
static bool add_rounded_corner(Rounder *rounder, Point before, Point corner, Point after) {
    const Point back = minus(before, corner), on = minus(after, corner);
    const double reach = dot(unit(back), unit(on)) > SHARPEST_ROUNDED
                             ? 0
                             : rounder->of_polygons * fmin(norm(back), norm(on)) / 2;
    const Point leave = along(corner, unit(back), reach), meet = along(corner, unit(on), reach);
    const int pieces = pieces_for(leave, corner, meet, 3 * rounder->tolerance);
    for (int i = pieces > 1 ? 0 : 1; i <= (pieces > 1 ? pieces : 1); i++)
        if (!ARRAY_PUSH(rounder->pool, &rounder->outline,
                        arc_point(leave, corner, meet, (double)i / (pieces > 1 ? pieces : 2))))
            return false;
    return true;
}

static bool round_outline(Rounder *rounder, Polygon *polygon) {
    Points *corners = &rounder->corners;
    double size = 0;
    for (size_t i = 0; i < polygon->count; i++)
        size = fmax(size, norm(minus(polygon->points[i], polygon->points[0])));
    corners->count = rounder->outline.count = 0;
    for (size_t i = 0; i < polygon->count; i++)
        if (norm(minus(polygon->points[i], polygon->points[(i + 1) % polygon->count])) >
                1e-6 * size &&
            !ARRAY_PUSH(rounder->pool, corners, polygon->points[i]))
            return false;
    for (size_t i = 0, count = corners->count; count >= 3 && i < count; i++)
        if (!add_rounded_corner(rounder, corners->items[(i + count - 1) % count], corners->items[i],
                                corners->items[(i + 1) % count]))
            return false;
    if (rounder->outline.count >= 3)
        *polygon = (Polygon){rounder->outline.items, rounder->outline.count, polygon->color, false};
    return true;
}

static bool round_polygon(Canvas *canvas, Polygon polygon) {
    Rounder *rounder = (Rounder *)canvas;
    return round_finish(canvas) &&
           (rounder->of_polygons == 0 || polygon.sealed || round_outline(rounder, &polygon)) &&
           canvas->next->polygon(canvas->next, polygon);
}

Canvas *corners_filter(Pool *pool, double of_lines, double of_polygons, double tolerance,
                       Canvas *next) {
    Rounder *rounder =
        filter_new(pool, sizeof *rounder, (Canvas){round_lines, round_polygon, round_finish, next});
    if (rounder) {
        rounder->pool = pool;
        rounder->amount = of_lines;
        rounder->of_polygons = of_polygons;
        rounder->tolerance = tolerance;
        rounder->out.canvas = next;
    }
    return (Canvas *)rounder;
}
