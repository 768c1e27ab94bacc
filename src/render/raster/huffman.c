#include "render/raster/deflate.h"

#include <stdlib.h>
#include <string.h>

enum { SYMBOL_BITS = 9, LONGEST_CODE = 15 };

static int compare_leaves(const void *first, const void *second) {
    const uint64_t a = *(const uint64_t *)first, b = *(const uint64_t *)second;
    return (a > b) - (a < b);
}

/* Leaves come lightest first, and so do the nodes that join them, so two queues are enough. Returns
 * the greatest depth. */
static unsigned find_depths(const uint64_t *leaves, size_t count, unsigned halvings,
                            uint8_t *lengths) {
    uint64_t weights[2 * MOST_CODES];
    size_t parents[2 * MOST_CODES] = {0}, leaf = 0, node = count, end = count;
    unsigned depths[2 * MOST_CODES] = {0}, deepest = 0;
    for (size_t i = 0; i < count; i++)
        weights[i] = (leaves[i] >> (SYMBOL_BITS + halvings)) + (halvings > 0);
    for (; end + 1 < 2 * count; end++) {
        weights[end] = 0;
        for (int i = 0; i < 2; i++) {
            const size_t child =
                leaf < count && (node == end || weights[leaf] <= weights[node]) ? leaf++ : node++;
            weights[end] += weights[child];
            parents[child] = end;
        }
    }
    for (size_t i = end - 1; i-- > 0;) {
        depths[i] = depths[parents[i]] + 1;
        deepest = depths[i] > deepest ? depths[i] : deepest;
        if (i < count)
            lengths[leaves[i] % (1 << SYMBOL_BITS)] = (uint8_t)depths[i];
    }
    return deepest;
}

void huffman_build(Huffman *huffman, size_t symbols, unsigned longest) {
    uint64_t leaves[MOST_CODES] = {0};
    size_t count = 0;
    /* The first two always get a code, because a complete code needs two. */
    for (size_t i = 0; i < symbols; i++)
        if (huffman->counts[i] > 0 || i < 2)
            leaves[count++] = (uint64_t)huffman->counts[i] << SYMBOL_BITS | i;
    qsort(leaves, count, sizeof *leaves, compare_leaves);
    memset(huffman->lengths, 0, sizeof huffman->lengths);
    for (unsigned halvings = 0;
         count > 1 && find_depths(leaves, count, halvings, huffman->lengths) > longest;)
        halvings++;
    for (unsigned length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
        for (size_t i = 0; i < symbols; i++) {
            if (huffman->lengths[i] != length)
                continue;
            unsigned reversed = 0;
            for (unsigned bit = 0; bit < length; bit++)
                reversed = reversed << 1 | (code >> bit & 1);
            huffman->codes[i] = (uint16_t)reversed;
            code++;
        }
    }
}
