#ifndef DFA_DATAFLOW_CONSTANTS_CONSTANTS_H
#define DFA_DATAFLOW_CONSTANTS_CONSTANTS_H

#include "dataflow/constants/constant_map.h"
#include "dataflow/context.h"
#include "dataflow/solver/solver.h"

struct constants {
    struct analysis_context *context;
    const struct ir_function *function;
    const uint64_t *is_wanted;     /* by variable; null for all */
    uint32_t capacity;             /* of each map */
    struct constant_value *locals; /* by variable: the VAR_BLOCK_LOCAL ones of the current block */
    struct solution solution;      /* a constant_map for each block that can run */
    struct constant_map *cursor;
};

/*
 * Solves in the context's scratch arena. Variables outside `is_wanted` are taken to vary, which
 * saves most of the work; want_sources adds those that the wanted ones are computed from.
 */
struct constants *constants_solve(struct analysis_context *context,
                                  const struct ir_function *function, const uint64_t *is_wanted);
void want_sources(const struct ir_function *function, uint64_t *is_wanted);

/* To replay a block: enter it, then ask about each instruction before stepping over it. */
bool constants_enter(struct constants *constants, uint32_t block); /* false if it cannot run */
struct constant_value constants_operand(const struct constants *constants,
                                        const struct ir_operand *operand);
void constants_step(struct constants *constants, const struct ir_instr *instr);
/* After the last instruction of the block that the edge leaves. */
bool constants_can_take(const struct constants *constants, const struct ir_edge *edge);

/* What a call may return, from its callee's summary. */
struct constant_value constant_result(struct analysis_context *context,
                                      const struct ir_instr *call);

#endif
