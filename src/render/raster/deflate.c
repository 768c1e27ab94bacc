#include "render/raster/deflate.h"

#include <string.h>

enum { WINDOW = 1 << 15, BLOCK = 4 * WINDOW, HASH_BITS = 15 };
enum { SHORTEST = 4, LONGEST = 258, MOST_TRIES = 6, MOST_NOTED = 12 };
enum { END_OF_BLOCK = 256, LITERAL_CODES = 286, DISTANCE_CODES = 30, LENGTH_CODES = 19 };

/* A literal byte, if the distance is 0; else a repeat of that length. */
typedef struct Token {
    uint16_t value, distance;
} Token;

/* A symbol, and the bits that follow its code. */
typedef struct Coded {
    unsigned symbol, bits, extra;
} Coded;

struct Deflater {
    void (*write)(void *user, const uint8_t *bytes, size_t size);
    void *user;
    uint32_t adler_low, adler_high;
    size_t size; /* of the text, whose first WINDOW bytes are done with */
    uint8_t text[WINDOW + BLOCK + sizeof(uint64_t)];
    size_t start;                    /* of the bytes in it that were ever given */
    uint32_t latest[1 << HASH_BITS]; /* by hash: the last place with these four bytes, or 0 */
    uint32_t earlier[WINDOW];        /* by place: the one before it */

    size_t token_count;
    Huffman literals, distances;

    size_t out_size;
    uint64_t bits;
    unsigned bit_count;
    Token tokens[BLOCK]; /* these two need not start as zeros */
    uint8_t out[3 * BLOCK];
};

HOT void put_bits(Deflater *deflater, unsigned value, unsigned count) {
    deflater->bits |= (uint64_t)value << deflater->bit_count;
    for (deflater->bit_count += count; deflater->bit_count >= 8;
         deflater->bit_count -= 8, deflater->bits >>= 8)
        deflater->out[deflater->out_size++] = (uint8_t)deflater->bits;
}

HOT void put_coded(Deflater *deflater, const Huffman *huffman, Coded coded) {
    const unsigned length = huffman->lengths[coded.symbol];
    put_bits(deflater, huffman->codes[coded.symbol] | coded.extra << length, length + coded.bits);
}

/* Lengths and distances are coded like floating point, with 2^precision symbols to each octave. */
HOT Coded code_number(unsigned number, unsigned precision, unsigned first_symbol) {
    unsigned bits = 0;
    while (number >> bits >= 2U << precision)
        bits++;
    return (Coded){first_symbol + (bits << precision) + (number >> bits), bits,
                   number & ((1U << bits) - 1)};
}

HOT Coded code_length(unsigned length) {
    return length == LONGEST ? (Coded){LITERAL_CODES - 1, 0, 0}
                             : code_number(length - 3, 2, END_OF_BLOCK + 1);
}

HOT uint32_t note_place(Deflater *deflater, size_t place) {
    const uint8_t *bytes = deflater->text + place;
    const uint32_t four =
        bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
    uint32_t *latest = &deflater->latest[four * 0x9E3779B1U >> (32 - HASH_BITS)];
    const uint32_t earlier = deflater->earlier[place % WINDOW] = *latest;
    *latest = (uint32_t)place;
    return earlier;
}

HOT size_t common_length(const uint8_t *a, const uint8_t *b, size_t most) {
    size_t length = 0;
    while (length + 8 <= most && memcmp(a + length, b + length, 8) == 0)
        length += 8;
    while (length < most && a[length] == b[length])
        length++;
    return length;
}

HOT Token find_repeat(Deflater *deflater, size_t place) {
    const uint8_t *here = deflater->text + place;
    const size_t left = deflater->size - place, most = left < LONGEST ? left : LONGEST;
    Token best = {SHORTEST - 1, 0};
    if (left < SHORTEST)
        return best;
    size_t other = note_place(deflater, place);
    for (int tries = 0; tries < MOST_TRIES && other + WINDOW > place && other >= deflater->start &&
                        best.value < most;
         tries++) {
        const uint8_t *there = deflater->text + other;
        const size_t length =
            there[best.value] == here[best.value] ? common_length(there, here, most) : 0;
        if (length > best.value)
            best = (Token){(uint16_t)length, (uint16_t)(place - other)};
        other = deflater->earlier[other % WINDOW];
    }
    return best;
}

static void find_tokens(Deflater *deflater) {
    memset(deflater->literals.counts, 0, sizeof deflater->literals.counts);
    memset(deflater->distances.counts, 0, sizeof deflater->distances.counts);
    deflater->token_count = 0;
    for (size_t place = WINDOW; place < deflater->size;) {
        Token token = find_repeat(deflater, place);
        if (token.distance == 0) {
            deflater->literals.counts[token.value = deflater->text[place++]]++;
        } else {
            deflater->literals.counts[code_length(token.value).symbol]++;
            deflater->distances.counts[code_number(token.distance - 1U, 1, 0).symbol]++;
            /* Of a long repeat, which is mostly background, only the end is worth finding again. */
            const size_t end = place + token.value;
            for (place = token.value > MOST_NOTED ? end - SHORTEST : place + 1; place < end;
                 place++)
                if (place + SHORTEST <= deflater->size)
                    note_place(deflater, place);
        }
        deflater->tokens[deflater->token_count++] = token;
    }
    deflater->literals.counts[END_OF_BLOCK]++;
}

