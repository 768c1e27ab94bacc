/* Moves a figure from a page of its own to its cell on a sheet, whose unit is a pixel. */
#include "render/filters/filter.h"

static Point moved(const Canvas *canvas, Point point) {
    const Point2 placed = place_point(&((const Filter *)canvas)->scene->cell, point);
    return (Point){placed.x, placed.y, 0};
}

static bool move_lines(Canvas *canvas, Line *lines, size_t count) {
    for (Line *line = lines; line < lines + count; line++) {
        line->from = moved(canvas, line->from);
        line->to = moved(canvas, line->to);
        line->width *= ((Filter *)canvas)->scene->line_width;
    }
    return canvas->next->lines(canvas->next, lines, count);
}

static bool move_polygon(Canvas *canvas, Polygon polygon) {
    for (size_t i = 0; i < polygon.count; i++)
        polygon.points[i] = moved(canvas, polygon.points[i]);
    return canvas->next->polygon(canvas->next, polygon);
}

static bool move_disc(Canvas *canvas, Disc disc) {
    disc.centre = moved(canvas, disc.centre);
    disc.radius *= ((Filter *)canvas)->scene->cell.scale.x;
    return canvas->next->disc(canvas->next, disc);
}

static bool applies(const Scene *scene) {
    return scene->cell.scale.x > 0;
}

const FilterKind CELL_FILTER = {.applies = applies,
                                .size = sizeof(Filter),
                                .lines = move_lines,
                                .polygon = move_polygon,
                                .disc = move_disc};
