/* Cooper, Harvey and Kennedy, "A simple, fast dominance algorithm", run in either direction. */
#include "ir/dominators.h"

struct finder {
    const struct ir_function *function;
    bool is_backward;
    uint32_t *order, count; /* reverse postorder from the root */
    uint32_t *rank;         /* by block; IR_NONE if it is not reached */
    uint32_t *parent;
};

static uint32_t neighbour_count(const struct ir_function *function, uint32_t block, bool is_before)
{
    return is_before ? function->blocks[block].predecessor_count
                     : function->blocks[block].successor_count;
}

static uint32_t neighbour(const struct ir_function *function, uint32_t block, uint32_t nth,
                          bool is_before)
{
    return is_before ? ir_predecessor(function, block, nth)->from
                     : function->edges[function->blocks[block].first_successor + nth].to;
}

static void order_blocks(struct arena *arena, struct finder *finder, uint32_t root)
{
    const struct ir_function *function = finder->function;
    uint32_t total = function->block_count, first = total, depth = 0;
    uint32_t *stack = ARENA_RAW(arena, uint32_t, total), *tried = ARENA_NEW(arena, uint32_t, total);
    uint32_t *order = ARENA_RAW(arena, uint32_t, total);
    finder->rank[root] = 0;
    for (stack[depth++] = root; depth;) {
        uint32_t block = stack[depth - 1];
        if (tried[block] == neighbour_count(function, block, finder->is_backward)) {
            order[--first] = stack[--depth];
            continue;
        }
        uint32_t next = neighbour(function, block, tried[block]++, finder->is_backward);
        if (finder->rank[next] == IR_NONE) {
            finder->rank[next] = 0;
            stack[depth++] = next;
        }
    }
    finder->order = order + first;
    finder->count = total - first;
    for (uint32_t rank = 0; rank < finder->count; rank++)
        finder->rank[finder->order[rank]] = rank;
}

/* `met` remembers the blocks that earlier ways in have climbed, so a wide join stays linear. */
static uint32_t common_dominator(const struct finder *finder, uint32_t so_far, uint32_t block,
                                 uint64_t *met, uint64_t stamp)
{
    while (so_far != block && met[block] != stamp) {
        if (finder->rank[so_far] > finder->rank[block]) {
            so_far = finder->parent[so_far];
        } else {
            met[block] = stamp;
            block = finder->parent[block];
        }
    }
    return so_far;
}

static bool sweep(struct finder *finder, uint64_t *met, uint64_t *stamp)
{
    const struct ir_function *function = finder->function;
    bool changed = false;
    for (uint32_t rank = 1; rank < finder->count; rank++) {
        uint32_t block = finder->order[rank], dominator = IR_NONE;
        ++*stamp;
        for (uint32_t nth = neighbour_count(function, block, !finder->is_backward); nth-- > 0;) {
            uint32_t from = neighbour(function, block, nth, !finder->is_backward);
            if (finder->parent[from] != IR_NONE || finder->rank[from] == 0)
                dominator = dominator == IR_NONE
                                ? from
                                : common_dominator(finder, dominator, from, met, *stamp);
        }
        changed |= finder->parent[block] != dominator;
        finder->parent[block] = dominator;
    }
    return changed;
}

static struct dominator_tree number_tree(struct arena *arena, const struct finder *finder)
{
    uint32_t total = finder->function->block_count;
    struct dominator_tree tree = {finder->parent, ARENA_NEW(arena, uint32_t, total),
                                  ARENA_NEW(arena, uint32_t, total)};
    uint32_t *sizes = ARENA_NEW(arena, uint32_t, total);
    for (uint32_t rank = finder->count; rank-- > 1;)
        sizes[tree.parent[finder->order[rank]]] += sizes[finder->order[rank]] + 1;
    /* `end` grows as each child takes its numbers. */
    for (uint32_t rank = 0; rank < finder->count; rank++) {
        uint32_t block = finder->order[rank];
        tree.first[block] = rank ? tree.end[tree.parent[block]] : 1;
        tree.end[block] = tree.first[block] + 1;
        if (rank)
            tree.end[tree.parent[block]] += sizes[block] + 1;
    }
    return tree;
}

static struct dominator_tree find_tree(struct arena *arena, const struct ir_function *function,
                                       bool is_backward)
{
    size_t size = function->block_count * sizeof(uint32_t);
    struct finder finder = {.function = function,
                            .is_backward = is_backward,
                            .rank = memset(arena_take(arena, size), 0xff, size),
                            .parent = memset(arena_take(arena, size), 0xff, size)};
    order_blocks(arena, &finder, is_backward ? IR_EXIT : IR_ENTRY);
    uint64_t *met = ARENA_NEW(arena, uint64_t, function->block_count), stamp = 0;
    while (sweep(&finder, met, &stamp) && (function->flags & FUNCTION_HAS_LOOP))
        ;
    return number_tree(arena, &finder);
}

struct dominator_tree find_dominators(struct arena *arena, const struct ir_function *function)
{
    return find_tree(arena, function, false);
}

struct dominator_tree find_post_dominators(struct arena *arena, const struct ir_function *function)
{
    return find_tree(arena, function, true);
}

bool edge_dominates(const struct ir_function *function, const struct dominator_tree *dominators,
                    const struct ir_edge *edge, uint32_t block)
{
    if (!dominates(dominators, edge->to, block))
        return false;
    for (uint32_t nth = 0; nth < function->blocks[edge->to].predecessor_count; nth++) {
        const struct ir_edge *other = ir_predecessor(function, edge->to, nth);
        if (other != edge && function->blocks[other->from].rank != IR_NONE &&
            !dominates(dominators, edge->to, other->from))
            return false;
    }
    return true;
}
