#include "render/solid/shapes.h"

#include "render/geometry/light.h"
#include "render/geometry/vector.h"

/* In pixels. A brighter shape reaches further past a joint than the one under it, or the darker
 * would show along their common edge as a hairline. */
#define TOLERANCE 0.12
#define OVERLAP 0.3
#define OVERLAP_OF_BRIGHTEST 0.9
#define THINNEST_SHAPE 1.5 /* a thinner tube is a plain line */

/* A face is thin, as a leaf is. Some of the light behind it comes through, and some from all round.
 */
#define TRANSLUCENCE 0.45
#define GLOW 0.22

Color painter_color(const Painter *painter, Color color, double z) {
    const Look *look = painter->look;
    if (look->haze == 0 || !(look->nearest > look->farthest))
        return color;
    return color_blend(
        color, look->background,
        look->haze * fmax(fmin((look->nearest - z) / (look->nearest - look->farthest), 1), 0));
}

static Color lit(const Painter *painter, Color color, double cosine, double z) {
    return painter_color(painter, painter->look->is_lit ? shaded(color, cosine) : color, z);
}

static bool fill_outline(Painter *painter, Color color) {
    return painter->outline.count < 3 ||
           batch_polygon(&painter->out,
                         (Polygon){painter->outline.items, painter->outline.count, color, false});
}

/* Its true normal, on the side that is seen. */
static Point normal_of(const View *view, Polygon polygon) {
    Point sum = {0, 0, 0}, first = sum, before = sum;
    for (size_t i = 0; i < polygon.count; i++) {
        const Point point =
            view_spread(view, polygon.points[i], 1 / view_magnification(view, polygon.points[i].z));
        first = i == 0 ? point : first;
        sum = along(sum, cross(before, minus(point, first)), 1);
        before = minus(point, first);
    }
    return norm(sum) > 0 ? along((Point){0, 0, 0}, unit(sum), polygon_area(polygon) < 0 ? -1 : 1)
                         : (Point){0, 0, 1};
}

bool paint_face(Painter *painter, Polygon polygon) {
    const double z = polygon_depth(polygon);
    if (polygon.sealed || !painter->look->is_lit) {
        polygon.color = painter_color(painter, polygon.color, z);
    } else {
        const double cosine = dot(normal_of(&painter->look->view, polygon), painter->look->light);
        polygon.color = lit(painter, polygon.color,
                            GLOW + (1 - GLOW) * (cosine > 0 ? cosine : -TRANSLUCENCE * cosine), z);
    }
    polygon.sealed |= painter->look->seals_faces;
    return batch_polygon(&painter->out, polygon);
}

/* Shade i covers what is brighter than i / shades, in the light of the middle of its range. */
static double level_of(size_t shade, size_t shades) {
    return ((double)shade + 0.5) / (double)shades;
}

/* The part of the ball that faces the light by more than `cosine`. What is round the back of it is
 * drawn along the rim. */
static bool outline_highlight(Painter *painter, Knot ball, double cosine) {
    const Point light = painter->look->light;
    const Point side =
                    fabs(light.z) < 0.999 ? unit(cross(light, (Point){0, 0, 1})) : (Point){1, 0, 0},
                up = cross(side, light);
    const double sine = sqrt(1 - cosine * cosine);
    const size_t count =
        3 + chords_for(ball.radius * sine, 2 * PI, TOLERANCE * painter->look->pixel);
    bool is_seen = false;
    painter->outline.count = 0;
    for (size_t i = 0; i < count; i++) {
        const double angle = 2 * PI * (double)i / (double)count;
        Point normal = along(mix(side, sine * cos(angle), up, sine * sin(angle)), light, cosine);
        is_seen |= normal.z > 0;
        normal = normal.z < 0 && hypot(normal.x, normal.y) > 0
                     ? unit((Point){normal.x, normal.y, 0})
                     : normal;
        if (!ARRAY_PUSH(painter->pool, &painter->outline, along(ball.at, normal, ball.radius)))
            return false;
    }
    painter->outline.count = is_seen ? count : 0;
    return true;
}

/* Over the half that is seen, by Lambert's law for the phases of a planet. */
static double mean_light_on_ball(Point light) {
    const double phase = acos(fmax(fmin(light.z, 1), -1));
    return 2 / (3 * PI) * (sin(phase) + (PI - phase) * cos(phase));
}

