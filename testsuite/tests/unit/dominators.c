/* Dominators and post-dominators, against what can be reached once a block or an edge is cut out.
 */
#include "ir/dominators.h"

#include "graphs.h"
#include "unit.h"

enum {
    SEEDS = 1500
};

struct graph {
    struct workshop shop;
    struct sketch sketch;
    const struct ir_function *function;
};

static void for_each_graph(void (*test)(struct graph *graph))
{
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct graph graph;
        workshop_open(&graph.shop, seed);
        graph.sketch = random_sketch(&graph.shop, seed % SHAPE_COUNT, seed % 2 ? 8 : MOST_BLOCKS);
        graph.function = function_of_sketch(&graph.shop, &graph.sketch);
        test(&graph);
        workshop_close(&graph.shop);
    }
}

/* The blocks that reach the exit without entering one in `avoided`. */
static uint32_t reach_of_exit(const struct sketch *sketch, uint32_t avoided)
{
    uint32_t reached = 1U << IR_EXIT & ~avoided;
    for (uint32_t round = 0; round < sketch->block_count; round++)
        for (uint32_t block = 0; block < sketch->block_count; block++)
            if (sketch->successors[block] & reached)
                reached |= 1U << block & ~avoided;
    return reached;
}

/* Only the blocks in `judged` are asked about. */
static void check_tree(const struct sketch *sketch, const struct dominator_tree *tree,
                       uint32_t (*reach)(const struct sketch *sketch, uint32_t avoided),
                       uint32_t judged)
{
    uint32_t above[MOST_BLOCKS] = {0}, reached = reach(sketch, 0);
    for (uint32_t a = 0; a < sketch->block_count; a++) {
        uint32_t below = reached & ~reach(sketch, 1U << a);
        for (uint32_t b = 0; b < sketch->block_count; b++) {
            above[b] |= (below >> b & 1) << a;
            if (judged >> b & 1)
                CHECK_EQUAL(dominates(tree, a, b), below >> b & 1);
        }
    }
    for (uint32_t block = 0; block < sketch->block_count; block++) {
        uint32_t parent = tree->parent[block];
        if (judged >> block & 1)
            CHECK_EQUAL(parent == IR_NONE ? 0 : above[parent], above[block] & ~(1U << block));
    }
}

static void check_dominators(struct graph *graph)
{
    struct dominator_tree tree = find_dominators(&graph->shop.arena, graph->function);
    check_tree(&graph->sketch, &tree, sketch_reach, UINT32_MAX);
}

TEST(a_block_dominates_what_the_entry_cannot_reach_without_it)
{
    for_each_graph(check_dominators);
}

static void check_post_dominators(struct graph *graph)
{
    struct dominator_tree tree = find_post_dominators(&graph->shop.arena, graph->function);
    check_tree(&graph->sketch, &tree, reach_of_exit, sketch_reach(&graph->sketch, 0));
}

TEST(a_block_post_dominates_what_cannot_reach_the_exit_without_it)
{
    for_each_graph(check_post_dominators);
}

static void check_edges(struct graph *graph)
{
    const struct ir_function *function = graph->function;
    struct dominator_tree tree = find_dominators(&graph->shop.arena, function);
    for (const struct ir_edge *edge = function->edges;
         edge < function->edges + function->edge_count; edge++) {
        struct sketch cut = graph->sketch;
        cut.successors[edge->from] &= ~(1U << edge->to);
        uint32_t lost = sketch_reach(&graph->sketch, 0) & ~sketch_reach(&cut, 0);
        for (uint32_t block = 0; block < function->block_count; block++)
            CHECK_EQUAL(edge_dominates(function, &tree, edge, block), lost >> block & 1);
    }
}

TEST(an_edge_dominates_what_the_entry_cannot_reach_without_it)
{
    for_each_graph(check_edges);
}
