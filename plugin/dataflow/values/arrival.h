/*
 * What the definitions that reach a use may bring. It holds two kinds of knowledge: suspects, which
 * some path of the graph brings and the path engine must prove; and a range, which always holds.
 *
 *     n = c ? 0 : argc;   if (n < 9)      constants 0, term argc, range up to 8 by a test
 *
 * For a pointer, the numbers are its offset in bytes from `object`, or else from `base`.
 */
#ifndef DFA_DATAFLOW_VALUES_ARRIVAL_H
#define DFA_DATAFLOW_VALUES_ARRIVAL_H

#include "ir/ir.h"
#include "ir/span.h"

/* Constants compare as signed numbers here. Empty if `low` is above `high`. */
struct limits {
    int64_t low, high;
};

/* `scale * symbol + addend`. Symbols count from 1: see flow.h. */
struct linear_term {
    int64_t addend;
    int32_t scale;
    uint32_t symbol;
};

enum arrival_flag {
    ARRIVES = 1 << 0, /* clear where no definition can come */
    ARRIVAL_POINTER = 1 << 1,
    ARRIVAL_UNDEFINED = 1 << 2,
    ARRIVAL_OTHER = 1 << 3,   /* more may come than the constants, the term, null and the object */
    ARRIVAL_UNSURE = 1 << 4,  /* it went through memory that other code may have changed */
    ARRIVAL_LITERAL = 1 << 5, /* not all of the constants are mere outcomes of tests */
    ARRIVAL_NULL = 1 << 6,    /* a null is assigned */
    ARRIVAL_FOUND_NULL = 1 << 7,    /* a test finds it null */
    ARRIVAL_UNTESTED_BASE = 1 << 8, /* nothing says that `base` is not null */
    ARRIVAL_COMPUTED = 1 << 9,
    ARRIVAL_RISES = 1 << 10, /* from one iteration of a loop to the next */
    ARRIVAL_FALLS = 1 << 11,
    ARRIVAL_LOW_TESTED = 1 << 12, /* a test sets that end of the range */
    ARRIVAL_HIGH_TESTED = 1 << 13,
    ARRIVAL_NEVER_ZERO = 1 << 14,
    ARRIVAL_ALWAYS_NULL = 1 << 15,
    ARRIVAL_MAYBE_NULL = 1 << 16, /* a null may come that is no suspect, such as malloc's */
    ARRIVAL_MIXED = 1 << 17,      /* some path brings a value that the term does not stand for */
    ARRIVAL_MODULAR = 1 << 18, /* the term may have wrapped round, so no wider type can hold it */
    ARRIVAL_ERROR_CODE = 1 << 19, /* a call gives one, or a test finds one: see error_codes.h */
};

struct arrival {
    struct limits constants, range;
    struct linear_term term;
    struct linear_term bound; /* the greatest value that a test lets through */
    uint32_t object;          /* from 1 */
    uint32_t base;            /* a symbol */
    uint32_t flags;
};

static inline bool limits_are_empty(struct limits limits)
{
    return limits.low > limits.high;
}

static inline bool limits_have(struct limits limits, int64_t value)
{
    return limits.low <= value && value <= limits.high;
}

static inline struct limits limits_of_type(struct ir_scalar type)
{
    bool is_wide = type.bits == 64 || !scalar_is_integer(type);
    return is_wide ? (struct limits){INT64_MIN, INT64_MAX}
                   : (struct limits){scalar_min(type), scalar_max(type)};
}

static inline void limits_include(struct limits *limits, int64_t value)
{
    limits->low = value < limits->low ? value : limits->low;
    limits->high = value > limits->high ? value : limits->high;
}

#define NO_LIMITS ((struct limits){INT64_MAX, INT64_MIN})

static inline struct arrival arrival_none(void)
{
    return (struct arrival){.constants = NO_LIMITS, .range = NO_LIMITS};
}

static inline struct arrival arrival_constant(int64_t value)
{
    return (struct arrival){.constants = {value, value},
                            .range = {value, value},
                            .flags = ARRIVES | ARRIVAL_LITERAL | (value ? ARRIVAL_NEVER_ZERO : 0)};
}

/* With a symbol of 0, nothing at all is known of it. */
static inline struct arrival arrival_symbol(uint32_t symbol)
{
    return (struct arrival){.constants = NO_LIMITS,
                            .range = {INT64_MIN, INT64_MAX},
                            .term = {0, 1, symbol},
                            .flags = ARRIVES | (symbol ? 0 : ARRIVAL_OTHER)};
}

static inline struct arrival arrival_address(uint32_t object, int64_t offset)
{
    struct arrival address = arrival_constant(offset);
    address.object = object + 1;
    address.flags |= ARRIVAL_POINTER | ARRIVAL_NEVER_ZERO;
    return address;
}

/* Whether the number, or a pointer's offset, is always `range.low`, as far as is known. */
static inline bool arrival_is_fixed(const struct arrival *value)
{
    return value->range.low == value->range.high;
}

static inline bool arrival_is_sure(const struct arrival *value)
{
    return (value->flags & (ARRIVES | ARRIVAL_UNSURE | ARRIVAL_UNDEFINED)) == ARRIVES;
}

/* Whether every path brings just the term; for a pointer, just its object or its base. */
static inline bool arrival_is_exact(const struct arrival *value)
{
    return arrival_is_sure(value) && !(value->flags & (ARRIVAL_OTHER | ARRIVAL_MIXED));
}

void arrival_join(struct arrival *into, const struct arrival *from);
/* Reads bits of no particular type, as memory holds them, as a scalar of this one. */
void arrival_take_as(struct arrival *value, struct ir_scalar type);
/* A span that covers the value, which for a pointer tells only whether it is null. */
struct span arrival_span(const struct arrival *value);

/* arithmetic.c. Where nothing is known of the result, it is `symbol`. */
struct arrival arrival_operate(struct operation operation, bool wraps, const struct arrival *a,
                               const struct arrival *b, uint32_t symbol);

/* implications.c. What is left of a value of this type once a test finds it in a span. */
void arrival_restrict(struct arrival *value, struct ir_scalar type, struct span span,
                      bool keeps_tested);
/* Likewise, once it stands in a relation to a value that is not fixed. */
void arrival_relate(struct arrival *value, unsigned relation, const struct arrival *other);
void arrival_test_null(struct arrival *pointer, bool is_null);

#endif
