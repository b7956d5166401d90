#include "dataflow/liveness/ranges.h"

static void reserve(struct register_ranges *ranges, const struct ir_function *function,
                    const uint32_t *sizes, bool carried)
{
    for (uint32_t var = 0; var < function->var_count; var++) {
        if ((function->vars[var].carried != IR_NONE) == carried) {
            ranges->first[var] = ranges->end[var] = ranges->bit_count;
            ranges->bit_count += sizes[var];
        }
    }
}

struct register_ranges ranges_reserve(struct arena *arena, const struct ir_function *function,
                                      const uint32_t *sizes)
{
    struct register_ranges ranges = {.first = ARENA_RAW(arena, uint32_t, function->var_count),
                                     .end = ARENA_RAW(arena, uint32_t, function->var_count)};
    reserve(&ranges, function, sizes, true);
    ranges.carried_bits = ranges.bit_count;
    reserve(&ranges, function, sizes, false);
    return ranges;
}

void ranges_clear(const struct register_ranges *ranges, uint32_t var, uint64_t *bits)
{
    RANGE_EACH (bit, ranges, var, bits)
        bits_clear(bits, bit);
}
