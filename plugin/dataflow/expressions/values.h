#ifndef DFA_DATAFLOW_EXPRESSIONS_VALUES_H
#define DFA_DATAFLOW_EXPRESSIONS_VALUES_H

#include "dataflow/solver/genkill.h"

struct values {
    const struct ir_function *function;
    uint32_t count;
    uint32_t *result_of;     /* by instruction: the value of its dest, or IR_NONE */
    struct solver_work work; /* over all rounds */
};

/* Null if the function is too large. */
struct values *values_solve(struct arena *arena, const struct ir_function *function);

/*
 * Which values every path has computed: one bit for each. A copy computes nothing. Null if the
 * function is too large.
 */
struct genkill *values_computed(struct arena *arena, struct values *values);

static inline uint32_t value_computed_at(const struct values *values, const struct ir_instr *instr)
{
    return instr->op == IR_COPY ? IR_NONE
                                : values->result_of[ir_instr_number(values->function, instr)];
}

#endif
