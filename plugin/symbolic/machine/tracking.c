#include "symbolic/machine/tracking.h"

#include "summary/apply.h"

struct tracking tracking_new(struct analysis_context *context)
{
    return (struct tracking){.arena = &context->scratch, .context = context};
}

struct tracked_function *tracking_of(struct tracking *tracking, const struct ir_function *function)
{
    uint32_t *number = table_slot(tracking->arena, &tracking->function_numbers, function->id);
    if (*number)
        return tracking->functions.items[*number - 1];
    *number = tracking->functions.count + 1;
    ir_loaded(function);
    struct tracked_function *tracked = ARENA_RAW(tracking->arena, struct tracked_function, 1);
    *tracked = (struct tracked_function){function, bits_new(tracking->arena, function->var_count),
                                         bits_new(tracking->arena, function->instr_count),
                                         bits_new(tracking->arena, function->instr_count), false};
    *ARRAY_PUSH(tracking->arena, tracking->functions) = tracked;
    return tracked;
}

static bool track_global(struct tracking *tracking, uint32_t global)
{
    tracking->has_globals = true;
    uint32_t *is_tracked = table_slot(tracking->arena, &tracking->globals, global);
    bool is_new = !*is_tracked;
    *is_tracked = true;
    return is_new;
}

bool track_operand(struct tracking *tracking, struct tracked_function *tracked,
                   const struct ir_operand *operand)
{
    if (operand->kind != OPERAND_VAR && operand->kind != OPERAND_ADDRESS &&
        operand->kind != OPERAND_OBJECT)
        return false;
    const struct ir_var *var = &tracked->function->vars[operand->var];
    if (var->flags & VAR_GLOBAL)
        track_global(tracking, var->global);
    return bits_add(tracked->vars, operand->var);
}

bool track_field(struct tracking *tracking, int64_t offset, int64_t size)
{
    tracking->has_fields = true;
    return bits_add(tracking->fields, field_bucket(offset, size));
}

bool track_place(struct tracking *tracking, struct tracked_function *tracked,
                 const struct ir_instr *call, const struct place *place)
{
    const struct ir_operand *argument = call_argument(call->call, place);
    bool added = argument ? track_operand(tracking, tracked, argument)
                          : place->root == ROOT_GLOBAL && track_global(tracking, place->number);
    if (place->depth == 2)
        added |= track_field(tracking, place->link, tracking->context->unit->address_type.bits);
    return (place->depth && track_field(tracking, place->offset, place->size)) || added;
}

static bool track_source(struct tracking *tracking, struct tracked_function *tracked,
                         const struct ir_instr *call, const struct value_source *source)
{
    bool added =
        source->kind == SOURCE_ADDRESS && track_place(tracking, tracked, call, &source->place);
    if (source->amount) {
        added |= track_place(tracking, tracked, call, &source->amount->factor);
        added |= track_place(tracking, tracked, call, &source->amount->cofactor);
    }
    return added;
}

bool track_summary(struct tracking *tracking, struct tracked_function *tracked,
                   const struct ir_instr *call)
{
    const struct summary *summary = summary_of_call(tracking->context, call->call);
    bool added = call->call->dispatch && track_operand(tracking, tracked, &call->a);
    ARRAY_EACH (outcome, summary->outcomes) {
        ARRAY_EACH (condition, outcome->when)
            added |= track_place(tracking, tracked, call, &condition->place);
        added |= track_source(tracking, tracked, call, &outcome->gives);
    }
    ARRAY_EACH (effect, summary->effects) {
        if (effect->value.kind == SOURCE_UNKNOWN || effect->value.kind == SOURCE_UNSET)
            continue;
        added |= track_place(tracking, tracked, call, &effect->place);
        added |= track_source(tracking, tracked, call, &effect->value);
    }
    return added;
}

bool track_instr(struct tracking *tracking, struct tracked_function *tracked,
                 const struct ir_instr *instr)
{
    bool added = instr->dest != IR_NONE && bits_add(tracked->vars, instr->dest);
    bool reads_operands = instr->op != IR_CALL || instr->call->declared->reach >= REACH_PURE;
    for (uint32_t nth = 0; reads_operands && nth < ir_operand_count(instr); nth++)
        added |= track_operand(tracking, tracked, ir_operand_at(instr, nth));
    if (ir_has_place(instr))
        added |= track_field(tracking, instr->memory->place.offset, instr->memory->place.size);
    if (instr->flags & INSTR_FILLS_OBJECT)
        added |= track_operand(tracking, tracked, &instr[1].a);
    return added;
}

bool open_call(struct tracked_function *tracked, const struct ir_instr *call)
{
    return bits_add(tracked->opened_calls, ir_instr_number(tracked->function, call));
}
