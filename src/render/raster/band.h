/* Inside the rasteriser. raster.c cuts shapes into spans of samples, and band.c paints those. */
#pragma once

#include "render/raster/raster.h"

/* A pixel's samples lie in 16 rows of 4. Each row is shifted by its own amount, so that no two
 * samples share a column. */
enum { SAMPLE_ROWS = 16, SAMPLES_ACROSS = 4 };

/* A bit for each sample. Only the last colour is kept apart from the mean of the others. */
typedef struct Cell {
    uint64_t inked, on_top;
    Color top, under;
} Cell;

typedef struct Band {
    Cell *cells;
    size_t width, top, rows;
    uint64_t *changes; /* for the row of pixels in hand: how each one's samples differ from its left
                          neighbour's */
    size_t left, right; /* the samples between which there are any */
    double edge;        /* the width */
} Band;

/* The first sample of a row that lies at x or right of it. */
HOT size_t band_sample_at(const Band *band, double x, double shift) {
    const double right = x > 0 ? x : 0;
    return (size_t)(int32_t)((right < band->edge ? right : band->edge) * SAMPLES_ACROSS + shift);
}

HOT void band_toggle(uint64_t *changes, size_t sample, uint64_t whole) {
    const uint64_t after = whole << sample % SAMPLES_ACROSS & whole;
    changes[sample / SAMPLES_ACROSS] ^= after;
    changes[sample / SAMPLES_ACROSS + 1] ^= whole ^ after;
}

/* A shape covers this row of samples between two x, in pixels. */
HOT void band_add_span(Band *band, size_t sample_row, double from, double to) {
    enum { STRIDE = 7 }; /* spreads the rows' shifts evenly */
    const size_t row = sample_row % SAMPLE_ROWS;
    const double shift = ((double)(int32_t)(row * STRIDE % SAMPLE_ROWS) + 0.5) / SAMPLE_ROWS;
    const size_t first = band_sample_at(band, from, shift), end = band_sample_at(band, to, shift);
    if (first >= end)
        return;
    band->left = first < band->left ? first : band->left;
    band->right = end > band->right ? end : band->right;
    band_toggle(band->changes, first, UINT64_C(0xF) << SAMPLES_ACROSS * row);
    band_toggle(band->changes, end, UINT64_C(0xF) << SAMPLES_ACROSS * row);
}

/* Paints the spans so far, in this row of the image. */
void band_paint_row(Band *band, size_t row, Color color);
/* Whether painting a small box of pixels would change nothing. */
bool band_is_full(const Band *band, Box box, Color color);
void band_resolve(const Band *band, Color background, Image *image);
