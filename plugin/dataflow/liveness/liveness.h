#ifndef DFA_DATAFLOW_LIVENESS_LIVENESS_H
#define DFA_DATAFLOW_LIVENESS_LIVENESS_H

#include "dataflow/solver/genkill.h"

/*
 * One bit for each register, numbered by ir_var.carried. The fact before a block is what is live
 * at its end. Null if the function is too large.
 */
struct genkill *liveness_solve(struct arena *arena, const struct ir_function *function);

#endif
