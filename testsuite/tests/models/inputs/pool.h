/* The memory that probes hand to the library. Each block starts out as poison, with more around it.
 */
#ifndef DFA_MODELS_POOL_H
#define DFA_MODELS_POOL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    POOL_SIZE = 1 << 16,
    MOST_BLOCKS = 1024
};

struct block {
    size_t start, end;
    bool is_kept; /* the library may still have its address */
};

struct pool {
    _Alignas(64) uint8_t bytes[POOL_SIZE];
    uint8_t before[POOL_SIZE]; /* as they were before the latest call */
    struct block blocks[MOST_BLOCKS];
    size_t used, block_count;
    uint8_t poison;
};

extern struct pool pool;

void pool_open(uint8_t poison);
/* The block that an address is in or just past, or null. */
struct block *pool_block_at(int64_t address);

void *room(size_t size);
void *copy_of(const void *bytes, size_t size);

#define UNSET(type) ((type *)room(sizeof(type)))
#define SET(type, ...) ((type *)copy_of(&(type){__VA_ARGS__}, sizeof(type)))
#define TEXT(literal) ((__typeof__((literal)[0]) *)copy_of(literal, sizeof(literal)))

#endif