bool paint_ball(Painter *painter, Knot ball, Color color, size_t shades) {
    const double base = shades > 1 ? level_of(0, shades) : mean_light_on_ball(painter->look->light);
    if (!batch_add(&painter->out,
                   disc_at(ball.at, 2 * ball.radius, lit(painter, color, base, ball.at.z))))
        return false;
    for (size_t i = 1; i < shades; i++)
        if (!outline_highlight(painter, ball, (double)i / (double)shades) ||
            !fill_outline(painter, lit(painter, color, level_of(i, shades), ball.at.z)))
            return false;
    return true;
}

/* The surface that touches both of a tube's balls. An angle round it is 0 toward the viewer. */
typedef struct Cone {
    const Tube *tube;
    Point way, front, side;
    double sine, cosine; /* of its narrowing */
    double seen;         /* the angle on each side up to which it can be seen */
    double from, to;     /* the stretch in hand, in shares of its length */
} Cone;

static Point normal_at(const Cone *cone, double angle) {
    return along(mix(cone->front, cone->cosine * cos(angle), cone->side, cone->cosine * sin(angle)),
                 cone->way, cone->sine);
}

/* How far a ray from `offset`, near a joint, goes along `way` before it has left this neighbour. */
static double distance_out(const Neighbour *neighbour, Point offset, Point way) {
    if (neighbour->radius == 0)
        return 0;
    const double toward = dot(offset, way), radius = neighbour->radius;
    const double from_ball =
        sqrt(fmax(toward * toward + radius * radius - dot(offset, offset), 0)) - toward;
    const double start = dot(offset, neighbour->way), gain = dot(way, neighbour->way);
    const Point across = along(offset, neighbour->way, -start),
                drift = along(way, neighbour->way, -gain);
    const double girth = radius + neighbour->slope * start, swell = neighbour->slope * gain;
    const double a = dot(drift, drift) - swell * swell, b = dot(across, drift) - girth * swell,
                 c = dot(across, across) - girth * girth;
    if (a < 1e-6 || b * b < a * c)
        return fmax(from_ball, 0);
    double from_tube = (sqrt(b * b - a * c) - b) / a;
    if (gain > 0)
        from_tube = fmin(from_tube, (neighbour->length - start) / gain);
    return fmax(start + gain * from_tube > 0 ? from_tube : from_ball, 0);
}

/* The ends of the part of a line along the tube that is outside its neighbours, and in the stretch.
 */
static void trim(const Cone *cone, Point normal, Point ends[2]) {
    const Knot *knots = cone->tube->ends;
    const Point start = along(knots[0].at, normal, knots[0].radius),
                end = along(knots[1].at, normal, knots[1].radius);
    const double length = norm(minus(end, start));
    double buried[2] = {0, 0};
    for (int i = 0; i < 4 && length > 0; i++) {
        const Point way = along((Point){0, 0, 0}, minus(end, start), (i < 2 ? 1 : -1) / length);
        buried[i / 2] =
            fmax(buried[i / 2], distance_out(&cone->tube->neighbours[i / 2][i % 2],
                                             minus(i < 2 ? start : end, knots[i / 2].at), way) /
                                    length);
    }
    const double first = fmin(fmax(buried[0], cone->from), cone->to);
    ends[0] = point_between(start, end, first);
    ends[1] = point_between(start, end, fmax(fmin(1 - buried[1], cone->to), first));
}

static bool paint_strip(Painter *painter, const Cone *cone, double first, double last,
                        double overlap, Color color) {
    const double pixel = painter->look->pixel,
                 radius = fmax(cone->tube->ends[0].radius, cone->tube->ends[1].radius);
    const size_t count = 1 + chords_for(radius, last - first, 2.5 * TOLERANCE * pixel);
    const double flat = hypot(cone->way.x, cone->way.y), reach = overlap * pixel / fmax(flat, 0.2);
    Points *outline = &painter->outline;
    outline->count = 0;
    if (last <= first || !ARRAY_RESERVE(painter->pool, outline, 2 * count))
        return last <= first;
    for (size_t i = 0; i < count; i++) {
        Point ends[2];
        trim(cone, normal_at(cone, first + (last - first) * (double)i / (double)(count - 1)), ends);
        outline->items[i] = along(ends[0], cone->way, -reach);
        outline->items[2 * count - 1 - i] = along(ends[1], cone->way, reach);
    }
    outline->count = 2 * count;
    return fill_outline(painter, color);
}

