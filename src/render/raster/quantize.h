/* Chooses a few colours that stand for many, by splitting the box with the most error in two. */
#pragma once

#include "base/color.h"
#include "base/pool.h"

enum { MOST_QUANTIZED = 256 };

typedef struct Quantizer Quantizer;

Quantizer *quantizer_open(Pool *pool);
void quantizer_count(Quantizer *quantizer, Color color);
/* Returns how many it chose. */
size_t quantizer_choose(Quantizer *quantizer, Color *chosen, size_t most);
/* The place in `chosen` of the nearest. */
size_t quantizer_find(Quantizer *quantizer, Color color);
