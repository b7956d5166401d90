/* In the function itself the chains give the slice. A callee's is taken regardless of order. */
#include "symbolic/search/slicing.h"

#include "summary/apply.h"

enum {
    DEEPEST_SOURCE = 16,
    LARGEST_SOURCE = 300,
    MOST_SWEEPS = 4,
};

struct slice slice_new(const struct chains *chains)
{
    const struct reaching *reaching = chains->reaching;
    struct arena *arena = &reaching->context->scratch;
    return (struct slice){.chains = chains,
                          .instrs = bits_new(arena, reaching->function->instr_count),
                          .slots = bits_new(arena, reaching->slots.list.count)};
}

static void add_instr(struct slice *slice, const struct ir_instr *instr)
{
    const struct reaching *reaching = slice->chains->reaching;
    if (bits_add(slice->instrs, ir_instr_number(reaching->function, instr)))
        *ARRAY_PUSH(&reaching->context->scratch, slice->pending) = instr;
}

static void add_use(struct slice *slice, const struct use *use)
{
    const struct definition *definitions = slice->chains->reaching->definitions.list;
    bits_set(slice->slots, use->slot);
    EACH_LINK_OF (bit, slice->chains, use)
        if (definitions[*bit].instr)
            add_instr(slice, definitions[*bit].instr);
}

static void add_operand(struct slice *slice, const struct ir_instr *reader,
                        const struct ir_operand *operand)
{
    const struct ir_function *function = slice->chains->reaching->function;
    const struct ir_var *var = operand->kind == OPERAND_VAR ? &function->vars[operand->var] : NULL;
    const struct use *use =
        var && var->carried != IR_NONE ? chains_find(slice->chains, reader, var->carried) : NULL;
    if (use)
        add_use(slice, use);
    else if (var && var->definition_count == 1)
        add_instr(slice, &function->instrs[var->definition]);
}

/* With a place, only what is read on the way there. */
static void add_memory(struct slice *slice, const struct ir_instr *instr, const struct place *place)
{
    const struct chains *chains = slice->chains;
    struct index_run run = chains->of_instr[ir_instr_number(chains->reaching->function, instr)];
    for (const struct use *use = chains->uses.items + run.first; use < chains->uses.items + run.end;
         use++)
        if (use->access && use->first_link != use->end_link &&
            (!place || (use->access->place && place_equals(use->access->place, place))))
            add_use(slice, use);
}

static bool passes_values(const struct summary *summary)
{
    ARRAY_EACH (outcome, summary->outcomes)
        if (outcome->when.count || outcome->gives.amount || outcome->gives.kind == SOURCE_ADDRESS)
            return true;
    ARRAY_EACH (effect, summary->effects)
        if (effect->value.amount || effect->value.kind == SOURCE_ADDRESS)
            return true;
    return false;
}

static void close_slice(struct slice *slice)
{
    const struct analysis_context *context = slice->chains->reaching->context;
    while (slice->pending.count) {
        const struct ir_instr *instr = slice->pending.items[--slice->pending.count];
        bool is_call = instr->op == IR_CALL;
        bool reads_all = !is_call || passes_values(summary_of_call(context, instr->call));
        for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
            const struct ir_operand *operand = ir_operand_at(instr, nth);
            if (reads_all || (instr->call->callee->body && scalar_is_integer(operand->type)))
                add_operand(slice, instr, operand);
        }
        add_memory(slice, instr, NULL);
    }
}

void slice_add_operand(struct slice *slice, const struct ir_instr *reader,
                       const struct ir_operand *operand)
{
    add_operand(slice, reader, operand);
    close_slice(slice);
}

void slice_add_place(struct slice *slice, const struct ir_instr *call, const struct place *place)
{
    const struct ir_operand *argument = call_argument(call->call, place);
    if (argument)
        add_operand(slice, call, argument);
    if (place->depth)
        add_memory(slice, call, place);
    close_slice(slice);
}

static bool has_valued_effect(const struct summary *summary)
{
    ARRAY_EACH (effect, summary->effects)
        if (effect->value.kind != SOURCE_UNKNOWN && effect->place.root != ROOT_GLOBAL)
            return true;
    return false;
}

static bool may_give_value(const struct summary *summary, const struct ir_instr *call)
{
    ARRAY_EACH (outcome, summary->outcomes)
        if (outcome->gives.kind != SOURCE_UNKNOWN &&
            (outcome->gives.kind != SOURCE_RANGE || span_is_single(outcome->gives.range)))
            return true;
    return scalar_is_integer(call->type);
}

static void track_results(struct tracking *tracking, const struct ir_function *function,
                          unsigned depth);

static void track_source_call(struct tracking *tracking, struct tracked_function *tracked,
                              const struct ir_instr *call, unsigned depth)
{
    const struct summary *summary = summary_of_call(tracking->context, call->call);
    const struct ir_dispatch *dispatch = call->call->dispatch;
    const struct ir_function *body = call->call->callee->body;
    track_summary(tracking, tracked, call);
    if (!may_give_value(summary, call) && !summary->effects.count)
        return;
    if (body && (ir_loaded(body)->instr_count > LARGEST_SOURCE || depth == DEEPEST_SOURCE) &&
        !has_valued_effect(summary))
        return;
    open_call(tracked, call);
    for (uint32_t nth = 0; nth < call->call->argument_count; nth++)
        if (body || dispatch)
            track_operand(tracking, tracked, &call->call->arguments[nth]);
    for (uint32_t nth = 0; dispatch && nth < dispatch->targets.count; nth++)
        track_results(tracking, dispatch->targets.items[nth]->body, depth + 1);
    track_results(tracking, body, depth + 1);
}

