/* The call graph of random units, against the transitive closure of their calls. */
#include "infer/call_graph.h"

#include "programs.h"
#include "support/bits.h"
#include "unit.h"

enum {
    SEEDS = 2000,
    MOST_FUNCTIONS = 16,
    LONG_CHAIN = 100000
};

struct trial {
    struct workshop shop;
    uint32_t count;
    /* By function: a bit for each that it calls itself, and for each that it leads to. */
    uint32_t calls[MOST_FUNCTIONS], reaches[MOST_FUNCTIONS];
    struct call_graph graph;
};

static struct ir_call *emit_call(struct workshop *shop, const struct ir_callee *callee)
{
    struct ir_call *call = ARENA_NEW(&shop->unit.arena, struct ir_call, 1);
    call->callee = callee;
    call->declared = callee->declared;
    builder_emit(&shop->builder, IR_CALL, 0)->call = call;
    return call;
}

static void start_function(struct workshop *shop)
{
    builder_start(&shop->builder, 2);
    builder_begin_block(&shop->builder, IR_ENTRY);
}

/* Callee `nth` stands for function `nth`. */
static void finish_function(struct workshop *shop)
{
    builder_add_edge(&shop->builder, IR_EXIT, EDGE_ALWAYS);
    const struct ir_function *function = builder_finish(&shop->builder);
    shop->unit.callees.items[function->id]->body = function;
}

static const struct ir_callee *draw_callee(struct trial *trial, uint32_t caller)
{
    uint32_t callee = draw(&trial->shop, trial->count);
    trial->calls[caller] |= 1U << callee;
    return trial->shop.unit.callees.items[callee];
}

/* Of a function in the unit, of one elsewhere, or through a table. */
static void emit_any_call(struct trial *trial, uint32_t caller)
{
    struct workshop *shop = &trial->shop;
    uint32_t choice = draw(shop, 6);
    struct ir_call *call =
        emit_call(shop, choice > 1 ? draw_callee(trial, caller) : unknown_callee(shop));
    if (choice)
        return;
    struct ir_dispatch *table = ARENA_NEW(&shop->unit.arena, struct ir_dispatch, 1);
    for (unsigned row = 0; row < 2; row++)
        *ARRAY_PUSH(&shop->unit.arena, table->targets) = draw_callee(trial, caller);
    call->dispatch = table;
}

static void close_calls(struct trial *trial)
{
    memcpy(trial->reaches, trial->calls, sizeof trial->calls);
    for (uint32_t via = 0; via < trial->count; via++)
        for (uint32_t from = 0; from < trial->count; from++)
            if (trial->reaches[from] >> via & 1)
                trial->reaches[from] |= trial->reaches[via];
}

static void for_each_unit(void (*test)(const struct trial *trial))
{
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct trial trial = {.count = 1 + seed % MOST_FUNCTIONS};
        workshop_open(&trial.shop, seed);
        for (uint32_t function = 0; function < trial.count; function++)
            unknown_callee(&trial.shop);
        for (uint32_t function = 0; function < trial.count; function++) {
            start_function(&trial.shop);
            for (uint32_t left = draw(&trial.shop, 4); left > 0; left--)
                emit_any_call(&trial, function);
            finish_function(&trial.shop);
        }
        close_calls(&trial);
        trial.graph = find_call_graph(&trial.shop.arena, &trial.shop.unit);
        test(&trial);
        workshop_close(&trial.shop);
    }
}

static void check_calls(const struct trial *trial)
{
    uint32_t called = 0;
    for (uint32_t function = 0; function < trial->count; function++) {
        uint32_t listed = 0;
        LINKS_EACH (callee, &trial->graph.callees, function)
            listed |= 1U << *callee;
        CHECK_EQUAL(listed, trial->calls[function]);
        called |= trial->calls[function];
    }
    for (uint32_t function = 0; function < trial->count; function++)
        CHECK_EQUAL(bits_test(trial->graph.is_called, function), called >> function & 1);
}

TEST(direct_calls_and_the_rows_of_tables_are_the_edges)
{
    for_each_unit(check_calls);
}

static uint32_t component_of(const struct trial *trial, uint32_t function)
{
    uint32_t members = 1U << function;
    for (uint32_t other = 0; other < trial->count; other++)
        if ((trial->reaches[function] >> other & 1) && (trial->reaches[other] >> function & 1))
            members |= 1U << other;
    return members;
}

static void check_components(const struct trial *trial)
{
    const struct call_graph *graph = &trial->graph;
    uint32_t done = 0;
    for (uint32_t first = 0; first < trial->count; first = graph->component_end[first]) {
        uint32_t function = graph->order[first], members = 0;
        for (uint32_t at = first; at < graph->component_end[first]; at++) {
            members |= 1U << graph->order[at];
            CHECK_EQUAL(graph->component_end[at], graph->component_end[first]);
        }
        if (!CHECK_EQUAL(members, component_of(trial, function)))
            return;
        done |= members;
        CHECK_EQUAL(trial->reaches[function] & ~done, 0);
        CHECK_EQUAL(component_recurses(graph, first), trial->reaches[function] >> function & 1);
    }
    CHECK_EQUAL(done, (1U << trial->count) - 1);
}

TEST(functions_that_lead_to_each_other_are_together_and_after_their_callees)
{
    for_each_unit(check_components);
}

TEST(a_long_chain_of_calls_needs_no_deep_stack)
{
    struct workshop shop;
    workshop_open(&shop, 0);
    unknown_callee(&shop);
    for (uint32_t function = 0; function < LONG_CHAIN; function++) {
        start_function(&shop);
        emit_call(&shop, unknown_callee(&shop));
        finish_function(&shop);
    }
    struct call_graph graph = find_call_graph(&shop.arena, &shop.unit);
    for (uint32_t at = 0; at < LONG_CHAIN; at++)
        CHECK_EQUAL(graph.order[at], LONG_CHAIN - 1 - at);
    workshop_close(&shop);
}
