#include "base/index.h"

#include <string.h>

static void insert(Index *index, IndexSlot slot) {
    size_t position = slot.hash & (index->capacity - 1);
    while (index->slots[position].item_plus_one != 0)
        position = (position + 1) & (index->capacity - 1);
    index->slots[position] = slot;
    index->count++;
}

bool index_add(Pool *pool, Index *index, uint64_t hash, size_t item) {
    if (item >= UINT32_MAX)
        return job_overrun(pool->job, LIMIT_MEMORY);
    if (2 * index->count >= index->capacity) {
        Index larger = {.capacity = index->capacity ? 2 * index->capacity : 32};
        larger.slots = pool_zeroed(pool, larger.capacity, sizeof *larger.slots);
        if (!larger.slots)
            return false;
        for (size_t i = 0; i < index->capacity; i++)
            if (index->slots[i].item_plus_one != 0)
                insert(&larger, index->slots[i]);
        pool_free(pool, index->slots);
        *index = larger;
    }
    insert(index, (IndexSlot){(uint32_t)hash, (uint32_t)item + 1});
    return true;
}

void index_clear(Index *index) {
    if (index->count > 0)
        memset(index->slots, 0, index->capacity * sizeof *index->slots);
    index->count = 0;
}
