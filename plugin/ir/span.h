/*
 * A run of consecutive 64-bit constants, as scalar.h holds them. It may wrap round from the largest
 * to the least, so "not zero" is the span from 1 to -1. No span is empty.
 */
#ifndef DFA_IR_SPAN_H
#define DFA_IR_SPAN_H

#include "ir/scalar.h"

struct span {
    int64_t low, high;
};

static inline struct span span_of(int64_t low, int64_t high)
{
    struct span span = {low, high};
    return span;
}

static inline struct span span_all(void)
{
    return span_of(INT64_MIN, INT64_MAX);
}

static inline struct span span_except(int64_t value)
{
    return span_of((int64_t)((uint64_t)value + 1), (int64_t)((uint64_t)value - 1));
}

/* One less than the number of its members. */
static inline uint64_t span_width(struct span span)
{
    return (uint64_t)span.high - (uint64_t)span.low;
}

static inline bool span_is_all(struct span span)
{
    return span_width(span) == UINT64_MAX;
}

static inline bool span_is_single(struct span span)
{
    return span.low == span.high;
}

static inline bool span_equals(struct span a, struct span b)
{
    return (a.low == b.low && a.high == b.high) || (span_is_all(a) && span_is_all(b));
}

static inline bool span_has(struct span span, int64_t value)
{
    return (uint64_t)value - (uint64_t)span.low <= span_width(span);
}

static inline bool span_meets(struct span a, struct span b)
{
    return span_has(a, b.low) || span_has(b, a.low);
}

static inline bool span_covers(struct span outer, struct span inner)
{
    return span_is_all(outer) || (span_has(outer, inner.low) &&
                                  span_width(inner) <= (uint64_t)outer.high - (uint64_t)inner.low);
}

/* The narrowest span that covers both. */
struct span span_hull(struct span a, struct span b);
/* The narrowest span that covers what two spans that meet have in common. */
struct span span_common(struct span a, struct span b);
/* Covers every x of a type for which `x relation bound` holds. False if there is none. */
bool span_related(struct ir_scalar type, unsigned relation, int64_t bound, struct span *span);

#endif
