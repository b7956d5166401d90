#ifndef DFA_DATAFLOW_EXPRESSIONS_AVAILABLE_H
#define DFA_DATAFLOW_EXPRESSIONS_AVAILABLE_H

#include "dataflow/expressions/expressions.h"

/* One bit for each expression. */
struct genkill *available_solve(struct arena *arena, struct expressions *expressions);

/* Turns the fact before an instruction into the fact after it. */
void available_step(const struct expressions *expressions, const struct ir_instr *instr,
                    uint64_t *fact);

#endif
