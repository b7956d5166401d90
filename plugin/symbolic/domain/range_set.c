#include "symbolic/domain/range_set.h"

#include <stdlib.h>

#include "support/table.h"

static int compare_intervals(const void *left, const void *right)
{
    const struct interval *a = left, *b = right;
    return (a->low > b->low) - (a->low < b->low);
}

struct range_set range_of_intervals(struct interval *items, uint32_t count)
{
    uint32_t sorted = 1, kept = 0;
    while (sorted < count && items[sorted - 1].low <= items[sorted].low)
        sorted++;
    if (sorted < count)
        qsort(items, count, sizeof *items, compare_intervals);
    for (uint32_t nth = 0; nth < count; nth++) {
        struct interval *last = kept ? &items[kept - 1] : NULL;
        if (!last || (items[nth].low > last->high && items[nth].low - last->high > 1))
            items[kept++] = items[nth];
        else if (items[nth].high > last->high)
            last->high = items[nth].high;
    }
    return (struct range_set){items, kept};
}

/* Appends the patterns from `low` upwards to `high`, wrapping round at `mask`. */
static uint32_t append_wrapped(struct interval *items, uint32_t count, uint64_t low, uint64_t high,
                               uint64_t mask)
{
    low &= mask;
    high &= mask;
    if (low > high)
        items[count++] = (struct interval){0, high};
    items[count++] = (struct interval){low, low > high ? mask : high};
    return count;
}

struct range_set range_between(struct arena *arena, struct ir_scalar type, int64_t low,
                               int64_t high)
{
    if (scalar_compare(type, low, high) == REL_GT)
        return (struct range_set){NULL, 0};
    struct interval *items = ARENA_RAW(arena, struct interval, 2);
    return range_of_intervals(
        items, append_wrapped(items, 0, (uint64_t)low, (uint64_t)high, low_bits(type.bits)));
}

struct range_set range_full(struct arena *arena, struct ir_scalar type)
{
    struct interval *item = ARENA_RAW(arena, struct interval, 1);
    *item = (struct interval){0, low_bits(type.bits)};
    return (struct range_set){item, 1};
}

struct range_set range_related(struct arena *arena, struct ir_scalar type, unsigned relation,
                               int64_t bound)
{
    if (!(relation & REL_EQ))
        return range_complement(arena, type,
                                range_related(arena, type, relation_negated(relation), bound));
    return range_between(arena, type, relation & REL_LT ? scalar_min(type) : bound,
                         relation & REL_GT ? scalar_max(type) : bound);
}

struct range_set range_intersection(struct arena *arena, struct range_set a, struct range_set b)
{
    struct interval *items = ARENA_RAW(arena, struct interval, a.count + b.count);
    uint32_t count = 0;
    for (uint32_t in_a = 0, in_b = 0; in_a < a.count && in_b < b.count;) {
        struct interval x = a.items[in_a], y = b.items[in_b];
        struct interval both = {x.low > y.low ? x.low : y.low, x.high < y.high ? x.high : y.high};
        if (both.low <= both.high)
            items[count++] = both;
        in_a += x.high <= y.high;
        in_b += y.high <= x.high;
    }
    return (struct range_set){items, count};
}

struct range_set range_complement(struct arena *arena, struct ir_scalar type, struct range_set set)
{
    struct interval *items = ARENA_RAW(arena, struct interval, set.count + 1);
    uint32_t count = 0;
    uint64_t next = 0, mask = low_bits(type.bits);
    for (uint32_t nth = 0; nth < set.count; nth++) {
        if (set.items[nth].low > next)
            items[count++] = (struct interval){next, set.items[nth].low - 1};
        if (set.items[nth].high >= mask)
            return (struct range_set){items, count};
        next = set.items[nth].high + 1;
    }
    items[count++] = (struct interval){next, mask};
    return (struct range_set){items, count};
}

struct range_set range_plus(struct arena *arena, struct ir_scalar type, struct range_set set,
                            int64_t addend)
{
    struct interval *items = ARENA_RAW(arena, struct interval, set.count + 1);
    uint32_t count = 0;
    for (uint32_t nth = 0; nth < set.count; nth++)
        count = append_wrapped(items, count, set.items[nth].low + (uint64_t)addend,
                               set.items[nth].high + (uint64_t)addend, low_bits(type.bits));
    return range_of_intervals(items, count);
}

