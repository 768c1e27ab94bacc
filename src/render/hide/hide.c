#include "render/hide/hide.h"

#include "render/geometry/outline.h"
#include "render/geometry/vector.h"
#include "render/hide/covers.h"

#include <stdlib.h>
#include <string.h>

/* In pixels. */
#define SAME 1e-5
#define SHORTEST 0.01
#define ROUNDNESS 0.05

typedef struct Edge {
    Line line;
    size_t order; /* of its mark */
} Edge;

/* Of a line, in shares of its length. */
typedef struct Stretch {
    double from, to;
} Stretch;

typedef struct Hider {
    Canvas canvas;
    Pool *pool;
    Hiding hiding;
    ARRAY(Edge) edges;
    Covers covers;
    size_t marks;
    Points outline;
    ARRAY(Stretch) visible; /* of the line in hand, in order */
    Doubles cuts;
    const Cover *last_to_hide; /* a whole line, and so the likeliest to hide the next */
    Batch out;
} Hider;

/* In perspective, depth is made to vary evenly across the page, so that a plane stays one. */
static Point with_even_depth(const View *view, Point point) {
    point.z = view->distance > 0 ? (point.z - view->centre.z) * view_magnification(view, point.z)
                                 : point.z;
    return point;
}

static bool hold_polygon(Canvas *canvas, Polygon polygon) {
    Hider *hider = (Hider *)canvas;
    for (size_t i = 0; i < polygon.count; i++)
        polygon.points[i] = with_even_depth(&hider->hiding.view, polygon.points[i]);
    for (size_t i = 0; i < polygon.count; i++) {
        const Edge edge = {{polygon.points[i], polygon.points[(i + 1) % polygon.count],
                            hider->hiding.outline_width, polygon.color, false, false},
                           hider->marks};
        if (!is_same_place(edge.line.from, edge.line.to) &&
            !ARRAY_PUSH(hider->pool, &hider->edges, edge))
            return false;
    }
    return covers_add(&hider->covers, hider->pool, polygon, hider->marks++, false);
}

/* A wide line hides what is behind its far side, so that it spares the twigs that it bears. */
static bool hold_line(Hider *hider, Line line) {
    const Hiding *hiding = &hider->hiding;
    const double radii[2] = {
        line.width * hiding->line_unit / 2 * view_magnification(&hiding->view, line.from.z),
        line.width * hiding->line_unit / 2 * view_magnification(&hiding->view, line.to.z)};
    line.from = with_even_depth(&hiding->view, line.from);
    line.to = with_even_depth(&hiding->view, line.to);
    const Edge edge = {line, hider->marks++};
    if (!ARRAY_PUSH(hider->pool, &hider->edges, edge))
        return false;
    if (!(line.width > hiding->thinnest_cover))
        return true;
    const Knot knots[2] = {{{line.from.x, line.from.y, line.from.z - radii[0]}, radii[0]},
                           {{line.to.x, line.to.y, line.to.z - radii[1]}, radii[1]}};
    return outline_stroke(hider->pool, knots, 2, ROUNDNESS * hiding->pixel, &hider->outline) &&
           covers_add(&hider->covers, hider->pool,
                      (Polygon){hider->outline.items, hider->outline.count, 0, false}, edge.order,
                      true);
}

static bool hold_lines(Canvas *canvas, Line *lines, size_t count) {
    Hider *hider = (Hider *)canvas;
    for (const Line *line = lines; line < lines + count; line++)
        if (!(line->is_disc
                  ? outline_stroke(hider->pool, &(Knot){line->to, line->width / 2}, 1,
                                   ROUNDNESS * hider->hiding.pixel, &hider->outline) &&
                        hold_polygon(canvas, (Polygon){hider->outline.items, hider->outline.count,
                                                       line->color, false})
                  : hold_line(hider, *line)))
            return false;
    return true;
}

/* By the non-zero rule. A point within `margin` of the outline is outside. */
static bool is_inside(const Point *points, size_t count, Point at, double margin) {
    int winding = 0;
    for (size_t i = 0, before = count - 1; i < count; before = i++) {
        const Point2 a = {points[before].x - at.x, points[before].y - at.y},
                     b = {points[i].x - at.x, points[i].y - at.y};
        const double side = a.x * b.y - a.y * b.x;
        if (a.x * b.x + a.y * b.y <= 0 &&
            fabs(side) <= margin * (fabs(a.x - b.x) + fabs(a.y - b.y)))
            return false;
        winding += (a.y <= 0 && b.y > 0 && side > 0) - (a.y > 0 && b.y <= 0 && side < 0);
    }
    return winding != 0;
}

static bool take_out(Hider *hider, Stretch hidden) {
    if (!ARRAY_RESERVE(hider->pool, &hider->visible, 1))
        return false;
    Stretch *visible = hider->visible.items;
    size_t first = 0, end;
    while (first < hider->visible.count && visible[first].to <= hidden.from)
        first++;
    for (end = first; end < hider->visible.count && visible[end].from < hidden.to;)
        end++;
    if (first == end)
        return true;
    const Stretch left = {visible[first].from, hidden.from},
                  right = {hidden.to, visible[end - 1].to};
    const size_t kept = (size_t)(left.from < left.to) + (right.from < right.to);
    memmove(visible + first + kept, visible + end, (hider->visible.count - end) * sizeof *visible);
    hider->visible.count += first + kept - end;
    if (left.from < left.to)
        visible[first++] = left;
    if (right.from < right.to)
        visible[first] = right;
    return true;
}

