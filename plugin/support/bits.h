/* Dense bit vectors: plain arrays of words, whose length the owner keeps. */
#ifndef DFA_SUPPORT_BITS_H
#define DFA_SUPPORT_BITS_H

#include <stdbool.h>
#include <stdint.h>

#include "support/arena.h"

enum {
    WORD_BITS = 64
};

static inline uint32_t bits_words(uint32_t bit_count)
{
    return (bit_count + WORD_BITS - 1) / WORD_BITS;
}

static inline uint64_t *bits_new(struct arena *arena, uint32_t bit_count)
{
    return ARENA_NEW(arena, uint64_t, bits_words(bit_count));
}

static inline bool bits_test(const uint64_t *bits, uint32_t index)
{
    return bits[index / WORD_BITS] >> index % WORD_BITS & 1;
}

static inline void bits_set(uint64_t *bits, uint32_t index)
{
    bits[index / WORD_BITS] |= UINT64_C(1) << index % WORD_BITS;
}

static inline void bits_clear(uint64_t *bits, uint32_t index)
{
    bits[index / WORD_BITS] &= ~(UINT64_C(1) << index % WORD_BITS);
}

/* Sets a bit, and says whether it was clear. */
static inline bool bits_add(uint64_t *bits, uint32_t index)
{
    bool was_clear = !bits_test(bits, index);
    bits_set(bits, index);
    return was_clear;
}

/* The first set bit at or after `from`, or `bit_count` if there is none. */
static inline uint32_t bits_next(const uint64_t *bits, uint32_t bit_count, uint32_t from)
{
    while (from < bit_count) {
        uint64_t rest = bits[from / WORD_BITS] >> from % WORD_BITS;
        if (rest) {
            from += (uint32_t)__builtin_ctzll(rest);
            return from < bit_count ? from : bit_count;
        }
        from = (from / WORD_BITS + 1) * WORD_BITS;
    }
    return bit_count;
}

#define BITS_EACH(index, bits, bit_count)                                                          \
    for (uint32_t index = bits_next(bits, bit_count, 0); (index) < (bit_count);                    \
         (index) = bits_next(bits, bit_count, (index) + 1))

/* Both update in place and say whether anything changed. */
static inline bool bits_unite(uint64_t *into, const uint64_t *from, uint32_t words)
{
    uint64_t changed = 0;
    for (uint32_t word = 0; word < words; word++) {
        changed |= from[word] & ~into[word];
        into[word] |= from[word];
    }
    return changed != 0;
}

static inline bool bits_intersect(uint64_t *into, const uint64_t *from, uint32_t words)
{
    uint64_t changed = 0;
    for (uint32_t word = 0; word < words; word++) {
        changed |= into[word] & ~from[word];
        into[word] &= from[word];
    }
    return changed != 0;
}

#endif
