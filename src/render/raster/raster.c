#include "render/raster/band.h"

#include "base/budgets.h"

#include <stdlib.h>

/* Where an edge of a polygon crosses a row of samples. */
typedef struct Crossing {
    float x;
    int winding;
} Crossing;

/* Rows of samples, from `first` up to but not including `end`. */
typedef struct Rows {
    size_t first, end;
} Rows;

typedef struct Raster {
    Canvas canvas;
    Pool *pool;
    Image *image;
    Brush brush;
    Band band;
    ARRAY(Point2) corners;
    ARRAY(Crossing) crossings;
    size_t *ends; /* for each row of samples in the band: where its crossings end */
} Raster;

/* The first row of the band whose samples lie at y or below it. */
HOT size_t row_at(const Band *band, double y) {
    const double top = (double)(int32_t)band->top,
                 bottom = (double)(int32_t)(band->top + band->rows);
    return (size_t)(int32_t)((y > top ? (y < bottom ? y : bottom) : top) * SAMPLE_ROWS + 0.5);
}

HOT double height_of(size_t row) {
    return ((double)(int32_t)row + 0.5) / SAMPLE_ROWS;
}

HOT void end_row(Band *band, size_t row, Rows rows, Color color) {
    if ((row + 1) % SAMPLE_ROWS == 0 || row + 1 == rows.end)
        band_paint_row(band, row / SAMPLE_ROWS, color);
}

HOT double half_chord(double radius, double distance) {
    const double square = radius * radius - distance * distance;
    return square > 0 ? sqrt(square) : 0;
}

/* Each side of a line with round ends is an arc about `a`, a straight edge, and an arc about `b`.
 */
static void draw_stroke(Band *band, Point2 from, Point2 to, double radius, Color color) {
    const Point2 a = from.y <= to.y ? from : to, b = from.y <= to.y ? to : from;
    const Rows rows = {row_at(band, a.y - radius), row_at(band, b.y + radius)};
    const Box box = {(a.x < b.x ? a.x : b.x) - radius, a.y - radius,
                     (a.x < b.x ? b.x : a.x) + radius, b.y + radius};
    if (rows.first == rows.end || (box.x1 - box.x0 < 3 && band_is_full(band, box, color)))
        return;
    const double across = b.x - a.x, down = b.y - a.y, length = sqrt(across * across + down * down);
    const Point2 aside = length > 0 ? (Point2){down * radius / length, -across * radius / length}
                                    : (Point2){radius, 0};
    const double slope = down > 1e-12 ? across / down : 0;
    for (size_t row = rows.first; row < rows.end; row++) {
        const double y = height_of(row), left = y - a.y + aside.y, right = y - a.y - aside.y;
        band_add_span(band, row,
                      left < 0       ? a.x - half_chord(radius, y - a.y)
                      : left >= down ? b.x - half_chord(radius, y - b.y)
                                     : a.x - aside.x + left * slope,
                      right < 0       ? a.x + half_chord(radius, y - a.y)
                      : right >= down ? b.x + half_chord(radius, y - b.y)
                                      : a.x + aside.x + right * slope);
        end_row(band, row, rows, color);
    }
}

HOT Point2 place(const Brush *brush, Point point) {
    const Point2 placed = place_point(&brush->placement, point);
    return brush->is_pen ? (Point2){floor(placed.x + 0.5) + 0.5, floor(placed.y + 0.5) + 0.5}
                         : placed;
}

static bool draw_lines(Canvas *canvas, Line *lines, size_t count) {
    Raster *raster = (Raster *)canvas;
    const Brush *brush = &raster->brush;
    const double widest = (double)(raster->image->width + raster->image->height);
    for (const Line *line = lines; line < lines + count; line++) {
        const double wanted = brush->is_pen ? 1 : line->width * brush->line_width;
        const double width = wanted < brush->thinnest ? brush->thinnest
                             : wanted > widest        ? widest
                                                      : wanted;
        draw_stroke(&raster->band, place(brush, line->from), place(brush, line->to), width / 2,
                    brush->lines_are_black ? 0 : line->color);
    }
    return job_ok(raster->pool->job);
}

static bool draw_disc(Canvas *canvas, Disc disc) {
    Raster *raster = (Raster *)canvas;
    const Brush *brush = &raster->brush;
    const Point2 centre = place(brush, disc.centre);
    draw_stroke(&raster->band, centre, centre,
                fmax(disc.radius * brush->placement.scale.x, brush->thinnest / 2), disc.color);
    return true;
}

static int compare_crossings(const void *first, const void *second) {
    const Crossing *a = first, *b = second;
    return (a->x > b->x) - (a->x < b->x);
}

/* By the non-zero rule. */
static void fill_row(Band *band, size_t row, Crossing *crossings, size_t count) {
    if (count > 16)
        qsort(crossings, count, sizeof *crossings, compare_crossings);
    for (size_t i = 1; i < count; i++) {
        const Crossing moved = crossings[i];
        size_t place = i;
        for (; place > 0 && crossings[place - 1].x > moved.x; place--)
            crossings[place] = crossings[place - 1];
        crossings[place] = moved;
    }
    int winding = 0;
    for (size_t i = 0, start = 0; i < count; i++) {
        winding += crossings[i].winding;
        if (winding == 0) {
            band_add_span(band, row, crossings[start].x, crossings[i].x);
            start = i + 1;
        }
    }
}

