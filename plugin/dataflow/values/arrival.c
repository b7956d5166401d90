#include "dataflow/values/arrival.h"

enum {
    ENDS = ARRIVAL_LOW_TESTED | ARRIVAL_HIGH_TESTED,
    ON_EVERY_PATH = ARRIVAL_NEVER_ZERO | ARRIVAL_ALWAYS_NULL,
};

static void take_as_pointer(struct arrival *value)
{
    uint32_t flags = value->flags;
    bool is_null = arrival_is_fixed(value) && !value->range.low;
    bool is_symbol = value->term.symbol && value->term.scale == 1 && !value->term.addend;
    struct arrival pointer = arrival_none();
    pointer.flags = ARRIVAL_POINTER | (flags & (ARRIVES | ARRIVAL_UNDEFINED | ARRIVAL_OTHER |
                                                ARRIVAL_UNSURE | ARRIVAL_NEVER_ZERO));
    if (limits_have(value->constants, 0) && (!value->constants.low || !value->constants.high))
        pointer.flags |= flags & ARRIVAL_LITERAL ? ARRIVAL_NULL : ARRIVAL_FOUND_NULL;
    if (is_null)
        pointer.flags |= ARRIVAL_ALWAYS_NULL | (is_symbol ? 0 : ARRIVAL_MAYBE_NULL);
    if (is_symbol) {
        pointer.base = value->term.symbol;
        pointer.constants = pointer.range = (struct limits){0, 0};
        pointer.flags |= ARRIVAL_LITERAL | (flags & ARRIVAL_NEVER_ZERO ? 0 : ARRIVAL_UNTESTED_BASE);
    }
    if (!is_null && (!is_symbol || !limits_are_empty(value->constants) || (flags & ARRIVAL_MIXED)))
        pointer.flags |= ARRIVAL_OTHER;
    *value = pointer;
}

void arrival_take_as(struct arrival *value, struct ir_scalar type)
{
    bool is_pointer = value->flags & ARRIVAL_POINTER;
    if (!(value->flags & ARRIVES) || (is_pointer && type.kind == SCALAR_POINTER))
        return;
    if (type.kind == SCALAR_POINTER) {
        take_as_pointer(value);
        return;
    }
    if (is_pointer) {
        uint32_t kept = value->flags & (ARRIVAL_UNDEFINED | ARRIVAL_UNSURE);
        *value = value->flags & ARRIVAL_ALWAYS_NULL ? arrival_constant(0) : arrival_symbol(0);
        value->flags |= kept;
    }
    struct limits all = limits_of_type(type);
    if (value->constants.low == value->constants.high)
        value->constants.low = value->constants.high =
            scalar_wrap(type, (uint64_t)value->constants.low);
    if (value->range.low >= all.low && value->range.high <= all.high)
        return;
    /* Only a value that has had no type yet is known to fit this one. */
    if (value->range.low != INT64_MIN || value->range.high != INT64_MAX)
        value->flags |= ARRIVAL_MODULAR;
    if (value->flags & ARRIVAL_COMPUTED)
        value->flags &= ~(uint32_t)ARRIVAL_NEVER_ZERO;
    if (arrival_is_fixed(value)) {
        value->range.low = value->range.high = scalar_wrap(type, (uint64_t)value->range.low);
    } else {
        value->range = all;
        value->flags &= ~(uint32_t)ENDS;
    }
}

static uint32_t joined_ends(const struct arrival *a, const struct arrival *b)
{
    uint32_t low = (a->range.low <= b->range.low ? a->flags : 0) |
                   (b->range.low <= a->range.low ? b->flags : 0);
    uint32_t high = (a->range.high >= b->range.high ? a->flags : 0) |
                    (b->range.high >= a->range.high ? b->flags : 0);
    return (low & ARRIVAL_LOW_TESTED) | (high & ARRIVAL_HIGH_TESTED);
}

static uint64_t magnitude(int64_t number)
{
    return number < 0 ? -(uint64_t)number : (uint64_t)number;
}

/* Keeps the earlier symbol, since those of the entry come first. Says whether one is lost. */
static bool join_terms(struct linear_term *into, struct linear_term from)
{
    if (!from.symbol)
        return false;
    bool differ = into->symbol && (into->symbol != from.symbol || into->scale != from.scale ||
                                   into->addend != from.addend);
    if (!into->symbol || from.symbol < into->symbol ||
        (from.symbol == into->symbol && magnitude(from.addend) < magnitude(into->addend)))
        *into = from;
    return differ;
}

static bool join_names(uint32_t *into, uint32_t from)
{
    bool differ = *into && from && *into != from;
    *into = !*into || (from && from < *into) ? from : *into;
    return differ;
}

static void join_bounds(struct arrival *into, const struct arrival *from)
{
    bool adopts = !into->bound.symbol && arrival_is_fixed(into);
    if (!adopts && into->bound.symbol != from->bound.symbol && !arrival_is_fixed(from))
        into->bound.symbol = 0;
    else if (adopts || (from->bound.symbol && from->bound.addend > into->bound.addend))
        into->bound = from->bound;
}

void arrival_join(struct arrival *into, const struct arrival *from)
{
    if (!(into->flags & ARRIVES) || !(from->flags & ARRIVES)) {
        if (from->flags & ARRIVES)
            *into = *from;
        return;
    }
    struct arrival converted;
    if (into->flags & ~from->flags & ARRIVAL_POINTER) {
        converted = *from;
        take_as_pointer(&converted);
        from = &converted;
    } else if (from->flags & ~into->flags & ARRIVAL_POINTER) {
        take_as_pointer(into);
    }
    uint32_t flags = ((into->flags | from->flags) & ~(uint32_t)(ENDS | ON_EVERY_PATH)) |
                     (into->flags & from->flags & ON_EVERY_PATH) | joined_ends(into, from);
    if (!(flags & ARRIVAL_POINTER) && !into->term.symbol != !from->term.symbol)
        flags |= ARRIVAL_MIXED;
    join_bounds(into, from);
    bool loses = join_terms(&into->term, from->term);
    loses |= join_names(&into->object, from->object);
    loses |= join_names(&into->base, from->base);
    into->flags = flags | (loses || (into->object && into->base) ? ARRIVAL_OTHER : 0);
    if (!limits_are_empty(from->constants)) {
        limits_include(&into->constants, from->constants.low);
        limits_include(&into->constants, from->constants.high);
    }
    if (!limits_are_empty(from->range)) {
        limits_include(&into->range, from->range.low);
        limits_include(&into->range, from->range.high);
    }
}

struct span arrival_span(const struct arrival *value)
{
    if (!arrival_is_sure(value))
        return span_all();
    if (value->flags & ARRIVAL_ALWAYS_NULL)
        return span_of(0, 0);
    bool is_pointer = value->flags & ARRIVAL_POINTER;
    if ((value->flags & ARRIVAL_NEVER_ZERO) && (is_pointer || limits_have(value->range, 0)))
        return span_except(0);
    return is_pointer || limits_are_empty(value->range)
               ? span_all()
               : span_of(value->range.low, value->range.high);
}
