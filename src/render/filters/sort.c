#include "render/geometry/filters.h"

#include "base/sort.h"

#include <string.h>

enum { GROUPED_AT_ONCE = 16384 };

/* A waiting mark is a run of words: one that says what it is, and then its points. Those are in
 * 2^-30 of the window's size, which is 64 times finer than any page's grid. */
typedef union Word32 {
    int32_t number; /* a coordinate; or first, a polygon's corners, negated */
    float width;    /* or first, a line's */
} Word32;

#define IS_DISC 0x80000000U /* beside the colour, which is the detail of a Ranked */

typedef struct Sorter {
    Canvas canvas;
    Pool *pool;
    Point2 middle;
    double unit, per_unit;
    ARRAY(Ranked) marks;
    ARRAY(Word32) words;
    Points outline;
    Batch out;
} Sorter;

HOT int32_t packed(double offset) {
    const double within =
        offset > INT32_MIN ? (offset < INT32_MAX ? offset : INT32_MAX) : INT32_MIN;
    return (int32_t)((int64_t)(within + (0x1p32 + 0.5)) - ((int64_t)1 << 32));
}

HOT bool hold(Sorter *sorter, double key, Color color, Word32 head, const Point *points,
              size_t count) {
    if (sorter->words.count + 2 * count >= UINT32_MAX || count > INT32_MAX)
        return job_overrun(sorter->pool->job, LIMIT_MEMORY);
    const Ranked mark = {key, (uint32_t)sorter->words.count, color};
    if (!ARRAY_PUSH(sorter->pool, &sorter->marks, mark) ||
        !ARRAY_RESERVE(sorter->pool, &sorter->words, 1 + 2 * count))
        return false;
    Word32 *out = sorter->words.items + mark.item;
    *out++ = head;
    for (size_t i = 0; i < count; i++) {
        (out++)->number = packed((points[i].x - sorter->middle.x) * sorter->per_unit);
        (out++)->number = packed((points[i].y - sorter->middle.y) * sorter->per_unit);
    }
    sorter->words.count += 1 + 2 * count;
    return true;
}

HOT bool hold_line(Sorter *sorter, double key, const Line *line) {
    const double width = line->is_disc ? line->width * sorter->per_unit : line->width;
    return hold(sorter, key, line->color | (line->is_disc ? IS_DISC : 0),
                (Word32){.width = width > 0 ? (float)(width < 1e30 ? width : 1e30) : 0},
                (const Point[]){line->from, line->to}, 2);
}

static bool hold_polygon(Sorter *sorter, double key, Polygon polygon) {
    return hold(sorter, key, polygon.color, (Word32){.number = -(int32_t)polygon.count},
                polygon.points, polygon.count);
}

HOT Point point_at(const Sorter *sorter, const Word32 *words) {
    return (Point){sorter->middle.x + words[0].number * sorter->unit,
                   sorter->middle.y + words[1].number * sorter->unit, 0};
}

HOT bool paint(Sorter *sorter, const Word32 *words, uint32_t detail) {
    if (words->number >= 0)
        return batch_add(&sorter->out,
                         (Line){point_at(sorter, words + 1), point_at(sorter, words + 3),
                                detail & IS_DISC ? words->width * sorter->unit : words->width,
                                detail & ~IS_DISC, false, detail >= IS_DISC});
    const size_t count = (size_t)-words->number;
    if (!ARRAY_RESERVE(sorter->pool, &sorter->outline, count))
        return false;
    for (size_t i = 0; i < count; i++)
        sorter->outline.items[i] = point_at(sorter, words + 1 + 2 * i);
    return batch_polygon(&sorter->out, (Polygon){sorter->outline.items, count, detail, false});
}

static bool paint_in_order(Canvas *canvas) {
    enum { AHEAD = 24 };
    Sorter *sorter = (Sorter *)canvas;
    const Ranked *marks = sorter->marks.items;
    const size_t count = sorter->marks.count;
    if (count > 1 && !sort_ranked(sorter->pool, sorter->marks.items, count))
        return false;
    for (size_t i = 0; i < count; i++) {
        PREFETCH(sorter->words.items + marks[i + AHEAD < count ? i + AHEAD : i].item);
        if (!paint(sorter, sorter->words.items + marks[i].item, marks[i].detail))
            return false;
    }
    sorter->marks.count = sorter->words.count = 0;
    return batch_flush(&sorter->out);
}

static Canvas *sorter_new(Pool *pool, Box window, Canvas canvas) {
    Sorter *sorter = filter_new(pool, sizeof *sorter, canvas);
    if (sorter) {
        sorter->pool = pool;
        sorter->middle = (Point2){(window.x0 + window.x1) / 2, (window.y0 + window.y1) / 2};
        sorter->unit = ldexp(fmax(box_longer_side(window), 1e-150), -30);
        sorter->per_unit = 1 / sorter->unit;
        sorter->out.canvas = canvas.next;
    }
    return (Canvas *)sorter;
}

static bool sort_lines(Canvas *canvas, Line *lines, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!hold_line((Sorter *)canvas, (lines[i].from.z + lines[i].to.z) / 2, &lines[i]))
            return false;
    return true;
}

static bool sort_polygon(Canvas *canvas, Polygon polygon) {
    return hold_polygon((Sorter *)canvas, polygon_depth(polygon), polygon);
}

Canvas *depth_sort_filter(Pool *pool, Box window, Canvas *next) {
    return sorter_new(pool, window, (Canvas){sort_lines, sort_polygon, paint_in_order, next});
}

static bool paint_if_full(Sorter *sorter) {
    return sorter->marks.count < GROUPED_AT_ONCE || paint_in_order(&sorter->canvas);
}

static bool regroup_lines(Canvas *canvas, Line *lines, size_t count) {
    enum { COLORS = 1 << 24, WIDTHS_IN_AN_OCTAVE = 16 };
    double exact = NAN, rounded = 0, rank = 0;
    for (Line *line = lines; line < lines + count; line++) {
        if (line->width != exact) {
            int octave;
            const double fraction =
                floor(frexp(fmax(exact = line->width, 1e-300), &octave) * 2 * WIDTHS_IN_AN_OCTAVE);
            rounded = ldexp(fraction / (2 * WIDTHS_IN_AN_OCTAVE), octave);
            rank = octave * WIDTHS_IN_AN_OCTAVE + fraction;
        }
        line->width = rounded;
        if (!hold_line((Sorter *)canvas, line->color - rank * COLORS, line))
            return false;
    }
    return paint_if_full((Sorter *)canvas);
}

static bool regroup_polygon(Canvas *canvas, Polygon polygon) {
    const double after_all_lines = 1e15;
    return hold_polygon((Sorter *)canvas, after_all_lines + polygon.color, polygon) &&
           paint_if_full((Sorter *)canvas);
}

Canvas *regroup_filter(Pool *pool, Box window, Canvas *next) {
    return sorter_new(pool, window, (Canvas){regroup_lines, regroup_polygon, paint_in_order, next});
}
