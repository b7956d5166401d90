/*
 * The expressions of a function as they are written: trees over registers, constants and memory,
 * put together again from the temporaries that lowering split them into.
 */
#ifndef DFA_DATAFLOW_EXPRESSIONS_EXPRESSIONS_H
#define DFA_DATAFLOW_EXPRESSIONS_EXPRESSIONS_H

#include "dataflow/solver/genkill.h"
#include "support/links.h"

enum {
    MOST_EXPRESSION_INPUTS = 8
};

/* An input is a register, or ir_function.var_count for all of memory. */
struct expression {
    const struct ir_instr *instr; /* the first that computes it */
    uint32_t inputs[MOST_EXPRESSION_INPUTS];
    uint32_t input_count;
    bool may_trap;
};

struct expressions {
    const struct ir_function *function;
    ARRAY(struct expression) all; /* the parts of an expression come before it */
    uint32_t *computed_by;        /* by instruction: an index in `all`, or IR_NONE */
    struct links readers;         /* from an input to its expressions */
};

/* Null if the function is too large for a bit-vector problem over its expressions. */
struct expressions *expressions_collect(struct arena *arena, const struct ir_function *function);

static inline uint32_t expression_at(const struct expressions *expressions,
                                     const struct ir_instr *instr)
{
    return expressions->computed_by[ir_instr_number(expressions->function, instr)];
}

/* Kills the expressions that have an input that the instruction changes. */
void expressions_kill(const struct expressions *expressions, const struct ir_instr *instr,
                      struct genkill *sets);
/* The same, on a fact. */
void expressions_clear(const struct expressions *expressions, const struct ir_instr *instr,
                       uint64_t *fact);

#endif
