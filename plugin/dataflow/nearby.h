/*
 * What the straight run of code just before a use says about its operand. Constant propagation
 * follows neither memory behind a pointer nor bounds. These are hints for the path engine to prove.
 */
#ifndef DFA_DATAFLOW_NEARBY_H
#define DFA_DATAFLOW_NEARBY_H

#include "ir/ir.h"

/* What a temporary is a copy or a conversion of. */
const struct ir_operand *without_casts(const struct ir_function *function,
                                       const struct ir_operand *operand);

/* Whether a load in `block` repeats one that was just found to be zero, or follows a store of it.
 */
bool load_follows_zero(const struct ir_function *function, uint32_t block,
                       const struct ir_instr *load);

/* Whether the way to a use in `block` tests its operand b, and lets `edge_value` just through. */
bool test_admits(const struct ir_function *function, uint32_t block, const struct ir_instr *use,
                 int64_t edge_value);

/* The place of a store in `block`, with its span cut down to the indices that can get there. */
struct ir_place place_written(const struct ir_function *function, uint32_t block,
                              const struct ir_instr *store);

#endif
