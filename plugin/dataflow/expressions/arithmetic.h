/* Tells a program's own arithmetic from what lowering adds to reach memory. */
#ifndef DFA_DATAFLOW_EXPRESSIONS_ARITHMETIC_H
#define DFA_DATAFLOW_EXPRESSIONS_ARITHMETIC_H

#include "ir/ir.h"
#include "support/bits.h"

/*
 * A bit for each instruction that applies an arithmetic or bitwise operator to numbers. Copies,
 * conversions, comparisons, addresses and the scaling of indices have none.
 */
uint64_t *find_arithmetic(struct arena *arena, const struct ir_function *function);

#endif
