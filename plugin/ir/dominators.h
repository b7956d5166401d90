/* Which blocks every path passes on its way from the entry, or on its way to the exit. */
#ifndef DFA_IR_DOMINATORS_H
#define DFA_IR_DOMINATORS_H

#include "ir/ir.h"

/* A block that the root does not reach has no parent, and is dominated by none. */
struct dominator_tree {
    uint32_t *parent;      /* by block: its immediate dominator; IR_NONE for the root too */
    uint32_t *first, *end; /* by block: the preorder numbers of its subtree */
};

struct dominator_tree find_dominators(struct arena *arena, const struct ir_function *function);
/* Rooted at the exit. Paths that never return do not count. */
struct dominator_tree find_post_dominators(struct arena *arena, const struct ir_function *function);

/* A block dominates itself. */
static inline bool dominates(const struct dominator_tree *tree, uint32_t a, uint32_t b)
{
    return tree->first[a] <= tree->first[b] && tree->first[b] < tree->end[a];
}

/* Whether every path to a block takes an edge. */
bool edge_dominates(const struct ir_function *function, const struct dominator_tree *dominators,
                    const struct ir_edge *edge, uint32_t block);

#endif
