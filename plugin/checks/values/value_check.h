/* The checks that ask whether a bad value reaches a use. bad_values.c drives them. */
#ifndef DFA_CHECKS_VALUES_VALUE_CHECK_H
#define DFA_CHECKS_VALUES_VALUE_CHECK_H

#include "dataflow/values/demands.h"
#include "finding/finding.h"
#include "ir/describe.h"

/* What the machine found at a use. */
struct bad_value {
    int64_t value;
    int64_t
        second;  /* the other operand of an overflow; or the bytes in an object that is overrun */
    int64_t end; /* for an overrun: the byte after the last, where `value` is the first */
    uint32_t array;     /* likewise: its variable, if that is the function's own; else IR_NONE */
    bool is_only;       /* no good value can come by this path */
    bool is_error_code; /* in a pointer, as opposed to null */
    bool is_relative;   /* an overrun that is known only beside the object's size */
};

/* A fault that was proved, to be put into words. */
struct value_fault {
    const struct describer *words;
    const struct demand *demand;
    const char *subject; /* the bad value, in quotes, or null if it has no name */
    const char *callee;  /* in quotes; null unless the need is a callee's */
    struct bad_value found;
    bool is_certain;
};

const char *null_dereference_message(const struct value_fault *fault);
const char *empty_access_message(const struct value_fault *fault);
const char *div_by_zero_message(const struct value_fault *fault);
const char *shift_count_message(const struct value_fault *fault);
const char *index_message(const struct value_fault *fault);
const char *overrun_message(const struct value_fault *fault);
const char *overflow_message(const struct value_fault *fault);

/* "'x' is 3" or "'x' can be 3"; `fallback` names a value that has no name. */
static inline const char *value_statement(const struct value_fault *fault, const char *fallback)
{
    struct arena *arena = fault->words->arena;
    const struct demand *demand = fault->demand;
    struct ir_scalar type = demand->operand ? demand->operand->type : wide_type;
    return arena_format(arena, "%s %s %s", fault->subject ? fault->subject : fallback,
                        fault->is_certain ? "is" : "can be",
                        fault->found.is_error_code      ? "an error code"
                        : demand->kind == NEED_NON_NULL ? "null"
                        : demand->kind == NEED_NON_EMPTY
                            ? "empty"
                            : describe_number(arena, type, fault->found.value));
}

static inline const char *possibly(const struct value_fault *fault)
{
    return fault->is_certain ? "" : "possible ";
}

static inline const char *is_or_may_be(const struct value_fault *fault)
{
    return fault->is_certain ? "is" : "may be";
}

#endif
