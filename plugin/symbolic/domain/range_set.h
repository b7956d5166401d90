/*
 * Sets of integers, as sorted and disjoint intervals of bit patterns. Signed and unsigned values
 * of one width share a representation, so a cast between them changes nothing, and adding a
 * constant is a rotation. Sets are immutable.
 */
#ifndef DFA_SYMBOLIC_DOMAIN_RANGE_SET_H
#define DFA_SYMBOLIC_DOMAIN_RANGE_SET_H

#include "ir/span.h"
#include "support/arena.h"

struct interval {
    uint64_t low, high;
};

struct range_set {
    const struct interval *items;
    uint32_t count;
};

/* Sorts and merges the intervals in place. */
struct range_set range_of_intervals(struct interval *items, uint32_t count);
/* From `low` to `high` in the order of `type`; empty if they are the wrong way round. */
struct range_set range_between(struct arena *arena, struct ir_scalar type, int64_t low,
                               int64_t high);
/* The values of a type that a span covers. A narrow span is taken for bit patterns. */
struct range_set range_of_span(struct arena *arena, struct ir_scalar type, struct span span);
struct range_set range_full(struct arena *arena, struct ir_scalar type);
/* Every x for which `x relation bound` holds. */
struct range_set range_related(struct arena *arena, struct ir_scalar type, unsigned relation,
                               int64_t bound);

struct range_set range_intersection(struct arena *arena, struct range_set a, struct range_set b);
struct range_set range_union(struct arena *arena, struct range_set a, struct range_set b);
struct range_set range_complement(struct arena *arena, struct ir_scalar type, struct range_set set);
struct range_set range_plus(struct arena *arena, struct ir_scalar type, struct range_set set,
                            int64_t addend);
struct range_set range_negated(struct arena *arena, struct ir_scalar type, struct range_set set);
struct range_set range_converted(struct arena *arena, struct range_set set, struct ir_scalar from,
                                 struct ir_scalar to);

/* Both yield 0 for the empty set. */
int64_t range_min(struct ir_scalar type, struct range_set set);
int64_t range_max(struct ir_scalar type, struct range_set set);

bool range_contains(struct ir_scalar type, struct range_set set, int64_t value);
bool range_equals(struct range_set a, struct range_set b);
bool range_has_at_most(struct range_set set, uint64_t members);
uint64_t range_hash(struct range_set set);

static inline bool range_is_single(struct range_set set)
{
    return set.count == 1 && set.items[0].low == set.items[0].high;
}

#endif
