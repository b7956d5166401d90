#include "support/table.h"

enum {
    FIRST_CAPACITY = 32
};

static struct table_entry *probe(const struct table *table, uint64_t key)
{
    uint32_t mask = table->capacity - 1;
    uint32_t index = (uint32_t)(key * UINT64_C(0x9e3779b97f4a7c15) >> 32) & mask;
    while (table->entries[index].number && table->entries[index].key != key)
        index = (index + 1) & mask;
    return &table->entries[index];
}

static void grow(struct arena *arena, struct table *table)
{
    struct table old = *table;
    table->capacity = old.capacity ? old.capacity * 4 : FIRST_CAPACITY;
    table->entries = ARENA_NEW(arena, struct table_entry, table->capacity);
    for (uint32_t index = 0; index < old.capacity; index++)
        if (old.entries[index].number)
            *probe(table, old.entries[index].key) = old.entries[index];
}

uint32_t table_find(const struct table *table, uint64_t key)
{
    return table->capacity ? probe(table, key)->number : 0;
}

uint32_t *table_slot(struct arena *arena, struct table *table, uint64_t key)
{
    if (table->count * 2 >= table->capacity)
        grow(arena, table);
    struct table_entry *entry = probe(table, key);
    if (!entry->number) {
        entry->key = key;
        table->count++;
    }
    return &entry->number;
}

uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t size)
{
    const char *next = bytes;
    uint64_t hash = hash_mix(seed, size + 1), word = 0;
    for (; size >= sizeof word; size -= sizeof word, next += sizeof word) {
        memcpy(&word, next, sizeof word);
        hash = hash_mix(hash, word);
    }
    word = 0;
    if (size)
        memcpy(&word, next, size);
    return hash_mix(hash_mix(hash, word), 1);
}
