#include "render/plot/pens.h"

#include "render/filters/filter.h"
#include "render/raster/quantize.h"

typedef struct Counter {
    Canvas canvas;
    Quantizer *quantizer;
    size_t count;
    Color colors[MOST_QUANTIZED];
} Counter;

/* The counter has no next canvas. */
static Color pen_for(const Canvas *canvas, Color color) {
    if (!canvas->next) {
        quantizer_count(((const Counter *)canvas)->quantizer, color);
        return color;
    }
    const Counter *counter = (const Counter *)((const Filter *)canvas)->scene->pens;
    return counter->colors[quantizer_find(counter->quantizer, color)];
}

static bool recolor_lines(Canvas *canvas, Line *lines, size_t count) {
    for (size_t i = 0; i < count; i++)
        lines[i].color = pen_for(canvas, lines[i].color);
    return !canvas->next || canvas->next->lines(canvas->next, lines, count);
}

static bool recolor_polygon(Canvas *canvas, Polygon polygon) {
    polygon.color = pen_for(canvas, polygon.color);
    return !canvas->next || canvas->next->polygon(canvas->next, polygon);
}

static bool recolor_disc(Canvas *canvas, Disc disc) {
    disc.color = pen_for(canvas, disc.color);
    return !canvas->next || canvas->next->disc(canvas->next, disc);
}

static bool choose(Canvas *canvas) {
    Counter *counter = (Counter *)canvas;
    quantizer_choose(counter->quantizer, counter->colors, counter->count);
    return true;
}

Canvas *pens_counter(Pool *pool, size_t pens) {
    const Counter counter = {.canvas = {recolor_lines, recolor_polygon, recolor_disc, choose, NULL},
                             .quantizer = quantizer_open(pool),
                             .count = pens};
    return counter.quantizer ? pool_copy(pool, &counter, 1, sizeof counter) : NULL;
}

static bool applies(const Scene *scene) {
    return scene->pens != NULL;
}

const FilterKind PENS_FILTER = {.applies = applies,
                                .size = sizeof(Filter),
                                .lines = recolor_lines,
                                .polygon = recolor_polygon,
                                .disc = recolor_disc};