/* An edge is followed downward whichever way it runs, so two polygons that share it agree. With no
 * `crossings`, they are only counted. */
HOT void cross_edges(const Raster *raster, size_t first_row, Crossing *crossings) {
    const Point2 *corners = raster->corners.items;
    for (size_t i = 0, before = raster->corners.count - 1; i < raster->corners.count;
         before = i++) {
        const bool falls = corners[before].y < corners[i].y;
        const Point2 a = corners[falls ? before : i], b = corners[falls ? i : before];
        const Rows rows = {row_at(&raster->band, a.y), row_at(&raster->band, b.y)};
        const double slope = crossings && rows.first < rows.end ? (b.x - a.x) / (b.y - a.y) : 0;
        for (size_t row = rows.first; row < rows.end; row++) {
            const size_t place = raster->ends[row - first_row]++;
            if (crossings)
                crossings[place] =
                    (Crossing){(float)(a.x + (height_of(row) - a.y) * slope), falls ? 1 : -1};
        }
    }
}

/* Whether its outline goes down once and up once, so that it crosses each row twice. Most do. */
static bool is_monotone(const Point2 *corners, size_t count) {
    size_t turns = 0;
    bool fell = corners[count - 1].y < corners[0].y;
    for (size_t i = 1; i < count; i++) {
        const bool falls =
            corners[i - 1].y == corners[i].y ? fell : corners[i - 1].y < corners[i].y;
        turns += falls != fell;
        fell = falls;
    }
    return turns <= 2;
}

static bool fill(Raster *raster, Rows rows, Color color) {
    const bool has_pairs = is_monotone(raster->corners.items, raster->corners.count);
    size_t *ends = raster->ends, total = 0;
    for (size_t i = 0; i < rows.end - rows.first; i++)
        ends[i] = has_pairs ? 2 : 0;
    if (!has_pairs)
        cross_edges(raster, rows.first, NULL);
    for (size_t i = 0; i < rows.end - rows.first; i++) {
        total += ends[i];
        ends[i] = total - ends[i];
    }
    if (!ARRAY_RESERVE(raster->pool, &raster->crossings, total + 1))
        return false;
    cross_edges(raster, rows.first, raster->crossings.items);
    for (size_t row = rows.first, start = 0; row < rows.end; start = ends[row++ - rows.first]) {
        Crossing *own = raster->crossings.items + start;
        if (has_pairs)
            band_add_span(&raster->band, row, own[0].x < own[1].x ? own[0].x : own[1].x,
                          own[0].x < own[1].x ? own[1].x : own[0].x);
        else
            fill_row(&raster->band, row, own, ends[row - rows.first] - start);
        end_row(&raster->band, row, rows, color);
    }
    return true;
}

static bool draw_polygon(Canvas *canvas, Polygon polygon) {
    Raster *raster = (Raster *)canvas;
    raster->corners.count = 0;
    if (!ARRAY_RESERVE(raster->pool, &raster->corners, polygon.count))
        return false;
    Point2 *corners = raster->corners.items;
    Box box = box_empty();
    for (size_t i = 0; i < polygon.count; i++) {
        corners[i] = place(&raster->brush, polygon.points[i]);
        box_include(&box, corners[i].x, corners[i].y);
    }
    raster->corners.count = polygon.count;
    for (size_t i = 0; raster->brush.is_pen && i < polygon.count; i++)
        draw_stroke(&raster->band, corners[i], corners[(i + 1) % polygon.count], 0.5,
                    polygon.color);
    const Rows rows = {row_at(&raster->band, box.y0), row_at(&raster->band, box.y1)};
    return rows.first >= rows.end || fill(raster, rows, polygon.color);
}

static bool resolve(Canvas *canvas) {
    Raster *raster = (Raster *)canvas;
    band_resolve(&raster->band, raster->brush.background, raster->image);
    return true;
}

size_t raster_band_rows(const Image *image, double spare) {
    const double row = (double)(image->width * sizeof(Cell) + SAMPLE_ROWS * sizeof(size_t));
    return (size_t)fmax(fmin(fmin(spare, RASTER_BAND) / row, (double)image->height), 1);
}

Canvas *raster_open(Pool *pool, Image *image, size_t top, size_t rows, const Brush *brush) {
    rows = rows < image->height - top ? rows : image->height - top;
    const Raster raster = {.canvas = {draw_lines, draw_polygon, draw_disc, resolve, NULL},
                           .pool = pool,
                           .image = image,
                           .brush = *brush,
                           .band = {pool_zeroed(pool, rows * image->width, sizeof(Cell)),
                                    image->width, top, rows, NULL, SIZE_MAX, 0,
                                    (double)image->width}};
    Raster *made = raster.band.cells ? pool_copy(pool, &raster, 1, sizeof raster) : NULL;
    return made && (made->band.changes = pool_zeroed(pool, image->width + 2, sizeof(uint64_t))) &&
                   (made->ends = pool_resize(pool, NULL, rows * SAMPLE_ROWS, sizeof(size_t)))
               ? &made->canvas
               : NULL;
}
