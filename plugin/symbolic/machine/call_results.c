#include "symbolic/machine/call_results.h"

/* One object stands for a site's latest allocation, so pointers to earlier ones are forgotten. */
static void forget_earlier_object(struct machine *machine, uint32_t object)
{
    ARRAY_EACH (slot, machine->bound) {
        struct binding *binding = &machine->registers[*slot].binding;
        if (binding->value && binding->value->kind == VALUE_ADDRESS &&
            binding->value->object == object)
            binding->value = NULL;
    }
    memory_expose_contents(machine, memory_around(machine, machine_address(machine, object)));
    memory_drop_objects(machine, object, object + 1);
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct value *held = machine->cells.items[nth].binding.value;
        if (held->kind == VALUE_ADDRESS && held->object == object)
            memory_remove_cell(machine, nth);
    }
}

static const struct value *new_object(struct machine *machine, const struct ir_instr *call,
                                      const struct amount *bytes, const struct place *receiver)
{
    uint64_t site = hash_mix(machine->frame->hash, ir_instr_number(machine->frame->function, call));
    site = hash_mix(hash_mix(site, (uint64_t)receiver->root << 32 | receiver->number),
                    (uint64_t)receiver->offset);
    uint32_t *number = table_slot(machine->arena, &machine->heap_numbers, site);
    *number = *number ? *number : machine->heap_numbers.count;
    uint32_t object = FIRST_HEAP + *number;
    const struct value *size = bytes && !machine->query->births
                                   ? amount_value(machine, call, bytes, machine_size_type(machine))
                                   : NULL;
    forget_earlier_object(machine, object);
    if (size)
        memory_add_attribute(machine, object, CELL_SIZE, machine_binding(machine, size));
    return machine_address(machine, object);
}

static const struct value *address_of(struct machine *machine, const struct ir_instr *call,
                                      const struct place *place)
{
    const struct value *base = place_base(machine, call, place);
    struct ir_scalar size_type = machine_size_type(machine);
    if (!base || (place->size == IR_UNBOUNDED && base->kind != VALUE_ADDRESS))
        return NULL;
    const struct value *distance =
        place->size == IR_UNBOUNDED
            ? machine_unknown(machine, call,
                              (struct symbol_spec){
                                  .site = 1, .type = size_type, .provenance.origins = ORIGIN_CALL})
            : value_constant(&machine->pool, size_type,
                             scalar_wrap(size_type, (uint64_t)(place->offset / 8)));
    return value_operation(&machine->pool, (struct operation){IR_ADD, 0, base->type, base->type},
                           true, base, distance);
}

void lose_source(struct machine *machine, const struct ir_instr *call,
                 const struct value_source *source)
{
    if (!machine->cells.count && !machine->trace)
        return;
    if (source->kind == SOURCE_ADDRESS) {
        memory_expose(machine, place_base(machine, call, &source->place));
    } else if (source->kind == SOURCE_VALUE && source->amount->factor.root != ROOT_NONE) {
        const struct place *from = &source->amount->factor;
        if (from->depth)
            memory_expose_contents(
                machine,
                place_location(machine, call, place_base(machine, call, from), from, NULL));
        else
            memory_expose(machine, place_read(machine, call, from, (struct ir_scalar){0}));
    }
}

const struct value *source_value(struct machine *machine, const struct ir_instr *call,
                                 const struct value_source *source, const struct place *receiver,
                                 struct ir_scalar type, bool is_followed)
{
    const struct value *value = NULL;
    if (source->or_other)
        value = NULL;
    else if (source->kind == SOURCE_RANGE && span_is_single(source->range) && scalar_is_exact(type))
        value =
            value_constant(&machine->pool, type, scalar_wrap(type, (uint64_t)source->range.low));
    else if (source->kind == SOURCE_VALUE)
        value = amount_value(machine, call, source->amount, type);
    else if (source->kind == SOURCE_ADDRESS)
        value = address_of(machine, call, &source->place);
    else if (source->kind == SOURCE_FRESH && is_followed)
        value = new_object(machine, call, source->amount, receiver);
    if (!value)
        lose_source(machine, call, source);
    return value;
}

