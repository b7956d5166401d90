/* The checks that ask whether a bad constant reaches an operand. bad_values.c drives them. */
#ifndef DFA_CHECKS_VALUES_VALUE_CHECK_H
#define DFA_CHECKS_VALUES_VALUE_CHECK_H

#include "dataflow/constants/constant_value.h"
#include "finding/finding.h"
#include "ir/describe.h"

/* Why a use is suspect although constant propagation finds nothing: see dataflow/nearby.h. */
enum value_hint {
    HINT_NONE,
    HINT_ZERO,  /* it is loaded from memory that is known to be zero */
    HINT_LIMIT, /* a test lets the first bad value through */
};

/* One operand, or for an overflow two, that some constants would make faulty. */
struct value_use {
    const struct value_check *check;
    const struct ir_instr *instr;
    const struct ir_operand *operand, *second;
    uint32_t block;
    uint32_t argument;                /* for a call: from 1, or 0 for the function pointer */
    const struct ir_instr *in_callee; /* what makes the argument faulty, if no declaration does */
    enum value_hint hint;
    int64_t limit; /* for HINT_LIMIT */
};

struct value_uses {
    struct arena *arena;
    const struct ir_function *function;
    ARRAY(struct value_use) list;
};

/* A fault that was proved, to be put into words. */
struct value_fault {
    const struct describer *words;
    const struct value_use *use;
    const char *subject; /* the operand, in quotes, or null if it has no name */
    int64_t value, second;
    bool is_certain;
};

struct value_check {
    enum check_id id;
    /* Whether the fault may happen with operands in these bounds. For two constants it is exact. */
    bool (*may_fail)(const struct value_use *use, struct constant_value a, struct constant_value b);
    const char *(*message)(const struct value_fault *fault);
    /* Why a fault in this function is for `strict` alone, or null. Optional. */
    const char *(*doubt)(const struct ir_function *function, const struct value_use *use);
};

extern const struct value_check div_by_zero_check, null_dereference_check, shift_count_check,
    array_bounds_check, overflow_check;

/* The first count that is too large for a shift. */
unsigned shifted_width(const struct ir_instr *shift);
/* The elements of the array in an IR_CHECK_INDEX. */
int64_t indexed_length(const struct ir_instr *check);

/* "'x' is 3" or "'x' can be 3"; `fallback` names an operand that has no name. */
const char *value_statement(const struct value_fault *fault, const char *fallback);

#endif
