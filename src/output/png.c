/* A heightmap as a 16-bit grey PNG. The low bytes of a fractal are noise, so the rows are stored
 * and not compressed, each in chunks of its own. */
#include "output/format.h"

#include <string.h>

enum { LARGEST_BLOCK = 65535, BLOCK_HEADER = 5, CRC_TABLES = 4 };

typedef struct Png {
    Sink *sink;
    uint32_t crc_tables[CRC_TABLES][256]; /* table k: a byte followed by k zero bytes */
    uint32_t crc, adler_low, adler_high;
} Png;

static void make_crc_tables(Png *png) {
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (int bit = 1; bit <= 8 * CRC_TABLES; bit++) {
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
            if (bit % 8 == 0)
                png->crc_tables[bit / 8 - 1][byte] = crc;
        }
    }
}

static void write_checked(Png *png, const uint8_t *bytes, size_t size) {
    uint32_t(*table)[256] = png->crc_tables;
    uint32_t crc = png->crc;
    size_t i = 0;
    for (; i + 4 <= size; i += 4)
        crc = table[3][(crc ^ bytes[i]) & 0xFF] ^ table[2][(crc >> 8 ^ bytes[i + 1]) & 0xFF] ^
              table[1][(crc >> 16 ^ bytes[i + 2]) & 0xFF] ^ table[0][crc >> 24 ^ bytes[i + 3]];
    for (; i < size; i++)
        crc = table[0][(crc ^ bytes[i]) & 0xFF] ^ crc >> 8;
    png->crc = crc;
    sink_bytes(png->sink, bytes, size);
}

static void put_number(uint8_t *out, size_t number) {
    for (int i = 0; i < 4; i++)
        out[i] = (uint8_t)(number >> (24 - 8 * i));
}

static void write_chunk(Png *png, const char *type, const uint8_t *data, size_t size) {
    uint8_t number[4];
    put_number(number, size);
    sink_bytes(png->sink, number, sizeof number);
    png->crc = UINT32_MAX;
    write_checked(png, (const uint8_t *)type, 4);
    write_checked(png, data, size);
    put_number(number, ~png->crc);
    sink_bytes(png->sink, number, sizeof number);
}

/* One stored block of the deflate stream. `block` has room for its header before the data. */
static void write_block(Png *png, uint8_t *block, size_t size) {
    uint64_t low = png->adler_low, high = png->adler_high;
    for (size_t i = 0; i < size; i++) {
        low += block[BLOCK_HEADER + i];
        high += low;
    }
    png->adler_low = (uint32_t)(low % 65521);
    png->adler_high = (uint32_t)(high % 65521);
    const uint8_t header[BLOCK_HEADER] = {0, (uint8_t)size, (uint8_t)(size >> 8), (uint8_t)~size,
                                          (uint8_t)(~size >> 8)};
    memcpy(block, header, sizeof header);
    write_chunk(png, "IDAT", block, BLOCK_HEADER + size);
}

static void write_row(Png *png, const Heightfield *field, size_t row, uint8_t *block) {
    uint8_t *data = block + BLOCK_HEADER;
    size_t size = 0;
    data[size++] = 0; /* no filter */
    for (size_t column = 0; column < field->side; column++) {
        const unsigned grey =
            (unsigned)(heightfield_share(field, field->heights[row * field->side + column]) *
                           65535 +
                       0.5);
        if (size + 2 > LARGEST_BLOCK) {
            write_block(png, block, size);
            size = 0;
        }
        data[size++] = (uint8_t)(grey >> 8);
        data[size++] = (uint8_t)grey;
    }
    write_block(png, block, size);
}

bool png_write_heights(Pool *pool, Sink *sink, const Heightfield *field, const char *title) {
    (void)title;
    Png png = {.sink = sink, .adler_low = 1};
    uint8_t *block = pool_resize(pool, NULL, BLOCK_HEADER + LARGEST_BLOCK, 1);
    if (!block)
        return false;
    make_crc_tables(&png);
    uint8_t header[13] = {[8] = 16}; /* bits; the zeros after it mean plain grey */
    put_number(header, field->side);
    put_number(header + 4, field->side);
    sink_text(sink, "\x89PNG\r\n\x1A\n");
    write_chunk(&png, "IHDR", header, sizeof header);
    write_chunk(&png, "IDAT", (const uint8_t[]){0x78, 0x01}, 2); /* zlib's header */
    for (size_t row = 0;
         row < field->side && job_progress(pool->job, (double)row, (double)field->side) &&
         job_ok(pool->job);
         row++)
        write_row(&png, field, row, block);
    uint8_t trailer[BLOCK_HEADER + 4] = {1, 0, 0, 0xFF,
                                         0xFF}; /* an empty last block, then the checksum */
    put_number(trailer + BLOCK_HEADER, png.adler_high << 16 | png.adler_low);
    write_chunk(&png, "IDAT", trailer, sizeof trailer);
    write_chunk(&png, "IEND", trailer, 0);
    return job_ok(pool->job);
}
