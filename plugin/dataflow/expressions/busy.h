#ifndef DFA_DATAFLOW_EXPRESSIONS_BUSY_H
#define DFA_DATAFLOW_EXPRESSIONS_BUSY_H

#include "dataflow/expressions/expressions.h"

/* One bit for each expression. The fact before a block is what is very busy at its end. */
struct genkill *busy_solve(struct arena *arena, struct expressions *expressions);

#endif
