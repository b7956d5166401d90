#include "infer/infer.h"

#include "infer/inference.h"
#include "infer/private_globals.h"

enum {
    LONGEST_CHAIN_OF_STOPS = 8
};

#define KEEP(arena, array)                                                                         \
    ((array).items = arena_copy(arena, (array).items,                                              \
                                ((array).capacity = (array).count) * sizeof *(array).items))

/* Null if the function is too large: its declaration then speaks for it. */
static const struct summary *summarize(struct dataflow *dataflow)
{
    struct analysis_context *context = dataflow->context;
    if (!dataflow->flow || ir_has_op(dataflow->function, IR_BARRIER))
        return NULL;
    struct inference inference = {.dataflow = dataflow,
                                  .flow = dataflow->flow,
                                  .reaching = dataflow->flow->reaching,
                                  .objects = &dataflow->accesses.pointers.objects,
                                  .arena = &context->scratch};
    struct summary *summary = &inference.summary;
    find_exits(&inference);
    infer_outcomes(&inference);
    infer_effects(&inference);
    infer_needs(&inference);
    summary_finish(inference.arena, summary);
    ARRAY_EACH (outcome, summary->outcomes)
        KEEP(&context->lasting, outcome->when);
    KEEP(&context->lasting, summary->outcomes);
    KEEP(&context->lasting, summary->needs);
    KEEP(&context->lasting, summary->effects);
    context->summary_count++;
    return arena_copy(&context->lasting, summary, sizeof *summary);
}

static void summarize_dispatches(struct analysis_context *context,
                                 const struct ir_function *function)
{
    for (uint32_t nth = 0; context->unit->dispatches.count && nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        if (instr->op == IR_CALL && instr->call->dispatch)
            context->dispatched[instr->call->dispatch->id] = infer_dispatch(context, instr->call);
    }
}

struct unit_walk {
    struct analysis_context *context;
    struct call_graph graph;
    enum inference_scope scope;
    function_visitor *visit;
    void *visitor;
};

/* Yields the function's summary, if `summarizes`. */
static const struct summary *analyse(const struct unit_walk *walk, uint32_t id, bool summarizes,
                                     bool visits)
{
    struct analysis_context *context = walk->context;
    const struct ir_function *function = context->unit->functions.items[id];
    visits &= walk->visit != NULL;
    if (!summarizes && !visits)
        return NULL;
    struct arena_mark mark = arena_here(&context->scratch);
    summarize_dispatches(context, function);
    struct dataflow *dataflow = dataflow_solve(context, function, summarizes);
    const struct summary *summary = summarizes ? summarize(dataflow) : NULL;
    if (visits)
        walk->visit(walk->visitor, dataflow);
    arena_rewind(&context->scratch, mark);
    return summary;
}

static bool is_found_to_stop(const struct ir_function *function, const struct summary *summary)
{
    return summary && !summary->returning && (!function->declared || function->declared->returning);
}

static bool calls_any(const struct call_graph *graph, uint32_t id, const uint64_t *callees)
{
    LINKS_EACH (callee, &graph->callees, id)
        if (bits_test(callees, *callee))
            return true;
    return false;
}

/* An error handler may call what can fail. Once it is known to stop, so may be its callers. */
static void spread_stops(const struct unit_walk *walk, const uint32_t *members, uint32_t count,
                         const struct summary **summaries)
{
    struct analysis_context *context = walk->context;
    for (unsigned round = 0; round < LONGEST_CHAIN_OF_STOPS; round++) {
        struct arena_mark mark = arena_here(&context->scratch);
        uint64_t *stops = NULL;
        for (uint32_t nth = 0; nth < count; nth++) {
            uint32_t id = members[nth];
            if (context->inferred[id] ||
                !is_found_to_stop(context->unit->functions.items[id], summaries[nth]))
                continue;
            stops = stops ? stops : bits_new(&context->scratch, context->unit->functions.count);
            bits_set(stops, id);
            context->inferred[id] = summaries[nth];
        }
        if (!stops)
            return;
        for (uint32_t nth = 0; nth < count; nth++)
            if (!context->inferred[members[nth]] && calls_any(&walk->graph, members[nth], stops))
                summaries[nth] = analyse(walk, members[nth], true, false);
        arena_rewind(&context->scratch, mark);
    }
}

/* A member's summary knows the others only by their declarations, unless they never return. */
static void analyse_cycle(const struct unit_walk *walk, uint32_t first, uint32_t end)
{
    const uint32_t *members = walk->graph.order + first;
    const struct summary **summaries =
        ARENA_RAW(&walk->context->lasting, const struct summary *, end - first);
    for (uint32_t nth = 0; nth < end - first; nth++)
        summaries[nth] = analyse(walk, members[nth], true, false);
    spread_stops(walk, members, end - first, summaries);
    for (uint32_t nth = 0; nth < end - first; nth++)
        walk->context->inferred[members[nth]] = summaries[nth];
    for (uint32_t nth = 0; nth < end - first; nth++)
        summarize_dispatches(walk->context, walk->context->unit->functions.items[members[nth]]);
    for (uint32_t nth = 0; nth < end - first; nth++)
        analyse(walk, members[nth], false, true);
}

void infer_unit(struct analysis_context *context, enum inference_scope scope,
                function_visitor *visit, void *visitor)
{
    const struct ir_unit *unit = context->unit;
    struct unit_walk walk = {context, find_call_graph(&context->lasting, unit), scope, visit,
                             visitor};
    context->calls = arena_copy(&context->lasting, &walk.graph, sizeof walk.graph);
    context->inferred = ARENA_NEW(&context->lasting, const struct summary *, unit->functions.count);
    context->dispatched =
        ARENA_NEW(&context->lasting, const struct summary *, unit->dispatches.count);
    if (visit)
        find_private_users(context, &walk.graph);
    for (uint32_t first = 0; first < unit->functions.count;
         first = walk.graph.component_end[first]) {
        uint32_t id = walk.graph.order[first];
        if (component_recurses(&walk.graph, first))
            analyse_cycle(&walk, first, walk.graph.component_end[first]);
        else
            context->inferred[id] =
                analyse(&walk, id, scope == INFER_ALL || bits_test(walk.graph.is_called, id), true);
    }
}
