#include "render/geometry/filters.h"

#include <stdlib.h>

enum { MOST_CELLS_A_SIDE = 2000, PARTS_OF_A_CELL = 256 };

typedef struct Dot {
    uint32_t cell;
    Color color;
    uint8_t x, y; /* within the cell */
} Dot;

typedef struct DotGrid {
    Canvas canvas;
    Pool *pool;
    Box bounds;
    double cell;
    size_t columns;
    uint8_t *taken; /* a bit for each cell */
    ARRAY(Dot) dots;
} DotGrid;

static bool collect_dots(Canvas *canvas, Line *lines, size_t count) {
    DotGrid *grid = (DotGrid *)canvas;
    const double parts = PARTS_OF_A_CELL / grid->cell;
    for (const Line *line = lines; line < lines + count; line++) {
        if (!box_holds(grid->bounds, line->to.x, line->to.y))
            continue;
        const uint32_t x = (uint32_t)((line->to.x - grid->bounds.x0) * parts),
                       y = (uint32_t)((line->to.y - grid->bounds.y0) * parts);
        const size_t cell = y / PARTS_OF_A_CELL * grid->columns + x / PARTS_OF_A_CELL;
        if (grid->taken[cell / 8] >> cell % 8 & 1)
            continue;
        grid->taken[cell / 8] |= (uint8_t)(1 << cell % 8);
        const Dot dot = {(uint32_t)cell, line->color, (uint8_t)x, (uint8_t)y};
        if (!ARRAY_PUSH(grid->pool, &grid->dots, dot))
            return false;
    }
    return true;
}

static int compare_dots(const void *first, const void *second) {
    const Dot *a = first, *b = second;
    if (a->color != b->color)
        return a->color < b->color ? -1 : 1;
    return (a->cell > b->cell) - (a->cell < b->cell);
}

static bool pass_dots_on(Canvas *canvas) {
    DotGrid *grid = (DotGrid *)canvas;
    Batch out = {.canvas = canvas->next};
    if (grid->dots.count > 1)
        qsort(grid->dots.items, grid->dots.count, sizeof(Dot), compare_dots);
    for (size_t i = 0; i < grid->dots.count; i++) {
        const Dot *dot = &grid->dots.items[i];
        const size_t column = dot->cell % grid->columns, row = dot->cell / grid->columns;
        const Point at = {
            grid->bounds.x0 + ((double)column + (dot->x + 0.5) / PARTS_OF_A_CELL) * grid->cell,
            grid->bounds.y0 + ((double)row + (dot->y + 0.5) / PARTS_OF_A_CELL) * grid->cell, 0};
        if (!batch_add(&out, (Line){at, at, 1, dot->color, false, false}))
            return false;
    }
    return batch_flush(&out);
}

static bool pass_polygon_on(Canvas *canvas, Polygon polygon) {
    return canvas->next->polygon(canvas->next, polygon);
}

Canvas *dots_filter(Pool *pool, Box bounds, double cell, Canvas *next) {
    DotGrid *grid =
        filter_new(pool, sizeof *grid, (Canvas){collect_dots, pass_polygon_on, pass_dots_on, next});
    if (!grid)
        return NULL;
    grid->pool = pool;
    grid->cell = fmax(cell, box_longer_side(bounds) / MOST_CELLS_A_SIDE);
    grid->bounds = box_grown(bounds, grid->cell);
    grid->columns = (size_t)((bounds.x1 - bounds.x0) / grid->cell) + 4;
    const size_t rows = (size_t)((bounds.y1 - bounds.y0) / grid->cell) + 4;
    grid->taken = pool_zeroed(pool, grid->columns * rows / 8 + 1, 1);
    return grid->taken ? &grid->canvas : NULL;
}