struct range_set range_negated(struct arena *arena, struct ir_scalar type, struct range_set set)
{
    struct interval *items = ARENA_RAW(arena, struct interval, set.count + 1);
    uint32_t count = 0;
    for (uint32_t nth = 0; nth < set.count; nth++)
        count = append_wrapped(items, count, -set.items[nth].high, -set.items[nth].low,
                               low_bits(type.bits));
    return range_of_intervals(items, count);
}

struct range_set range_converted(struct arena *arena, struct range_set set, struct ir_scalar from,
                                 struct ir_scalar to)
{
    if (from.bits == to.bits || (from.bits < to.bits && !scalar_is_signed(from)))
        return set;
    struct interval *items = ARENA_RAW(arena, struct interval, 2 * set.count + 1);
    uint32_t count = 0;
    uint64_t mask = low_bits(to.bits), largest = (uint64_t)scalar_max(from);
    for (uint32_t nth = 0; nth < set.count; nth++) {
        uint64_t low = set.items[nth].low, high = set.items[nth].high;
        if (high - low >= mask)
            return range_full(arena, to);
        if (from.bits < to.bits && low <= largest && high > largest) {
            items[count++] = (struct interval){low, largest};
            low = largest + 1;
        }
        count = append_wrapped(items, count, (uint64_t)scalar_wrap(from, low),
                               (uint64_t)scalar_wrap(from, high), mask);
    }
    return range_of_intervals(items, count);
}

int64_t range_min(struct ir_scalar type, struct range_set set)
{
    uint64_t largest = (uint64_t)scalar_max(type);
    for (uint32_t nth = 0; scalar_is_signed(type) && nth < set.count; nth++)
        if (set.items[nth].high > largest)
            return scalar_wrap(type,
                               set.items[nth].low > largest ? set.items[nth].low : largest + 1);
    return set.count ? (int64_t)set.items[0].low : 0;
}

int64_t range_max(struct ir_scalar type, struct range_set set)
{
    uint64_t largest = (uint64_t)scalar_max(type);
    for (uint32_t nth = set.count; nth-- > 0;)
        if (set.items[nth].low <= largest)
            return (int64_t)(set.items[nth].high < largest ? set.items[nth].high : largest);
    return set.count ? scalar_wrap(type, set.items[set.count - 1].high) : 0;
}

bool range_contains(struct ir_scalar type, struct range_set set, int64_t value)
{
    uint64_t pattern = (uint64_t)value & low_bits(type.bits);
    for (uint32_t nth = 0; nth < set.count && set.items[nth].low <= pattern; nth++)
        if (pattern <= set.items[nth].high)
            return true;
    return false;
}

bool range_equals(struct range_set a, struct range_set b)
{
    return a.count == b.count &&
           (!a.count || memcmp(a.items, b.items, a.count * sizeof *a.items) == 0);
}

bool range_has_at_most(struct range_set set, uint64_t members)
{
    for (uint32_t nth = 0; nth < set.count; nth++) {
        uint64_t span = set.items[nth].high - set.items[nth].low;
        if (span >= members)
            return false;
        members -= span + 1;
    }
    return true;
}

uint64_t range_hash(struct range_set set)
{
    uint64_t hash = set.count;
    for (uint32_t nth = 0; nth < set.count; nth++)
        hash = hash_mix(hash_mix(hash, set.items[nth].low), set.items[nth].high);
    return hash;
}

struct range_set range_union(struct arena *arena, struct range_set a, struct range_set b)
{
    struct interval *items = ARENA_RAW(arena, struct interval, a.count + b.count);
    for (uint32_t nth = 0; nth < a.count + b.count; nth++)
        items[nth] = nth < a.count ? a.items[nth] : b.items[nth - a.count];
    return range_of_intervals(items, a.count + b.count);
}

struct range_set range_of_span(struct arena *arena, struct ir_scalar type, struct span span)
{
    if (span_is_all(span))
        return range_full(arena, type);
    struct span rest = {span_except(span.high).low, span_except(span.low).high};
    if (span.low > span.high && span_width(rest) < low_bits(type.bits))
        return range_complement(arena, type, range_of_span(arena, type, rest));
    if (span_width(span) < low_bits(type.bits)) {
        struct ir_scalar patterns = {SCALAR_UNSIGNED, type.bits, 0};
        return range_plus(arena, type, range_between(arena, patterns, 0, (int64_t)span_width(span)),
                          span.low);
    }
    if (span.low > span.high)
        return range_full(arena, type);
    return range_between(arena, type, span.low > scalar_min(type) ? span.low : scalar_min(type),
                         span.high < scalar_max(type) ? span.high : scalar_max(type));
}
