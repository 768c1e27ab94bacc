/* Keeps the first dot to land in each cell of a grid, and passes them on by colour and row, which
 * makes the moves between them short. Memory is bounded by the grid. */
#include "render/filters/filter.h"

#include <stdlib.h>

enum { MOST_CELLS_A_SIDE = 2000, PARTS_OF_A_CELL = 256 };

typedef struct Dot {
    uint32_t cell;
    Color color;
    uint8_t x, y; /* within the cell */
} Dot;

typedef struct DotGrid {
    Filter filter;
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
        if (!ARRAY_PUSH(grid->filter.pool, &grid->dots, dot))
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
    Batch *out = &grid->filter.out;
    if (grid->dots.count > 1)
        qsort(grid->dots.items, grid->dots.count, sizeof(Dot), compare_dots);
    for (size_t i = 0; i < grid->dots.count; i++) {
        const Dot *dot = &grid->dots.items[i];
        const size_t column = dot->cell % grid->columns, row = dot->cell / grid->columns;
        const Point at = {
            grid->bounds.x0 + ((double)column + (dot->x + 0.5) / PARTS_OF_A_CELL) * grid->cell,
            grid->bounds.y0 + ((double)row + (dot->y + 0.5) / PARTS_OF_A_CELL) * grid->cell, 0};
        if (!batch_add(out, (Line){at, at, 1, dot->color, false, false}))
            return false;
    }
    return batch_flush(out);
}

static bool applies(const Scene *scene) {
    return scene->treatment.is_dots;
}

static bool open_grid(Filter *filter) {
    DotGrid *grid = (DotGrid *)filter;
    const Scene *scene = filter->scene;
    const Box window = scene->window;
    const double half_a_dot = fmax(scene->line_width, THINNEST_LINE) / 2 / scene->page.scale;
    grid->cell = fmax(fmax(half_a_dot, scene->detail / sqrt(2)),
                      box_longer_side(window) / MOST_CELLS_A_SIDE);
    grid->bounds = box_grown(window, grid->cell);
    grid->columns = (size_t)((window.x1 - window.x0) / grid->cell) + 4;
    const size_t rows = (size_t)((window.y1 - window.y0) / grid->cell) + 4;
    grid->taken = pool_zeroed(filter->pool, grid->columns * rows / 8 + 1, 1);
    return grid->taken != NULL;
}

/* They may all land in one cell. */
static double weigh(const Scene *scene, Load *load) {
    (void)scene;
    load->lines = load->is_most ? fmin(load->lines, MOST_CELLS_A_SIDE * MOST_CELLS_A_SIDE) : 0;
    return in_arrays(load, load->lines * sizeof(Dot));
}

const FilterKind DOTS_FILTER = {.applies = applies,
                                .size = sizeof(DotGrid),
                                .open = open_grid,
                                .lines = collect_dots,
                                .finish = pass_dots_on,
                                .weigh = weigh};
