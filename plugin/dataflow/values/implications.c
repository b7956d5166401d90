/* What a test says of the value that it tests. */
#include "dataflow/values/arrival.h"

static struct limits clipped(struct limits limits, struct span span)
{
    if (span.low <= span.high)
        return (struct limits){limits.low > span.low ? limits.low : span.low,
                               limits.high < span.high ? limits.high : span.high};
    if (!span_has(span, limits.low))
        limits.low = span.low;
    if (!span_has(span, limits.high))
        limits.high = span.high;
    return limits;
}

/* An induction variable goes on to the last value that the test lets through. */
static void reach_ends(struct arrival *value, struct ir_scalar type, struct span span)
{
    struct limits *constants = &value->constants;
    if (limits_are_empty(*constants))
        return;
    if ((value->flags & ARRIVAL_RISES) && span.high != scalar_max(type) &&
        span.high > constants->high && span.high <= value->range.high)
        constants->high = span.high;
    if ((value->flags & ARRIVAL_FALLS) && span.low != scalar_min(type) &&
        span.low < constants->low && span.low >= value->range.low)
        constants->low = span.low;
    /* One that starts outside gets in. */
    if ((value->flags & ARRIVAL_RISES) && span.low > constants->high)
        constants->high = span.low;
    if ((value->flags & ARRIVAL_FALLS) && span.high < constants->low)
        constants->low = span.high;
}

void arrival_restrict(struct arrival *value, struct ir_scalar type, struct span span,
                      bool keeps_tested)
{
    struct limits range = clipped(value->range, span);
    bool is_impossible = limits_are_empty(range) ||
                         ((value->flags & ARRIVAL_NEVER_ZERO) && span_equals(span, span_of(0, 0)));
    if (is_impossible) {
        bool is_sure = arrival_is_sure(value) || !(value->flags & ARRIVES);
        *value = is_sure ? arrival_none() : arrival_symbol(0);
        arrival_take_as(value, type);
        return;
    }
    reach_ends(value, type, span);
    value->constants = clipped(value->constants, span);
    if (limits_are_empty(value->constants)) {
        value->constants = NO_LIMITS;
        value->flags &= ~(uint32_t)ARRIVAL_LITERAL;
    }
    /* Any unsigned value that is tested against a limit may also be zero. */
    if (range.high < value->range.high && span.low <= span.high)
        value->flags |= ARRIVAL_HIGH_TESTED | (scalar_is_signed(type) ? 0 : ARRIVAL_LOW_TESTED);
    if (range.low > value->range.low && span.low <= span.high)
        value->flags |= ARRIVAL_LOW_TESTED;
    value->range = range;
    if (!span_has(span, 0))
        value->flags |= ARRIVAL_NEVER_ZERO;
    if (span_is_single(span) && (keeps_tested || !span.low))
        limits_include(&value->constants, span.low);
}

void arrival_relate(struct arrival *value, unsigned relation, const struct arrival *other)
{
    bool rises = value->flags & ARRIVAL_RISES;
    if (relation == REL_NE && rises)
        relation = REL_LT;
    if (relation & REL_GT)
        return;
    int64_t gap = relation == REL_LT;
    struct linear_term bound = other->term.symbol ? other->term : other->bound;
    if (bound.symbol && bound.addend > INT64_MIN) {
        value->bound = bound;
        value->bound.addend -= gap;
    }
    if (rises && (other->flags & ARRIVAL_LITERAL) && !limits_are_empty(value->constants) &&
        other->constants.high > value->constants.high)
        value->constants.high = other->constants.high - gap;
}

void arrival_test_null(struct arrival *pointer, bool is_null)
{
    const uint32_t nullable =
        ARRIVAL_NULL | ARRIVAL_FOUND_NULL | ARRIVAL_MAYBE_NULL | ARRIVAL_UNTESTED_BASE;
    bool is_impossible = pointer->flags & (is_null ? ARRIVAL_NEVER_ZERO : ARRIVAL_ALWAYS_NULL);
    if (!(pointer->flags & ARRIVES) || (is_impossible && arrival_is_sure(pointer))) {
        *pointer = arrival_none();
    } else if (is_null) {
        pointer->flags &=
            ~(uint32_t)(ARRIVAL_NEVER_ZERO | ARRIVAL_UNTESTED_BASE | ARRIVAL_ERROR_CODE);
        pointer->flags |=
            ARRIVAL_ALWAYS_NULL | (pointer->flags & ARRIVAL_NULL ? 0 : ARRIVAL_FOUND_NULL);
        pointer->object = 0;
    } else {
        pointer->flags &= ~(nullable | ARRIVAL_ALWAYS_NULL);
        pointer->flags |= ARRIVAL_NEVER_ZERO | (is_impossible ? ARRIVAL_OTHER : 0);
    }
}
