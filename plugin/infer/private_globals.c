#include "infer/private_globals.h"

enum {
    MOST_PRIVATE_GLOBALS = 256
};

static uint64_t *uses_of(const struct privacy *privacy, uint32_t function)
{
    return privacy->uses + (size_t)function * privacy->words;
}

static void add_use(const struct privacy *privacy, const struct ir_function *function,
                    const struct ir_operand *base, enum global_use use, uint64_t *uses)
{
    const struct ir_var *var = base->kind == OPERAND_ADDRESS ? &function->vars[base->var] : NULL;
    if (var && (var->flags & VAR_GLOBAL) && privacy->number[var->global])
        bits_set(uses, 2 * (privacy->number[var->global] - 1) + use);
}

static void add_own_uses(const struct privacy *privacy, const struct ir_function *function,
                         uint64_t *uses)
{
    for (uint32_t nth = 0; nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        if (instr->op == IR_BARRIER)
            memset(uses, 0xff, privacy->words * sizeof *uses);
        if (!ir_has_place(instr))
            continue;
        bool writes = instr->op == IR_STORE || instr->op == IR_COPY_MEMORY;
        add_use(privacy, function, &instr->a, writes ? GLOBAL_WRITTEN : GLOBAL_READ, uses);
        add_use(privacy, function, &instr->memory->c, GLOBAL_READ, uses);
    }
}

/* The members of a component may all reach each other. */
static void add_component(const struct analysis_context *context, const struct call_graph *graph,
                          uint32_t first)
{
    const struct privacy *privacy = &context->privacy;
    uint64_t *uses = uses_of(privacy, graph->order[first]);
    for (uint32_t nth = first; nth < graph->component_end[first]; nth++) {
        add_own_uses(privacy, context->unit->functions.items[graph->order[nth]], uses);
        LINKS_EACH (callee, &graph->callees, graph->order[nth])
            bits_unite(uses, uses_of(privacy, *callee), privacy->words);
    }
    for (uint32_t nth = first + 1; nth < graph->component_end[first]; nth++)
        bits_unite(uses_of(privacy, graph->order[nth]), uses, privacy->words);
}

void find_private_users(struct analysis_context *context, const struct call_graph *graph)
{
    const struct ir_unit *unit = context->unit;
    struct privacy *privacy = &context->privacy;
    uint32_t count = 0;
    privacy->global_count = unit->globals.count;
    privacy->number = ARENA_NEW(&context->lasting, uint32_t, unit->globals.count);
    for (uint32_t global = 0; global < unit->globals.count && count < MOST_PRIVATE_GLOBALS;
         global++)
        if (unit->globals.items[global].flags & VAR_PRIVATE)
            privacy->number[global] = ++count;
    if (!count)
        return;
    privacy->words = bits_words(2 * count);
    privacy->uses =
        ARENA_NEW(&context->lasting, uint64_t, (size_t)privacy->words * unit->functions.count);
    privacy->exposed_users = ARENA_NEW(&context->lasting, uint32_t, 2 * count);
    for (uint32_t first = 0; first < unit->functions.count; first = graph->component_end[first])
        add_component(context, graph, first);
    ARRAY_EACH (function, unit->functions)
        if ((*function)->flags & FUNCTION_EXPOSED)
            BITS_EACH (number, uses_of(privacy, (*function)->id), 2 * count)
                privacy->exposed_users[number]++;
}
