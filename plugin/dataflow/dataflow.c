#include "dataflow/dataflow.h"

static bool comes_from_caller(const struct value_flow *flow, const struct demand *demand,
                              const struct arrival *value)
{
    uint32_t last = flow->reaching->slots.list.count;
    if (demand->kind == NEED_NON_NULL || demand->kind == NEED_BYTES)
        return value->base - 1 < last &&
               (demand->kind == NEED_BYTES || (value->flags & ARRIVAL_UNTESTED_BASE));
    return demand->kind != NEED_NO_OVERFLOW &&
           (value->term.symbol - 1 < last || value->bound.symbol - 1 < last);
}

static void find_demands(struct dataflow *dataflow, bool is_summarized)
{
    const struct ir_function *function = dataflow->function;
    struct arena *arena = &dataflow->context->scratch;
    demand_list found = {0};
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        if (!genkill_before(dataflow->flow->reaching->sets, block))
            continue;
        found.count = 0;
        IR_EACH_INSTR (instr, function, block)
            if (instr->op > IR_CONVERT)
                add_demands(arena, &found, dataflow->context, function, instr);
        ARRAY_EACH (demand, found) {
            demand->block = block;
            struct verdict verdict = judge_demand(dataflow->flow, demand);
            if (verdict.is_suspect ||
                (is_summarized && comes_from_caller(dataflow->flow, demand, &verdict.value)))
                *ARRAY_PUSH(arena, dataflow->demands) = (struct open_demand){*demand, verdict};
        }
    }
}

static const struct chains *chains_for(struct accesses *accesses, enum slot_scope scope,
                                       enum definition_detail detail)
{
    const struct reaching *reaching = reaching_solve(accesses, scope, detail);
    return reaching ? chains_build(reaching) : NULL;
}

struct dataflow *dataflow_solve(struct analysis_context *context,
                                const struct ir_function *function, bool is_summarized)
{
    struct dataflow *dataflow = ARENA_RAW(&context->scratch, struct dataflow, 1);
    *dataflow = (struct dataflow){.context = context, .function = function};
    find_accesses(&dataflow->accesses, context, function);
    struct arena_mark mark = arena_here(&context->scratch);
    dataflow->chains =
        chains_for(&dataflow->accesses, is_summarized ? SLOTS_VISIBLE : SLOTS_READ, DETAIL_TESTS);
    if (dataflow->chains) {
        dataflow->flow = flow_solve(dataflow->chains);
        find_demands(dataflow, is_summarized);
    } else {
        arena_rewind(&context->scratch, mark);
        dataflow->chains = chains_for(&dataflow->accesses, SLOTS_UNDEFINED, DETAIL_STATE);
    }
    return dataflow;
}
