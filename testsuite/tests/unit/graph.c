/* What the builder derives: predecessors, orders, loops and block-local temporaries. */
#include "ir/graph.h"
#include "unit.h"
#include "walk.h"

enum {
    SEEDS = 1500
};

static void check_order(const struct sketch *sketch, const struct ir_function *function)
{
    uint32_t reachable = sketch_reach(sketch, 0);
    CHECK_EQUAL(function->order_count, __builtin_popcount(reachable));
    bool has_cycle = false;
    EACH_REACHABLE_BLOCK (block, function) {
        CHECK(reachable >> block & 1);
        CHECK_EQUAL(function->order[function->blocks[block].rank], block);
        IR_EACH_SUCCESSOR (edge, function, block) {
            struct walk walk = {.function = function};
            walk_from_start(&walk, edge->to);
            has_cycle |= walk.at_start[block];
            CHECK(!ir_is_back_edge(function, edge) || walk.at_start[block]);
        }
    }
    CHECK_EQUAL((function->flags & FUNCTION_HAS_LOOP) != 0, has_cycle);
}

static void check_predecessors(const struct sketch *sketch, const struct ir_function *function)
{
    struct sketch rebuilt = {.block_count = function->block_count};
    for (uint32_t block = 0; block < function->block_count; block++)
        for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++)
            rebuilt.successors[ir_predecessor(function, block, nth)->from] ^= 1U << block;
    CHECK(memcmp(&rebuilt, sketch, sizeof rebuilt) == 0);
}

TEST(orders_and_predecessors_match_the_edges)
{
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct workshop shop;
        workshop_open(&shop, seed);
        struct sketch sketch = random_sketch(&shop, seed % SHAPE_COUNT, MOST_BLOCKS);
        const struct ir_function *function = function_of_sketch(&shop, &sketch);
        check_order(&sketch, function);
        check_predecessors(&sketch, function);
        workshop_close(&shop);
    }
}

/* By the definition: the header, and what reaches one of its back edges without passing it. */
static uint32_t natural_loop(const struct sketch *sketch, uint32_t header)
{
    uint32_t members = 0, reachable = sketch_reach(sketch, 0);
    uint32_t dominated = reachable & ~sketch_reach(sketch, 1U << header);
    for (uint32_t round = 0; round < sketch->block_count; round++)
        for (uint32_t block = 0; block < sketch->block_count; block++)
            if ((dominated >> block & 1) && (sketch->successors[block] & (members | 1U << header)))
                members |= 1U << block;
    return members;
}

TEST(loops_of_reducible_graphs_are_the_natural_loops)
{
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct workshop shop;
        workshop_open(&shop, seed);
        struct sketch sketch = random_sketch(&shop, REDUCIBLE, 16);
        const struct ir_function *function = function_of_sketch(&shop, &sketch);
        struct loop_forest loops = graph_loops(&shop.arena, function);
        uint32_t depth[MOST_BLOCKS] = {0};
        EACH_REACHABLE_BLOCK (header, function) {
            uint32_t members = natural_loop(&sketch, header);
            EACH_REACHABLE_BLOCK (block, function) {
                depth[block] += members >> block & 1;
                CHECK_EQUAL(loop_contains(&loops, header, block), members >> block & 1);
            }
        }
        EACH_REACHABLE_BLOCK (block, function)
            CHECK_EQUAL(loops.depth[block], depth[block]);
        workshop_close(&shop);
    }
}

TEST(a_chain_of_many_blocks_needs_no_deep_stack)
{
    enum {
        LENGTH = 300000
    };
    struct workshop shop;
    workshop_open(&shop, 0);
    builder_start(&shop.builder, LENGTH);
    for (uint32_t block = 0; block < LENGTH; block++) {
        builder_begin_block(&shop.builder, block);
        builder_add_edge(&shop.builder, block + 1 < LENGTH ? block + 1 : 2, EDGE_ALWAYS);
    }
    const struct ir_function *function = builder_finish(&shop.builder);
    CHECK_EQUAL(function->order_count, LENGTH);
    CHECK_EQUAL(graph_loops(&shop.arena, function).depth[LENGTH / 2], 1);
    workshop_close(&shop);
}

TEST(only_a_temporary_that_crosses_blocks_is_carried)
{
    struct workshop shop;
    workshop_open(&shop, 0);
    program_start(&shop, 2);
    uint32_t local = builder_add_var(&shop.builder, int_type, VAR_TEMPORARY);
    uint32_t crossing = builder_add_var(&shop.builder, int_type, VAR_TEMPORARY);
    builder_begin_block(&shop.builder, IR_ENTRY);
    program_emit(&shop, IR_ADD, local, int_var(0), int_var(1));
    program_emit(&shop, IR_ADD, crossing, int_var(local), int_var(1));
    builder_add_edge(&shop.builder, IR_EXIT, EDGE_ALWAYS);
    builder_begin_block(&shop.builder, IR_EXIT);
    program_emit(&shop, IR_ADD, 2, int_var(crossing), int_var(1));
    const struct ir_function *function = builder_finish(&shop.builder);
    CHECK_EQUAL(function->vars[local].carried, IR_NONE);
    CHECK_EQUAL(function->vars[PROGRAM_GLOBAL].carried, IR_NONE);
    CHECK_EQUAL(function->vars[crossing].carried, PROGRAM_REGISTERS);
    CHECK_EQUAL(function->parameter_count, PROGRAM_PARAMETERS);
    workshop_close(&shop);
}

/* A walk back from it must meet all the others. */
TEST(a_definition_is_the_last_instruction_whatever_the_numbers_of_the_blocks)
{
    struct workshop shop;
    workshop_open(&shop, 0);
    program_start(&shop, 3);
    const uint32_t layout[] = {IR_ENTRY, 2, IR_EXIT};
    for (uint32_t nth = 0; nth < COUNT_OF(layout); nth++) {
        builder_begin_block(&shop.builder, layout[nth]);
        program_emit(&shop, IR_ADD, 2, int_var(0), int_var(1));
        if (nth + 1 < COUNT_OF(layout))
            builder_add_edge(&shop.builder, layout[nth + 1], EDGE_ALWAYS);
    }
    const struct ir_function *function = builder_finish(&shop.builder);
    CHECK_EQUAL(function->vars[2].definition_count, 3);
    CHECK_EQUAL(function->vars[2].definition, 2);
    workshop_close(&shop);
}
