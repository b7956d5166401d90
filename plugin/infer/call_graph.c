/* Tarjan, "Depth-first search and linear graph algorithms", with a stack of its own. */
#include "infer/call_graph.h"

#include "support/bits.h"

static void add_call(struct arena *arena, link_list *calls, const struct ir_function *caller,
                     const struct ir_callee *callee)
{
    if (callee->body && !callee->body->is_foreign)
        link_add(arena, calls, caller->id, callee->body->id);
}

static link_list find_calls(struct arena *arena, const struct ir_unit *unit)
{
    link_list calls = {0};
    ARRAY_EACH (each, unit->functions) {
        const struct ir_function *function = *each;
        for (uint32_t nth = 0; nth < function->instr_count; nth++) {
            if (function->instrs[nth].op != IR_CALL)
                continue;
            const struct ir_call *call = function->instrs[nth].call;
            add_call(arena, &calls, function, call->callee);
            for (uint32_t target = 0; call->dispatch && target < call->dispatch->targets.count;
                 target++)
                add_call(arena, &calls, function, call->dispatch->targets.items[target]);
        }
    }
    return calls;
}

struct node {
    uint32_t number, lowest; /* from 1; `lowest` is IR_NONE once it is in a component */
    uint32_t tried;
};

struct search {
    struct call_graph *graph;
    struct node *nodes;
    uint32_t *path, *open;
    uint32_t depth, open_count, numbered, ordered;
};

static void enter(struct search *search, uint32_t function)
{
    search->nodes[function].number = search->nodes[function].lowest = ++search->numbered;
    search->path[search->depth++] = search->open[search->open_count++] = function;
}

static void close_component(struct search *search, uint32_t root)
{
    uint32_t first = search->ordered;
    for (uint32_t member = IR_NONE; member != root;) {
        member = search->graph->order[search->ordered++] = search->open[--search->open_count];
        search->nodes[member].lowest = IR_NONE;
    }
    while (first < search->ordered)
        search->graph->component_end[first++] = search->ordered;
}

static void advance(struct search *search)
{
    const struct links *callees = &search->graph->callees;
    uint32_t function = search->path[search->depth - 1];
    struct node *node = &search->nodes[function];
    if (node->tried == links_count(callees, function)) {
        search->depth--;
        if (node->lowest == node->number)
            close_component(search, function);
        return;
    }
    uint32_t callee = callees->others[callees->first[function] + node->tried];
    if (!search->nodes[callee].number) {
        enter(search, callee);
        return;
    }
    if (search->nodes[callee].lowest < node->lowest)
        node->lowest = search->nodes[callee].lowest;
    node->tried++;
}

struct call_graph find_call_graph(struct arena *arena, const struct ir_unit *unit)
{
    uint32_t count = unit->functions.count;
    link_list calls = find_calls(arena, unit);
    struct call_graph graph = {links_forward(arena, &calls, count), bits_new(arena, count),
                               ARENA_RAW(arena, uint32_t, count),
                               ARENA_RAW(arena, uint32_t, count)};
    ARRAY_EACH (call, calls)
        bits_set(graph.is_called, call->to);
    struct search search = {.graph = &graph,
                            .nodes = ARENA_NEW(arena, struct node, count),
                            .path = ARENA_RAW(arena, uint32_t, count),
                            .open = ARENA_RAW(arena, uint32_t, count)};
    for (uint32_t root = 0; root < count; root++) {
        if (!search.nodes[root].number)
            enter(&search, root);
        while (search.depth)
            advance(&search);
    }
    return graph;
}

bool component_recurses(const struct call_graph *graph, uint32_t first)
{
    uint32_t function = graph->order[first];
    LINKS_EACH (callee, &graph->callees, function)
        if (*callee == function)
            return true;
    return graph->component_end[first] > first + 1;
}
