/*
 * Numbers the definitions or the uses of registers so that each register has one range of bits,
 * which a write kills a word at a time. Only the registers that carry a value between blocks
 * take part in solving. They come first; the others matter only while a block is replayed.
 */
#ifndef DFA_DATAFLOW_LIVENESS_RANGES_H
#define DFA_DATAFLOW_LIVENESS_RANGES_H

#include "dataflow/solver/genkill.h"

/* Chains are quadratic at worst. A function with more links than this is too large. */
enum {
    MOST_CHAIN_LINKS = 1 << 22
};

struct register_ranges {
    uint32_t *first, *end; /* by variable */
    uint32_t carried_bits, bit_count;
};

/* `sizes` is by variable. Each range starts out empty, and ranges_take fills it. */
struct register_ranges ranges_reserve(struct arena *arena, const struct ir_function *function,
                                      const uint32_t *sizes);

static inline uint32_t ranges_take(struct register_ranges *ranges, uint32_t var)
{
    return ranges->end[var]++;
}

void ranges_clear(const struct register_ranges *ranges, uint32_t var, uint64_t *bits);

#define RANGE_EACH(bit, ranges, var, bits)                                                         \
    for (uint32_t bit = bits_next(bits, (ranges)->end[var], (ranges)->first[var]);                 \
         (bit) < (ranges)->end[var]; (bit) = bits_next(bits, (ranges)->end[var], (bit) + 1))

#endif
