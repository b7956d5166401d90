/* Use-def and def-use chains, from reaching definitions. */
#ifndef DFA_DATAFLOW_REACHING_CHAINS_H
#define DFA_DATAFLOW_REACHING_CHAINS_H

#include "dataflow/reaching/reaching.h"
#include "support/links.h"

struct chain_use {
    const struct ir_instr *instr;
    uint32_t block, var;
};

/* A definition is known by its bit in `struct reaching`, and a use by its index in `uses`. */
struct chains {
    ARRAY(struct chain_use) uses; /* one for each register operand, in reverse postorder */
    struct links definitions_of, uses_of;
};

/* Null if there are too many links. */
struct chains *chains_build(struct arena *arena, const struct reaching *reaching);

#endif
