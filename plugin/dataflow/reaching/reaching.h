#ifndef DFA_DATAFLOW_REACHING_REACHING_H
#define DFA_DATAFLOW_REACHING_REACHING_H

#include "dataflow/reaching/ranges.h"

enum definition_kind {
    DEFINITION_ASSIGNMENT,
    DEFINITION_UNDEFINED, /* the register enters its scope */
    DEFINITION_PARAMETER,
    DEFINITION_BARRIER, /* stands for every IR_BARRIER; may leave the old value in place */
};

struct definition {
    enum definition_kind kind;
    uint32_t var;
    const struct ir_instr *instr; /* null for a parameter or a barrier */
};

struct reaching {
    const struct ir_function *function;
    struct register_ranges ranges;
    struct definition *definitions; /* by bit */
    uint32_t *bit_of;               /* by instruction, for those with a dest */
    struct genkill *sets;
};

/* Null if the function is too large. */
struct reaching *reaching_solve(struct arena *arena, const struct ir_function *function);

/* To replay a block, enter it and step over its instructions. `fact` has ranges.bit_count bits. */
void reaching_enter(const struct reaching *reaching, uint32_t block, uint64_t *fact);
void reaching_step(const struct reaching *reaching, const struct ir_instr *instr, uint64_t *fact);

#endif
