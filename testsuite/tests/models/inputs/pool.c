#include "pool.h"

#include <stdlib.h>
#include <string.h>

enum {
    GAP = 32
};

struct pool pool;

void pool_open(uint8_t poison)
{
    pool.poison = poison;
    pool.used = GAP;
    memset(pool.bytes, poison, POOL_SIZE);
}

struct block *pool_block_at(int64_t address)
{
    size_t offset = (uintptr_t)address - (uintptr_t)pool.bytes;
    for (size_t nth = 0; offset < pool.used && nth < pool.block_count; nth++)
        if (offset >= pool.blocks[nth].start && offset <= pool.blocks[nth].end)
            return &pool.blocks[nth];
    return NULL;
}

void *room(size_t size)
{
    size_t start = pool.used;
    pool.used += (size / GAP + 2) * GAP;
    if (pool.used > POOL_SIZE || pool.block_count == MOST_BLOCKS)
        abort();
    pool.blocks[pool.block_count++] = (struct block){start, start + size, false};
    return pool.bytes + start;
}

void *copy_of(const void *bytes, size_t size)
{
    return memcpy(room(size), bytes, size);
}
