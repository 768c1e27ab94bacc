#include "render/plot/strokes.h"

#include "base/number.h"

#include <stdlib.h>

#define ANGLE_TOLERANCE 1e-5

/* Where an edge starts or stops along its line. */
typedef struct End {
    double key;
    Point2 at;
    int change;
} End;

typedef struct Sweeper {
    Pool *pool;
    double tolerance;
    ARRAY(End) ends;
    Edges *distinct;
} Sweeper;

static int compare_numbers(double a, double b) {
    return (a > b) - (a < b);
}

/* Ties are broken by place, because qsort() may leave them in any order. */
static int compare_keys(double key_a, Point2 a, double key_b, Point2 b) {
    if (key_a != key_b)
        return compare_numbers(key_a, key_b);
    return a.x != b.x ? compare_numbers(a.x, b.x) : compare_numbers(a.y, b.y);
}

static int compare_edges(const void *first, const void *second) {
    const Edge *a = first, *b = second;
    return compare_keys(a->key, a->from, b->key, b->from);
}

static int compare_ends(const void *first, const void *second) {
    const End *a = first, *b = second;
    return compare_keys(a->key, a->at, b->key, b->at);
}

/* How many edges from the first have keys within `tolerance` of its key. */
static size_t group_length(const Edge *edges, size_t count, double tolerance) {
    size_t length = 1;
    while (length < count && edges[length].key - edges->key <= tolerance)
        length++;
    return length;
}

static bool sweep_line(Sweeper *sweeper, const Edge *edges, size_t count, Direction along) {
    if (count == 1)
        return ARRAY_PUSH(sweeper->pool, sweeper->distinct, *edges);
    if (!ARRAY_RESERVE(sweeper->pool, &sweeper->ends, 2 * count))
        return false;
    End *ends = sweeper->ends.items;
    for (size_t i = 0; i < 2 * count; i++) {
        const Point2 at = i % 2 ? edges[i / 2].to : edges[i / 2].from;
        ends[i] = (End){at.x * along.cos + at.y * along.sin, at, i % 2 ? -1 : 1};
    }
    qsort(ends, 2 * count, sizeof *ends, compare_ends);
    long cover = 0;
    for (size_t i = 0, last = 0; i < 2 * count; cover += ends[i++].change) {
        if (ends[i].key - ends[last].key <= sweeper->tolerance)
            continue;
        const Edge covered = {ends[last].at, ends[i].at, 0};
        if (cover > 0 && !ARRAY_PUSH(sweeper->pool, sweeper->distinct, covered))
            return false;
        last = i;
    }
    return true;
}

static bool sweep_parallels(Sweeper *sweeper, Edge *edges, size_t count) {
    const Direction along = {cos(edges[count / 2].key), sin(edges[count / 2].key)};
    for (Edge *edge = edges; edge < edges + count; edge++)
        edge->key =
            ((edge->from.y + edge->to.y) * along.cos - (edge->from.x + edge->to.x) * along.sin) / 2;
    qsort(edges, count, sizeof *edges, compare_edges);
    for (size_t first = 0, length; first < count; first += length) {
        length = group_length(edges + first, count - first, sweeper->tolerance);
        if (!sweep_line(sweeper, edges + first, length, along))
            return false;
    }
    return true;
}

/* Turns the edge to point into one half of the compass. The half starts at an odd angle, so that
 * rounding cannot put equal directions at its two ends. */
static Edge oriented(Edge edge) {
    const double start = -0.3183098;
    double angle = atan2(edge.to.y - edge.from.y, edge.to.x - edge.from.x);
    if (angle >= start && angle < start + PI)
        return (Edge){edge.from, edge.to, angle};
    angle += angle < start ? PI : -PI;
    return (Edge){edge.to, edge.from, angle};
}

bool edges_without_overlaps(Pool *pool, Edges *edges, double tolerance, Edges *distinct) {
    Sweeper sweeper = {.pool = pool, .tolerance = tolerance, .distinct = distinct};
    size_t count = 0;
    for (size_t i = 0; i < edges->count; i++) {
        const Edge edge = edges->items[i];
        if (hypot(edge.to.x - edge.from.x, edge.to.y - edge.from.y) > 2 * tolerance)
            edges->items[count++] = oriented(edge);
        else if (!ARRAY_PUSH(pool, distinct, edge)) /* a dot */
            return false;
    }
    if (count > 0)
        qsort(edges->items, count, sizeof(Edge), compare_edges);
    for (size_t first = 0, length; first < count; first += length) {
        length = group_length(edges->items + first, count - first, ANGLE_TOLERANCE);
        if (!sweep_parallels(&sweeper, edges->items + first, length))
            return false;
    }
    return true;
}