/* The lengths of both codes are themselves coded, with runs of zeros shortened. */
static void put_codes(Deflater *deflater) {
    static const uint8_t order[LENGTH_CODES] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                11, 4,  12, 3, 13, 2, 14, 1, 15};
    uint8_t lengths[LITERAL_CODES + DISTANCE_CODES];
    memcpy(lengths, deflater->literals.lengths, LITERAL_CODES);
    memcpy(lengths + LITERAL_CODES, deflater->distances.lengths, DISTANCE_CODES);
    Coded coded[sizeof lengths];
    Huffman huffman = {0};
    size_t count = 0;
    for (unsigned i = 0, zeros; i < sizeof lengths; i += zeros < 3 ? 1 : zeros) {
        for (zeros = 0; i + zeros < sizeof lengths && lengths[i + zeros] == 0 && zeros < 138;)
            zeros++;
        coded[count] = zeros < 3    ? (Coded){lengths[i], 0, 0}
                       : zeros < 11 ? (Coded){17, 3, zeros - 3}
                                    : (Coded){18, 7, zeros - 11};
        huffman.counts[coded[count++].symbol]++;
    }
    huffman_build(&huffman, LENGTH_CODES, 7);
    put_bits(deflater, (LITERAL_CODES - 257) | (DISTANCE_CODES - 1) << 5 | (LENGTH_CODES - 4) << 10,
             14);
    for (size_t i = 0; i < LENGTH_CODES; i++)
        put_bits(deflater, huffman.lengths[order[i]], 3);
    for (size_t i = 0; i < count; i++)
        put_coded(deflater, &huffman, coded[i]);
}

static void add_to_checksum(Deflater *deflater) {
    uint64_t low = deflater->adler_low, high = deflater->adler_high;
    for (size_t i = WINDOW; i < deflater->size; i++)
        high += low += deflater->text[i];
    deflater->adler_low = (uint32_t)(low % 65521);
    deflater->adler_high = (uint32_t)(high % 65521);
}

static void put_block(Deflater *deflater, bool is_last) {
    add_to_checksum(deflater);
    find_tokens(deflater);
    huffman_build(&deflater->literals, LITERAL_CODES, 15);
    huffman_build(&deflater->distances, DISTANCE_CODES, 15);
    put_bits(deflater, is_last ? 5 : 4, 3); /* with codes of its own */
    put_codes(deflater);
    for (const Token *token = deflater->tokens; token < deflater->tokens + deflater->token_count;
         token++) {
        put_coded(deflater, &deflater->literals,
                  token->distance ? code_length(token->value) : (Coded){token->value, 0, 0});
        if (token->distance)
            put_coded(deflater, &deflater->distances, code_number(token->distance - 1U, 1, 0));
    }
    put_coded(deflater, &deflater->literals, (Coded){END_OF_BLOCK, 0, 0});
}

static void slide_places(uint32_t *places, size_t count) {
    for (size_t i = 0; i < count; i++)
        places[i] = places[i] > BLOCK ? places[i] - BLOCK : 0;
}

Deflater *deflate_open(Pool *pool, void (*write)(void *user, const uint8_t *bytes, size_t size),
                       void *user) {
    Deflater *deflater = pool_resize(pool, NULL, 1, sizeof *deflater);
    if (deflater) {
        memset(deflater, 0, offsetof(Deflater, tokens));
        deflater->write = write;
        deflater->user = user;
        deflater->adler_low = 1;
        deflater->size = deflater->start = WINDOW;
        put_bits(deflater, 0x5E78, 16); /* zlib's header */
    }
    return deflater;
}

void deflate_add(Deflater *deflater, const uint8_t *bytes, size_t size) {
    for (size_t piece; size > 0; bytes += piece, size -= piece) {
        if (deflater->size == WINDOW + BLOCK) {
            put_block(deflater, false);
            deflater->write(deflater->user, deflater->out, deflater->out_size);
            memcpy(deflater->text, deflater->text + BLOCK, WINDOW);
            slide_places(deflater->latest, COUNT_OF(deflater->latest));
            slide_places(deflater->earlier, COUNT_OF(deflater->earlier));
            deflater->out_size = 0;
            deflater->start = 1;
            deflater->size = WINDOW;
        }
        piece = size < WINDOW + BLOCK - deflater->size ? size : WINDOW + BLOCK - deflater->size;
        memcpy(deflater->text + deflater->size, bytes, piece);
        deflater->size += piece;
    }
}

void deflate_finish(Deflater *deflater) {
    put_block(deflater, true);
    put_bits(deflater, 0, (8 - deflater->bit_count) % 8);
    for (int shift = 24; shift >= 0; shift -= 8)
        put_bits(deflater, (deflater->adler_high << 16 | deflater->adler_low) >> shift & 0xFF, 8);
    deflater->write(deflater->user, deflater->out, deflater->out_size);
}
