#include "render/plot/plot.h"

#include "render/raster/quantize.h"

typedef struct Pens {
    Canvas canvas;
    Quantizer *quantizer;
    size_t count;
    Color colors[MOST_QUANTIZED];
} Pens;

/* With no next canvas it only counts. */
static Color pen_for(const Pens *pens, Color color) {
    if (pens->canvas.next)
        return pens->colors[quantizer_find(pens->quantizer, color)];
    quantizer_count(pens->quantizer, color);
    return color;
}

static bool recolor_lines(Canvas *canvas, Line *lines, size_t count) {
    for (size_t i = 0; i < count; i++)
        lines[i].color = pen_for((Pens *)canvas, lines[i].color);
    return !canvas->next || canvas->next->lines(canvas->next, lines, count);
}

static bool recolor_polygon(Canvas *canvas, Polygon polygon) {
    polygon.color = pen_for((Pens *)canvas, polygon.color);
    return !canvas->next || canvas->next->polygon(canvas->next, polygon);
}

static bool choose(Canvas *canvas) {
    Pens *pens = (Pens *)canvas;
    quantizer_choose(pens->quantizer, pens->colors, pens->count);
    return true;
}

Canvas *pens_counter(Pool *pool, size_t pens) {
    const Pens counter = {.canvas = {recolor_lines, recolor_polygon, choose, NULL},
                          .quantizer = quantizer_open(pool),
                          .count = pens};
    return counter.quantizer ? pool_copy(pool, &counter, 1, sizeof counter) : NULL;
}

Canvas *pens_filter(Pool *pool, const Canvas *counter, Canvas *next) {
    Pens *pens = next ? pool_copy(pool, counter, 1, sizeof *pens) : NULL;
    if (pens)
        pens->canvas = (Canvas){recolor_lines, recolor_polygon, NULL, next};
    return (Canvas *)pens;
}