void result_add_outcome(struct machine *machine, const struct ir_instr *call,
                        const struct outcome *outcome, bool is_only, struct call_result *result)
{
    const struct value_source *gives = &outcome->gives;
    struct place receiver = place_value(ROOT_RESULT, 0);
    bool is_first = !result->range.count;
    bool is_followed =
        is_only && (machine_tracks(machine, call->dest) || machine_is_in_birth(machine, call));
    const struct value *value =
        source_value(machine, call, gives, &receiver, call->type, is_followed);
    struct span span = outcome_span(outcome, call->type);
    if (!is_first && value != result->value) {
        memory_expose(machine, value);
        memory_expose(machine, result->value);
        value = NULL;
    }
    result->value = value;
    result->is_fresh = (is_first || result->is_fresh) && !gives->or_other &&
                       (gives->kind == SOURCE_FRESH || span_equals(span, span_of(0, 0)));
    if (gives->kind == SOURCE_ADDRESS && !gives->or_other && gives->place.size == IR_UNBOUNDED)
        span = span_except(0);
    if (!scalar_is_exact(call->type)) {
        result->range = range_full(machine->arena, (struct ir_scalar){SCALAR_UNSIGNED, 1, 0});
        return;
    }
    result->range =
        range_union(machine->arena, result->range, range_of_span(machine->arena, call->type, span));
    if (is_only && gives->kind == SOURCE_RANGE && gives->amount)
        result->limit = amount_value(machine, call, gives->amount, call->type);
}

static const struct value *callee_name(struct machine *machine, const struct ir_callee *callee)
{
    return value_literal(&machine->pool, (struct ir_scalar){SCALAR_OPAQUE, 0, 0}, callee->id, 0);
}

const struct ir_callee *pure_callee(struct machine *machine, const struct value *result)
{
    const struct ir_function *function = machine->frame->function;
    for (uint32_t nth = 0; nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        if (instr->op == IR_CALL && instr->call->declared->reach >= REACH_PURE &&
            callee_name(machine, instr->call->callee) == result->a)
            return instr->call->callee;
    }
    return NULL;
}

/* Two calls of a pure function with equal arguments give one value. */
static const struct value *pure_result(struct machine *machine, const struct ir_instr *instr)
{
    const struct ir_call *call = instr->call;
    struct ir_scalar name_type = {SCALAR_OPAQUE, 0, 0};
    bool may_change = machine->mode.is_permissive && !call->callee->is_modelled;
    if (!call->callee->declaration ||
        call->declared->reach < (may_change ? REACH_CONST : REACH_PURE))
        return NULL;
    const struct value *result = callee_name(machine, call->callee);
    struct operation application = {IR_OPAQUE, OPAQUE_CALL, instr->type, name_type};
    if (!call->argument_count)
        return value_operation(&machine->pool, application, true, result, NULL);
    for (uint32_t nth = 0; result && nth < call->argument_count; nth++)
        result = value_operation(&machine->pool, application, true, result,
                                 machine_read(machine, &call->arguments[nth]));
    return result;
}

/* Null if the facts rule it out. */
static const struct value *settled_result(struct machine *machine, const struct ir_instr *call,
                                          struct call_result result, struct provenance provenance)
{
    bool is_exact = scalar_is_exact(call->type);
    bool is_narrowed = is_exact && result.range.count &&
                       !range_equals(result.range, range_full(machine->arena, call->type));
    struct range_set range = is_narrowed ? result.range : (struct range_set){0};
    const struct value *repeated = machine_tracks(machine, call->dest) &&
                                           (!result.value || result.value->kind == VALUE_CONSTANT)
                                       ? pure_result(machine, call)
                                       : NULL;
    if (!range.count && repeated && call->type.enumeration && !machine->mode.is_permissive)
        range = engine_enumerators(machine->engine, call->type);
    if (repeated && range.count && !facts_restrict(&machine->facts, repeated, range))
        return NULL;
    const struct value *value = result.value ? result.value : repeated;
    if (!value)
        value = machine_unknown(machine, call,
                                (struct symbol_spec){.type = call->type,
                                                     .provenance = provenance,
                                                     .range = range,
                                                     .is_fresh = result.is_fresh});
    /* A count that does not fit the result's type is no limit. */
    bool has_limit =
        result.limit && range_min(call->type, facts_range(&machine->facts, result.limit)) >= 0;
    return !has_limit || facts_assume(&machine->facts, value, REL_LE, result.limit) ? value : NULL;
}

bool result_bind(struct machine *machine, const struct ir_instr *call, struct call_result result,
                 struct provenance provenance, bool is_kept)
{
    if (!is_kept && !machine_tracks(machine, call->dest) &&
        !(result.value && result.value->kind == VALUE_ADDRESS)) {
        machine_forget(machine, call->dest);
        return true;
    }
    const struct value *value = settled_result(machine, call, result, provenance);
    if (!value)
        return false;
    struct binding binding = machine_binding(machine, value);
    binding.is_assumed &= result.value != NULL;
    machine_bind(machine, call->dest, binding);
    if (machine->trace)
        machine_last_step(machine)->result = value;
    return true;
}
