/* Which elements of an array a store at a variable index can reach. */
#ifndef DFA_DATAFLOW_MEMORY_INDEX_BOUNDS_H
#define DFA_DATAFLOW_MEMORY_INDEX_BOUNDS_H

#include "ir/dominators.h"

/*
 * The place of a store in `block`, with its span cut down to the indices that get there: up to
 * the limit of a test that dominates it and, for an induction variable, from its start.
 */
struct ir_place place_written(const struct ir_function *function,
                              const struct dominator_tree *dominators, uint32_t block,
                              const struct ir_instr *store);

#endif
