/* Random numbers and hashes, the same on every platform. Seeds are part of a grammar's meaning,
 * so nothing here may change. The mixing function is SplitMix64's. */
#pragma once

#include <stdint.h>
#include <string.h>

typedef struct Random {
    uint64_t state;
} Random;

#define GOLDEN_GAMMA UINT64_C(0x9E3779B97F4A7C15)

static inline uint64_t hash_mix(uint64_t x) {
    x = (x ^ x >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    x = (x ^ x >> 27) * UINT64_C(0x94D049BB133111EB);
    return x ^ x >> 31;
}

static inline uint64_t hash_add(uint64_t hash, uint64_t value) {
    return hash_mix(hash + (value + 1) * GOLDEN_GAMMA);
}

static inline uint64_t double_bits(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* The stream of numbers that belongs to `key` on one occasion, such as a rewriting step. */
static inline Random random_for(uint64_t key, uint64_t occasion) {
    return (Random){hash_add(key, occasion)};
}

/* The key of the `place`th thing that a stream gives rise to. */
static inline uint64_t random_child_key(Random parent, uint64_t place) {
    return parent.state + (place + 1) * UINT64_C(0xD1B54A32D192ED03);
}

/* In [0, 1). */
static inline double random_unit(Random *random) {
    random->state += GOLDEN_GAMMA;
    return (double)(int64_t)(hash_mix(random->state) >> 11) * 0x1p-53;
}
