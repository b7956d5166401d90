/* Branches on a library call that only tells whether one place is zero, as `operator bool` does. */
#ifndef DFA_DATAFLOW_REACHING_PREDICATES_H
#define DFA_DATAFLOW_REACHING_PREDICATES_H

#include "summary/summary.h"

struct predicate {
    const struct ir_instr *call; /* null if the branch tests no such call */
    const struct place *place;
    bool is_zero_if_true; /* on the branch's EDGE_IF_TRUE */
};

struct predicate tested_predicate(const struct ir_function *function,
                                  const struct ir_instr *branch);

#endif
