/* The shape of a function's control-flow graph: predecessors, block order and loops. */
#ifndef DFA_IR_GRAPH_H
#define DFA_IR_GRAPH_H

#include "ir/ir.h"

/* Fills in the predecessors, the reverse postorder, the ranks and FUNCTION_HAS_LOOP. */
void graph_index(struct arena *arena, struct arena *scratch, struct ir_function *function);

/* Adds to a set of blocks all those that lead to one of them. */
void graph_add_ancestors(struct arena *arena, const struct ir_function *function, uint64_t *blocks);

/*
 * A loop is named by its header, the target of a back edge. In an irreducible region, it holds
 * only those blocks of the cycle that follow the header in reverse postorder.
 */
struct loop_forest {
    uint32_t *innermost; /* by block: the header of the innermost loop around it, or IR_NONE */
    uint32_t *parent;    /* by header: the header of the next loop out, or IR_NONE */
    uint32_t *depth;     /* by block */
};

struct loop_forest graph_loops(struct arena *arena, const struct ir_function *function);
bool loop_contains(const struct loop_forest *loops, uint32_t header, uint32_t block);

static inline bool edge_leaves_loop(const struct loop_forest *loops, const struct ir_edge *edge)
{
    uint32_t header = loops->innermost[edge->from];
    return header != IR_NONE && !loop_contains(loops, header, edge->to);
}

#endif
