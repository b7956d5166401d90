/* A hash table from 64-bit keys to nonzero 32-bit numbers, in an arena. A zeroed one is empty. */
#ifndef DFA_SUPPORT_TABLE_H
#define DFA_SUPPORT_TABLE_H

#include <stdint.h>

#include "support/arena.h"

struct table_entry {
    uint64_t key;
    uint32_t number;
};

struct table {
    struct table_entry *entries;
    uint32_t count, capacity;
};

/* The number stored under a key, or 0. */
uint32_t table_find(const struct table *table, uint64_t key);

/* Where a key's number is stored; it reads 0 for a new key. Valid until the next call. */
uint32_t *table_slot(struct arena *arena, struct table *table, uint64_t key);

/* `hash` must come from this function, or be a constant: (a, b) and (b, a) give the same. */
static inline uint64_t hash_mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ hash >> 29;
}

uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t size);

/* Null counts as empty. */
static inline uint64_t hash_string(uint64_t seed, const char *string)
{
    return hash_bytes(seed, string, string ? strlen(string) : 0);
}

#endif
