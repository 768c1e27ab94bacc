/* The picture in Braille characters, each a cell of two dots by four. The grid is the dots. */
#include "output/format.h"

#include <stdlib.h>

enum { DOTS_ACROSS = 2, DOTS_DOWN = 4, BLANK_PATTERN = 0x2800 };

typedef struct Braille {
    int32_t columns, rows;
    uint8_t *cells;
    bool is_filling;
    ARRAY(GridPoint) outline;
    int *windings; /* for one row of dots: how the winding number changes at each */
} Braille;

static double dots_per_pixel(const Sheet *sheet) {
    return fmin((double)(sheet->text_columns * DOTS_ACROSS - 1) / sheet->width,
                (double)(sheet->text_rows * DOTS_DOWN - 1) / sheet->height);
}

static void begin(Writer *writer) {
    const Sheet *sheet = writer->sheet;
    Braille *braille = writer->state;
    braille->columns = (int32_t)lround(sheet->width * sheet->grid) / DOTS_ACROSS + 1;
    braille->rows = (int32_t)lround(sheet->height * sheet->grid) / DOTS_DOWN + 1;
    braille->cells = pool_zeroed(writer->pool, (size_t)braille->columns, (size_t)braille->rows);
    braille->windings =
        pool_zeroed(writer->pool, (size_t)braille->columns * DOTS_ACROSS + 1, sizeof(int));
}

static void set_dot(Braille *braille, int32_t x, int32_t y, bool raised) {
    static const uint8_t bits[DOTS_DOWN][DOTS_ACROSS] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    if (x < 0 || y < 0 || x / DOTS_ACROSS >= braille->columns || y / DOTS_DOWN >= braille->rows)
        return;
    uint8_t *cell = &braille->cells[y / DOTS_DOWN * braille->columns + x / DOTS_ACROSS];
    const uint8_t bit = bits[y % DOTS_DOWN][x % DOTS_ACROSS];
    *cell = raised ? *cell | bit : *cell & (uint8_t)~bit;
}

static int32_t part_way(int32_t from, int32_t to, int32_t part, int32_t whole) {
    return from + (int32_t)lround((double)(to - from) * part / whole);
}

/* An ordered dither: darker colours raise more dots. */
static void shade_dot(Braille *braille, int32_t x, int32_t y, double darkness) {
    static const uint8_t order[4][4] = {
        {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    set_dot(braille, x, y, order[y & 3][x & 3] <= darkness * 16);
}

static void draw_line(Braille *braille, GridPoint from, GridPoint to, double darkness) {
    const int32_t across = abs(to.x - from.x), down = abs(to.y - from.y),
                  steps = across > down ? across : down;
    for (int32_t i = 0; i < steps; i++)
        shade_dot(braille, part_way(from.x, to.x, i, steps), part_way(from.y, to.y, i, steps),
                  darkness);
    shade_dot(braille, to.x, to.y, darkness);
}

static void fill_row(Braille *braille, int32_t y, double darkness) {
    const int32_t width = braille->columns * DOTS_ACROSS;
    int32_t left = width, right = 0;
    for (size_t i = 0; i + 1 < braille->outline.count; i += 2) {
        const GridPoint a = braille->outline.items[i], b = braille->outline.items[i + 1];
        if ((a.y <= y) == (b.y <= y))
            continue;
        int32_t x = part_way(a.x, b.x, y - a.y, b.y - a.y);
        x = x < 0 ? 0 : x > width ? width : x;
        braille->windings[x] += a.y < b.y ? 1 : -1;
        left = x < left ? x : left;
        right = x > right ? x : right;
    }
    for (int32_t x = left, winding = 0; x <= right; x++) {
        winding += braille->windings[x];
        braille->windings[x] = 0;
        if (winding != 0)
            shade_dot(braille, x, y, darkness);
    }
}

static void begin_path(Writer *writer, Style style) {
    Braille *braille = writer->state;
    braille->is_filling = style.is_filled;
    braille->outline.count = 0;
}

static void end_path(Writer *writer, Style style) {
    Braille *braille = writer->state;
    const double darkness = 1 - color_lightness(style.color);
    int32_t top = INT32_MAX, bottom = 0;
    for (size_t i = 0; i + 1 < braille->outline.count; i += 2) {
        const GridPoint corner = braille->outline.items[i];
        draw_line(braille, corner, braille->outline.items[i + 1], darkness);
        top = corner.y < top ? corner.y : top;
        bottom = corner.y > bottom ? corner.y : bottom;
    }
    for (int32_t y = top; y < bottom; y++)
        fill_row(braille, y, darkness);
}

/* Writes nothing yet. The outline of a fill is kept as pairs of ends. */
static char *spell(Writer *writer, char *out, GridPoint pen, const Step *steps, size_t count) {
    Braille *braille = writer->state;
    for (const Step *step = steps; step < steps + count; pen = step++->to) {
        if (step->kind == STEP_START || step->kind == STEP_MOVE)
            continue;
        if (!braille->is_filling)
            draw_line(braille, pen, step->to, 1);
        else if (!ARRAY_PUSH(writer->pool, &braille->outline, pen) ||
                 !ARRAY_PUSH(writer->pool, &braille->outline, step->to))
            break;
    }
    return out;
}

static void end(Writer *writer) {
    const Braille *braille = writer->state;
    for (int32_t row = 0; row < braille->rows; row++) {
        const uint8_t *cells = braille->cells + (size_t)row * (size_t)braille->columns;
        int32_t length = braille->columns;
        while (length > 0 && cells[length - 1] == 0)
            length--;
        for (int32_t i = 0; i < length; i++) {
            char bytes[UTF8_MAX];
            sink_bytes(writer->sink, bytes, utf8_encode((Char)BLANK_PATTERN + cells[i], bytes));
        }
        sink_text(writer->sink, "\n");
    }
}

const PageFormat BRAILLE_FORMAT = {.state_size = sizeof(Braille),
                                   .y_points_down = true,
                                   .own_grid = dots_per_pixel,
                                   .begin = begin,
                                   .end = end,
                                   .begin_path = begin_path,
                                   .end_path = end_path,
                                   .spell = spell};
