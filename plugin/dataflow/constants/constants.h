#ifndef DFA_DATAFLOW_CONSTANTS_CONSTANTS_H
#define DFA_DATAFLOW_CONSTANTS_CONSTANTS_H

#include "dataflow/constants/constant_map.h"
#include "dataflow/context.h"
#include "dataflow/solver/cursor.h"

struct constants {
    struct analysis_context *context;
    const struct ir_function *function;
    uint32_t capacity;             /* of each map */
    struct constant_value *locals; /* by variable: the VAR_BLOCK_LOCAL ones of the current block */
    struct solution solution;      /* a constant_map for each block that can run */
    struct cursor cursor;
};

/* Solves in the context's scratch arena. */
struct constants *constants_solve(struct analysis_context *context,
                                  const struct ir_function *function);

/* These two ask about the place where the cursor is. For an edge, that is its block's end. */
struct constant_value constants_operand(const struct constants *constants,
                                        const struct ir_operand *operand);
bool constants_can_take(const struct constants *constants, const struct ir_edge *edge);

#endif