static bool defines_tracked(const struct tracked_function *tracked, const struct ir_instr *instr)
{
    if (instr->op == IR_STORE || instr->op == IR_COPY_MEMORY)
        return instr->a.kind == OPERAND_ADDRESS && bits_test(tracked->vars, instr->a.var);
    for (uint32_t nth = 0; instr->op == IR_CALL && nth < instr->call->argument_count; nth++)
        if (instr->call->arguments[nth].kind == OPERAND_ADDRESS &&
            bits_test(tracked->vars, instr->call->arguments[nth].var))
            return true;
    return instr->dest != IR_NONE && bits_test(tracked->vars, instr->dest);
}

/* Adds what the tracked variables of a callee are computed from. */
static void track_sources(struct tracking *tracking, struct tracked_function *tracked,
                          unsigned depth)
{
    const struct ir_function *function = tracked->function;
    bool changed = true;
    for (unsigned sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
        changed = false;
        for (uint32_t nth = function->instr_count; nth-- > 0;) {
            const struct ir_instr *instr = &function->instrs[nth];
            if (!defines_tracked(tracked, instr))
                continue;
            changed |= track_instr(tracking, tracked, instr);
            if (instr->op == IR_CALL && !bits_test(tracked->opened_calls, nth))
                track_source_call(tracking, tracked, instr, depth);
        }
    }
}

static void track_results(struct tracking *tracking, const struct ir_function *function,
                          unsigned depth)
{
    struct tracked_function *tracked = function ? tracking_of(tracking, function) : NULL;
    if (!tracked || tracked->has_results || depth > DEEPEST_SOURCE)
        return;
    tracked->has_results = true;
    for (uint32_t nth = 0; nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        if (instr->op == IR_RETURN) {
            track_operand(tracking, tracked, &instr->a);
        } else if (instr->op == IR_STORE && (instr->a.kind == OPERAND_VAR ||
                                             (function->vars[instr->a.var].flags & VAR_GLOBAL))) {
            track_operand(tracking, tracked, &instr->a);
            track_operand(tracking, tracked, &instr->memory->c);
        } else if (instr->op == IR_CALL &&
                   has_valued_effect(summary_of_call(tracking->context, instr->call))) {
            track_source_call(tracking, tracked, instr, depth);
        }
    }
    track_sources(tracking, tracked, depth);
}

void track_slice(struct tracking *tracking, const struct slice *slice)
{
    const struct reaching *reaching = slice->chains->reaching;
    const struct ir_function *function = reaching->function;
    struct tracked_function *tracked = tracking_of(tracking, function);
    BITS_EACH (number, slice->instrs, function->instr_count) {
        const struct ir_instr *instr = &function->instrs[number];
        track_instr(tracking, tracked, instr);
        if (instr->op == IR_CALL)
            track_source_call(tracking, tracked, instr, 0);
    }
    BITS_EACH (number, slice->slots, reaching->slots.list.count) {
        const struct slot *slot = &reaching->slots.list.items[number];
        uint32_t var = slot->object == IR_NONE
                           ? slot->var
                           : reaching->accesses->pointers.objects.list.items[slot->object].var;
        struct ir_operand named = {0, var, OPERAND_VAR, {0}};
        if (var != IR_NONE)
            track_operand(tracking, tracked, &named);
    }
}

static void track_sites(struct tracking *tracking, const struct ir_callee *callee,
                        const struct need *need)
{
    if (!callee->body)
        return;
    struct tracked_function *tracked = tracking_of(tracking, callee->body);
    bool is_new = false;
    ARRAY_EACH (own, summary_of_callee(tracking->context, callee)->needs) {
        if (own->kind != need->kind || !own->site || !place_equals(&own->place, &need->place) ||
            !bits_add(tracked->sites, ir_instr_number(callee->body, own->site)))
            continue;
        is_new = true;
        if (own->via) {
            track_need(tracking, tracked, own->site, own->via);
            continue;
        }
        track_operand(tracking, tracked, &own->site->a);
        track_operand(tracking, tracked, &own->site->b);
        if (own->site->op == IR_COPY_MEMORY)
            track_operand(tracking, tracked, &own->site->memory->c);
    }
    if (is_new)
        track_sources(tracking, tracked, 0);
}

void track_need(struct tracking *tracking, struct tracked_function *caller,
                const struct ir_instr *call, const struct need *need)
{
    const struct ir_dispatch *dispatch = call->call->dispatch;
    track_place(tracking, caller, call, &need->place);
    if (need->bytes) {
        track_place(tracking, caller, call, &need->bytes->factor);
        track_place(tracking, caller, call, &need->bytes->cofactor);
    }
    if (!need->site || tracking->need_depth == DEEPEST_FRAME)
        return;
    tracking->need_depth++;
    track_sites(tracking, call->call->callee, need);
    for (uint32_t nth = 0; dispatch && nth < dispatch->targets.count; nth++)
        track_sites(tracking, dispatch->targets.items[nth], need);
    tracking->need_depth--;
}
