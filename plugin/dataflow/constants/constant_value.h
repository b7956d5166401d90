/*
 * The lattice of one value in constant propagation. It is the classical top/constant/bottom, with
 * bottom refined for the checks: a value that varies keeps the bounds of the constants that some
 * path brings. Top has no representation: it is a block that nothing has reached.
 */
#ifndef DFA_DATAFLOW_CONSTANTS_CONSTANT_VALUE_H
#define DFA_DATAFLOW_CONSTANTS_CONSTANT_VALUE_H

#include "ir/ir.h"

enum constant_flag {
    CONSTANT_POSSIBLE = 1 << 0, /* some path brings a constant between `low` and `high` */
    CONSTANT_CERTAIN = 1 << 1,  /* every path brings `low` */
    CONSTANT_TESTED = 1 << 2,   /* known only from a branch on it */
    CONSTANT_COMPUTED = 1 << 3, /* by arithmetic, so a loop could make it grow for ever */
    CONSTANT_STOPPED = 1 << 4,  /* has an open bound, but was seen to reach a constant limit */
};

/* Bounds that a loop pushes without limit. They stand for no constant. */
#define OPEN_LOW INT64_MIN
#define OPEN_HIGH INT64_MAX

/* Zeroed, it is bottom with no constant in sight. Bounds compare as signed numbers. */
struct constant_value {
    int64_t low, high;
    uint32_t flags;
};

static inline struct constant_value certain_constant(int64_t value)
{
    struct constant_value constant = {value, value, CONSTANT_POSSIBLE | CONSTANT_CERTAIN};
    return constant;
}

static inline bool constant_is_certain(struct constant_value value)
{
    return value.flags & CONSTANT_CERTAIN;
}

static inline bool constant_may_be(struct constant_value value, int64_t number)
{
    return value.flags && value.low <= number && number <= value.high;
}

/* Whether a constant below 0, or at least `limit`, may arrive. */
bool constant_may_exceed(struct constant_value value, int64_t limit);

struct constant_value constant_operate(const struct ir_instr *instr, struct constant_value a,
                                       struct constant_value b);

struct constant_join {
    bool widens;       /* on a back edge */
    bool keeps_tested; /* a tested constant stays possible after the branches join */
};

struct constant_value constant_joined(struct constant_value a, struct constant_value b,
                                      struct constant_join how);

/* What is left of a value once it is known to be in `relation` to `bound`. */
struct constant_value constant_refined(struct constant_value value, struct ir_scalar type,
                                       unsigned relation, int64_t bound);

#endif
