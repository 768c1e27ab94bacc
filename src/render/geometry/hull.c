#include "render/geometry/hull.h"

#include <stdlib.h>

static int compare_points(const void *first, const void *second) {
    const Point2 *a = first, *b = second;
    if (a->x != b->x)
        return a->x < b->x ? -1 : 1;
    return (a->y > b->y) - (a->y < b->y);
}

static double left_turn(Point2 a, Point2 b, Point2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Rounding leaves corners that are barely off a straight side. Kept, they would multiply. */
static size_t drop_false_corners(Point2 *hull, size_t count) {
    size_t kept = 1;
    for (size_t i = 1; i < count; i++) {
        const Point2 a = hull[kept - 1], b = hull[i], c = hull[(i + 1) % count];
        const double side = (c.x - a.x) * (c.x - a.x) + (c.y - a.y) * (c.y - a.y);
        const double along = (b.x - a.x) * (c.x - a.x) + (b.y - a.y) * (c.y - a.y);
        const double noise = 1e-15 * side;
        if (side == 0 || left_turn(a, b, c) > noise || along < -noise || along > side + noise)
            hull[kept++] = b;
    }
    return kept;
}

/* Andrew's monotone chain. */
size_t convex_hull(Point2 *points, size_t count, Point2 *hull) {
    if (count == 0)
        return 0;
    qsort(points, count, sizeof *points, compare_points);
    size_t size = 0;
    for (size_t i = 0; i < count; i++) {
        while (size >= 2 && left_turn(hull[size - 2], hull[size - 1], points[i]) <= 0)
            size--;
        hull[size++] = points[i];
    }
    for (size_t i = count - 1, lower = size; i-- > 0;) {
        while (size > lower && left_turn(hull[size - 2], hull[size - 1], points[i]) <= 0)
            size--;
        hull[size++] = points[i];
    }
    return size > 1 ? drop_false_corners(hull, size - 1) : size;
}

double hull_diameter(const Point2 *hull, size_t count) {
    enum { MOST_COMPARED = 64 };
    if (count > MOST_COMPARED) {
        Box box = box_empty();
        for (size_t i = 0; i < count; i++)
            box_include(&box, hull[i].x, hull[i].y);
        return hypot(box.x1 - box.x0, box.y1 - box.y0);
    }
    double longest = 0;
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < i; k++) {
            const double x = hull[i].x - hull[k].x, y = hull[i].y - hull[k].y;
            longest = fmax(longest, x * x + y * y);
        }
    }
    return sqrt(longest);
}
