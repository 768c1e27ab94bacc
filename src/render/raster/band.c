#include "render/raster/band.h"

enum { SAMPLES = SAMPLE_ROWS * SAMPLES_ACROSS };

static inline unsigned count_bits(uint64_t bits) {
    bits -= bits >> 1 & UINT64_C(0x5555555555555555);
    bits = (bits & UINT64_C(0x3333333333333333)) + (bits >> 2 & UINT64_C(0x3333333333333333));
    return (unsigned)(((bits + (bits >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F)) *
                          UINT64_C(0x0101010101010101) >>
                      56);
}

/* Red and blue are mixed in one multiplication. */
static inline Color mean_of(Color a, unsigned of_a, Color b, unsigned of_b) {
    const unsigned share = 256 * of_a / (of_a + of_b), rest = 256 - share;
    return (((a & 0xFF00FF) * share + (b & 0xFF00FF) * rest + 0x800080) >> 8 & 0xFF00FF) |
           (((a & 0xFF00) * share + (b & 0xFF00) * rest + 0x8000) >> 8 & 0xFF00);
}

/* The mean colour of the inked samples among these. There is at least one. */
static inline Color color_of(const Cell *cell, uint64_t samples) {
    const uint64_t upper = cell->on_top & samples, lower = cell->inked & ~cell->on_top & samples;
    return !lower   ? cell->top
           : !upper ? cell->under
                    : mean_of(cell->top, count_bits(upper), cell->under, count_bits(lower));
}

static inline void paint(Cell *cell, uint64_t samples, Color color) {
    if (color != cell->top) {
        if (cell->inked & ~samples)
            cell->under = color_of(cell, ~samples);
        cell->top = color;
        cell->on_top = 0;
    }
    cell->on_top |= samples;
    cell->inked |= samples;
}

void band_paint_row(Band *band, size_t row, Color color) {
    Cell *cells = band->cells + (row - band->top) * band->width;
    uint64_t samples = 0, *changes = band->changes;
    const size_t right = band->right / SAMPLES_ACROSS;
    for (size_t x = band->left / SAMPLES_ACROSS; x <= right; x++) {
        samples ^= changes[x];
        changes[x] = 0;
        if (samples)
            paint(&cells[x], samples, color);
    }
    changes[right + 1] = 0;
    band->left = SIZE_MAX;
    band->right = 0;
}

bool band_is_full(const Band *band, Box box, Color color) {
    if (!(box.x0 >= 0 && box.x1 < (double)band->width && box.y0 >= (double)band->top &&
          box.y1 < (double)(band->top + band->rows)))
        return false;
    for (int32_t y = (int32_t)box.y0; y <= (int32_t)box.y1; y++) {
        const Cell *cells = band->cells + ((size_t)y - band->top) * band->width;
        for (int32_t x = (int32_t)box.x0; x <= (int32_t)box.x1; x++)
            if (cells[x].on_top != UINT64_MAX || cells[x].top != color)
                return false;
    }
    return true;
}

void band_resolve(const Band *band, Color background, Image *image) {
    uint32_t *out = image->pixels + band->top * band->width;
    const uint32_t blank = background == NO_COLOR ? 0 : OPAQUE | background;
    for (const Cell *cell = band->cells, *end = cell + band->rows * band->width; cell < end;
         cell++) {
        if (!cell->inked) {
            *out++ = blank;
            continue;
        }
        const unsigned inked = count_bits(cell->inked);
        const Color color = color_of(cell, UINT64_MAX) & ~OPAQUE;
        *out++ = blank ? OPAQUE | mean_of(color, inked, background, SAMPLES - inked)
                       : (255 * inked + SAMPLES / 2) / SAMPLES << 24 | color;
    }
}