/* The part of the line that is behind the cover's plane. */
static Stretch behind(const Hider *hider, const Edge *edge, const Cover *cover) {
    const double a = cover_depth(cover, edge->line.from) - edge->line.from.z,
                 b = cover_depth(cover, edge->line.to) - edge->line.to.z;
    if (fmax(fabs(a), fabs(b)) < SAME * hider->hiding.pixel)
        return (Stretch){0, cover->order > edge->order && !cover->is_line};
    return a > 0 && b > 0 ? (Stretch){0, 1}
           : a > 0        ? (Stretch){0, a / (a - b)}
           : b > 0        ? (Stretch){a / (a - b), 1}
                          : (Stretch){0, 0};
}

static int compare_cuts(const void *first, const void *second) {
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

/* The outline cuts the line into pieces, each of which is all inside or all outside. */
static bool hide_behind(Hider *hider, const Edge *edge, const Cover *cover) {
    const Stretch stretch = behind(hider, edge, cover);
    const Point *points = hider->covers.points.items + cover->first, from = edge->line.from,
                way = minus(edge->line.to, from);
    if (stretch.from >= stretch.to || !ARRAY_RESERVE(hider->pool, &hider->cuts, cover->count + 2))
        return job_ok(hider->pool->job);
    double *cuts = hider->cuts.items;
    size_t count = 0;
    cuts[count++] = stretch.from;
    Point a = minus(points[cover->count - 1], from);
    double side_a = cross(way, a).z;
    bool before = false,
         after = false; /* it has the outline on both sides, if any of it is inside */
    for (size_t i = 0; i < cover->count; i++) {
        const Point b = minus(points[i], from);
        const double side_b = cross(way, b).z;
        if (side_a * side_b <= 0 && side_a != side_b) {
            cuts[count] = cross(a, b).z / (side_b - side_a);
            before |= cuts[count] < stretch.to;
            after |= cuts[count] > stretch.from;
            count += cuts[count] > stretch.from && cuts[count] < stretch.to;
        }
        a = b;
        side_a = side_b;
    }
    if (!(before && after) && (way.x != 0 || way.y != 0))
        return true;
    if (count > 2)
        qsort(cuts + 1, count - 1, sizeof *cuts, compare_cuts);
    cuts[count] = stretch.to;
    for (size_t i = 0; i < count; i++)
        if (is_inside(points, cover->count, along(from, way, (cuts[i] + cuts[i + 1]) / 2),
                      SAME * hider->hiding.pixel) &&
            !take_out(hider, (Stretch){cuts[i], cuts[i + 1]}))
            return false;
    return true;
}

static bool draw_visible(Hider *hider, const Edge *edge) {
    const Line *line = &edge->line;
    const Point back = {0, 0, 2 * SAME * hider->hiding.pixel};
    const double length = flat_distance(line->from, line->to);
    hider->visible.count = 0;
    if (!ARRAY_PUSH(hider->pool, &hider->visible, ((Stretch){0, 1})))
        return false;
    if (hider->last_to_hide && hider->last_to_hide->order != edge->order &&
        !hide_behind(hider, edge, hider->last_to_hide))
        return false;
    Search search = covers_search(&hider->covers, minus(line->from, back), minus(line->to, back));
    for (const Cover *cover; hider->visible.count > 0 && (cover = search_next(&search));) {
        if (cover->order != edge->order && !hide_behind(hider, edge, cover))
            return false;
        hider->last_to_hide = hider->visible.count == 0 ? cover : hider->last_to_hide;
    }
    for (const Stretch *part = hider->visible.items;
         part < hider->visible.items + hider->visible.count; part++)
        if ((part->to - part->from == 1 ||
             (part->to - part->from) * length > SHORTEST * hider->hiding.pixel) &&
            !batch_add(&hider->out, (Line){point_between(line->from, line->to, part->from),
                                           point_between(line->from, line->to, part->to),
                                           line->width, line->color, false, false}))
            return false;
    return true;
}

static bool draw_all(Canvas *canvas) {
    Hider *hider = (Hider *)canvas;
    if (!covers_arrange(&hider->covers, hider->pool))
        return false;
    for (size_t i = 0; i < hider->edges.count; i++)
        if (!draw_visible(hider, &hider->edges.items[i]) ||
            (i % 1024 == 0 && !job_progress(hider->pool->job, 0, 0)))
            return false;
    return batch_flush(&hider->out);
}

Canvas *hide_filter(Pool *pool, const Hiding *hiding, Canvas *next) {
    Hider *hider =
        filter_new(pool, sizeof *hider, (Canvas){hold_lines, hold_polygon, draw_all, next});
    if (hider) {
        hider->pool = pool;
        hider->hiding = *hiding;
        hider->out.canvas = next;
    }
    return (Canvas *)hider;
}