/* Weighted by how much of the page each side of it takes. */
static double mean_light_on_cone(const Cone *cone, Point light) {
    static const double across[] = {-0.85, -0.25, 0.25,
                                    0.85}; /* the angles at the middles of four equal strips */
    double sum = 0;
    for (size_t i = 0; i < COUNT_OF(across); i++)
        sum += fmax(dot(normal_at(cone, across[i]), light), 0);
    return sum / 4;
}

static bool paint_as_line(Painter *painter, const Cone *cone, Color color) {
    const Knot *knots = cone->tube->ends;
    const double middle = (cone->from + cone->to) / 2,
                 radius = knots[0].radius + (knots[1].radius - knots[0].radius) * middle;
    Point ends[2] = {point_between(knots[0].at, knots[1].at, cone->from),
                     point_between(knots[0].at, knots[1].at, cone->to)};
    if (fmax(cone->tube->neighbours[0][0].radius, cone->tube->neighbours[0][1].radius) >
        knots[0].radius + painter->look->pixel / 2) {
        Point trimmed[2];
        trim(cone, (Point){0, 0, 0}, trimmed);
        ends[0] = trimmed[0];
    }
    /* Widths that cannot be told apart are made equal, so that more lines share a path. */
    const double grain = painter->look->pixel / 32;
    return batch_add(&painter->out,
                     (Line){ends[0], ends[1],
                            round(2 * radius / grain) * grain / painter->look->line_unit, color,
                            false, false});
}

static bool paint_shades(Painter *painter, const Cone *cone, size_t shades, double z) {
    const Point light = painter->look->light;
    const double ahead = dot(cone->front, light), aside = dot(cone->side, light);
    const double brightest = atan2(aside, ahead), swing = cone->cosine * hypot(ahead, aside),
                 steady = cone->sine * dot(cone->way, light);
    for (size_t i = 1; i < shades && (double)i / (double)shades < steady + swing; i++) {
        const double half = acos(fmax(((double)i / (double)shades - steady) / swing, -1));
        const double overlap =
            OVERLAP + (OVERLAP_OF_BRIGHTEST - OVERLAP) * (double)i / (double)(shades - 1);
        for (int turn = -1; turn <= 1; turn++) {
            const double middle = brightest + 2 * PI * turn;
            if (!paint_strip(painter, cone, fmax(middle - half, -cone->seen),
                             fmin(middle + half, cone->seen), overlap,
                             lit(painter, cone->tube->color, level_of(i, shades), z)))
                return false;
        }
    }
    return true;
}

bool paint_tube(Painter *painter, const Tube *tube, double from, double to, size_t shades) {
    const Point axis = minus(tube->ends[1].at, tube->ends[0].at), way = unit(axis);
    const Point side =
        hypot(way.x, way.y) > 1e-9 ? unit(cross(way, (Point){0, 0, 1})) : (Point){1, 0, 0};
    const double narrowing = tube->ends[0].radius - tube->ends[1].radius,
                 sine = fmax(fmin(narrowing / norm(axis), 1), -1);
    Cone cone = {tube, way, cross(side, way), side, sine, sqrt(1 - sine * sine), 0, from, to};
    const double z = tube->ends[0].at.z + axis.z * (from + to) / 2;
    const Color color =
        lit(painter, tube->color,
            shades > 1 ? level_of(0, shades) : mean_light_on_cone(&cone, painter->look->light), z);
    if (tube_is_thin(painter->look, tube))
        return paint_as_line(painter, &cone, color);
    const double hidden = -sine * way.z / (cone.cosine * cone.front.z);
    cone.seen = acos(isnan(hidden) ? 0 : fmax(fmin(hidden, 1), -1));
    return paint_strip(painter, &cone, -cone.seen, cone.seen, OVERLAP, color) &&
           paint_shades(painter, &cone, shades, z);
}

bool tube_is_thin(const Look *look, const Tube *tube) {
    return 2 * fmax(tube->ends[0].radius, tube->ends[1].radius) < THINNEST_SHAPE * look->pixel;
}
