/*
 * Gives conditions the same shape at every optimization level. When optimizing, GCC lowers
 * `a && b` to `a & b`, where b seems to be read with no guard. This restores the branches, in
 * source order, and looks through the casts that __builtin_expect and `!!` leave.
 */
#ifndef DFA_IR_SHORT_CIRCUIT_H
#define DFA_IR_SHORT_CIRCUIT_H

#include "ir/builder.h"

/* Rewrites the logical operations in the current block. Its end becomes the current block. */
void restore_short_circuits(struct ir_builder *builder);

/*
 * Ends the current block with a branch, and adds its edges. `has_logic` says whether the block
 * holds an IR_AND or IR_OR of booleans.
 */
void end_with_branch(struct ir_builder *builder, const struct ir_instr *branch, uint32_t if_true,
                     uint32_t if_false, bool has_logic);

#endif
