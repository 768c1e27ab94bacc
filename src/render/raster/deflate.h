/* Compression in zlib's format (RFC 1950 and 1951): repeats, then Huffman codes. */
#pragma once

#include "base/pool.h"

typedef struct Deflater Deflater;

/* `write` gets the compressed bytes, a block at a time. */
Deflater *deflate_open(Pool *pool, void (*write)(void *user, const uint8_t *bytes, size_t size),
                       void *user);
void deflate_add(Deflater *deflater, const uint8_t *bytes, size_t size);
void deflate_finish(Deflater *deflater);

enum { MOST_CODES = 288 };

typedef struct Huffman {
    uint32_t counts[MOST_CODES];
    uint8_t lengths[MOST_CODES];
    uint16_t codes[MOST_CODES]; /* with the first bit lowest */
} Huffman;

/* From the counts, gives the first `symbols` a complete code of at most `longest` bits. */
void huffman_build(Huffman *huffman, size_t symbols, unsigned longest);
