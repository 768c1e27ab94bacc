#include "render/raster/quantize.h"

#include <math.h>

enum { BINS = 1 << 18 }; /* six bits of each channel */

typedef struct Bin {
    uint32_t count;
    Color color; /* the first that fell in it */
} Bin;

/* A stretch of the bins that are in use. */
typedef struct Group {
    size_t first, end;
    double mean[3], error;
    int widest; /* channel */
} Group;

struct Quantizer {
    Bin bins[BINS];
    uint16_t found[BINS]; /* the answer for a bin, plus 1 */
    const Color *chosen;
    size_t chosen_count;
};

static size_t bin_of(Color color) {
    return (color >> 6 & 0x3F000) | (color >> 4 & 0xFC0) | (color >> 2 & 0x3F);
}

Quantizer *quantizer_open(Pool *pool) {
    return pool_zeroed(pool, 1, sizeof(Quantizer));
}

void quantizer_count(Quantizer *quantizer, Color color) {
    Bin *bin = &quantizer->bins[bin_of(color)];
    if (bin->count++ == 0)
        bin->color = color;
}

/* A common colour weighs more, but not so much more that a small flower loses its own. */
static Group group_of(const Bin *bins, size_t first, size_t end) {
    Group group = {.first = first, .end = end};
    double weight = 0, sums[3] = {0}, squares[3] = {0}, errors[3];
    for (const Bin *bin = bins + first; bin < bins + end; bin++) {
        const double own = sqrt(bin->count);
        weight += own;
        for (int i = 0; i < 3; i++) {
            sums[i] += own * color_channel(bin->color, i);
            squares[i] += own * color_channel(bin->color, i) * color_channel(bin->color, i);
        }
    }
    for (int i = 0; i < 3; i++) {
        group.mean[i] = sums[i] / weight;
        errors[i] = squares[i] - sums[i] * group.mean[i];
        group.error += end - first > 1 ? errors[i] : 0;
        group.widest = errors[i] > errors[group.widest] ? i : group.widest;
    }
    return group;
}

/* Moves the bins that are below the mean to the front, and returns their end. */
static size_t split(Bin *bins, const Group *group) {
    size_t middle = group->first;
    for (size_t i = group->first; i < group->end; i++) {
        const Bin bin = bins[i];
        if (color_channel(bin.color, group->widest) < group->mean[group->widest]) {
            bins[i] = bins[middle];
            bins[middle++] = bin;
        }
    }
    return middle;
}

size_t quantizer_choose(Quantizer *quantizer, Color *chosen, size_t most) {
    Bin *bins = quantizer->bins;
    size_t used = 0, count = 1;
    for (size_t i = 0; i < BINS; i++)
        if (bins[i].count > 0)
            bins[used++] = bins[i];
    if (used == 0)
        bins[used++] = (Bin){1, 0};
    Group groups[MOST_QUANTIZED] = {group_of(bins, 0, used)};
    for (; count < most && count < used; count++) {
        Group *worst = groups;
        for (Group *group = groups; group < groups + count; group++)
            worst = group->error > worst->error ? group : worst;
        const size_t middle = split(bins, worst);
        groups[count] = group_of(bins, middle, worst->end);
        *worst = group_of(bins, worst->first, middle);
    }
    for (size_t i = 0; i < count; i++)
        chosen[i] = (Color)(lround(groups[i].mean[0]) << 16 | lround(groups[i].mean[1]) << 8 |
                            lround(groups[i].mean[2]));
    quantizer->chosen = chosen;
    return quantizer->chosen_count = count;
}

size_t quantizer_find(Quantizer *quantizer, Color color) {
    uint16_t *found = &quantizer->found[bin_of(color)];
    if (*found == 0)
        *found = (uint16_t)(1 + color_nearest(color, quantizer->chosen, quantizer->chosen_count));
    return *found - 1U;
}
