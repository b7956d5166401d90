#include "support/array.h"

enum {
    FIRST_CAPACITY = 8
};

void *array_grown(struct arena *arena, const void *items, uint32_t *capacity, size_t item_size)
{
    uint32_t count = *capacity;
    *capacity = count ? count * 2 : FIRST_CAPACITY;
    void *grown = arena_take(arena, *capacity * item_size);
    return count ? memcpy(grown, items, count * item_size) : grown;
}
