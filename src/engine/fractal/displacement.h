/* The random offsets of midpoint displacement. Each depends only on the seed, the step and the
 * point's place at that step, so later steps and other amplitudes leave it as it is. */
#pragma once

#include "language/grammar/grammar.h"

#include <math.h>

typedef struct Displacement {
    uint64_t key;
    double amplitude;
} Displacement;

/* Steps count from 1. */
static inline Displacement displacement_of_step(const Grammar *grammar, size_t step) {
    const Settings *settings = &grammar->settings;
    return (Displacement){random_for(grammar->seed, step).state,
                          settings->amplitude / pow(2, (double)(step - 1) * settings->roughness)};
}

static inline double displacement_at(Displacement displacement, uint64_t place) {
    Random random = {displacement.key + place * GOLDEN_GAMMA};
    return displacement.amplitude * (2 * random_unit(&random) - 1);
}
