#include "symbolic/machine/calls.h"

#include "summary/apply.h"
#include "symbolic/machine/call_results.h"
#include "symbolic/machine/widening.h"

/* An effect's place and value, as they were before the call. */
struct prepared_effect {
    const struct value *base;
    struct binding value;
};

struct call_site {
    struct machine *machine;
    const struct ir_instr *instr;
    const struct summary *summary;
    struct prepared_effect *effects; /* like the summary's; made on first use */
    struct call_result result;
    bool is_single;
    bool reads_arguments;
};

static const struct ir_scalar no_type;

/* The values that a condition allows, or nothing if it says nothing that the machine can use. */
static const struct value *condition_subject(struct machine *machine, const struct ir_instr *call,
                                             const struct condition *condition,
                                             struct range_set *range)
{
    const struct value *value = place_read(machine, call, &condition->place, no_type);
    if (!value || !scalar_is_exact(value->type))
        return NULL;
    *range = range_of_span(machine->arena, value->type, condition->range);
    if (condition->mask)
        return value_operation(
            &machine->pool, (struct operation){IR_AND, 0, value->type, value->type}, true, value,
            value_constant(&machine->pool, value->type, scalar_wrap(value->type, condition->mask)));
    return value;
}

static struct range_set rows_of(struct machine *machine, const struct ir_dispatch *dispatch,
                                uint32_t target, struct ir_scalar type)
{
    struct interval *rows =
        ARENA_RAW(machine->arena, struct interval, dispatch->target_of_row.count);
    uint32_t count = 0;
    for (uint32_t row = 0; row < dispatch->target_of_row.count; row++)
        if (dispatch->target_of_row.items[row] == target && row <= low_bits(type.bits))
            rows[count++] = (struct interval){row, row};
    return range_of_intervals(rows, count);
}

static const struct value *selecting_row(struct machine *machine, const struct ir_instr *call)
{
    const struct value *pointer = argument_value(machine, &call->a);
    return pointer && value_is(pointer, IR_OPAQUE) && pointer->detail == OPAQUE_ROW &&
                   scalar_is_integer(pointer->a->type)
               ? pointer->a
               : NULL;
}

bool assume_target(struct machine *machine, const struct ir_instr *call, uint32_t target)
{
    const struct value *row = selecting_row(machine, call);
    return !row || facts_restrict(&machine->facts, row,
                                  rows_of(machine, call->call->dispatch, target, row->type));
}

static bool may_be_in(struct machine *machine, const struct value *value, struct range_set range)
{
    return !value ||
           range_intersection(machine->arena, facts_range(&machine->facts, value), range).count;
}

static bool is_possible(struct machine *machine, const struct ir_instr *call,
                        const struct summary *summary, uint32_t nth)
{
    const struct value *row = call->call->dispatch ? selecting_row(machine, call) : NULL;
    if (row)
        return may_be_in(machine, row, rows_of(machine, call->call->dispatch, nth, row->type));
    ARRAY_EACH (condition, summary->outcomes.items[nth].when) {
        struct range_set range = {0};
        const struct value *value = condition_subject(machine, call, condition, &range);
        if (!may_be_in(machine, value, range))
            return false;
    }
    return true;
}

outcome_set possible_outcomes(struct machine *machine, const struct ir_instr *call)
{
    const struct summary *summary = machine_summary(machine, call);
    outcome_set listed = call_outcomes(call->call, summary), possible = 0;
    OUTCOMES_EACH (nth, listed)
        possible |= (outcome_set)is_possible(machine, call, summary, nth) << nth;
    return possible ? possible : listed;
}

bool need_applies(struct machine *machine, const struct ir_instr *call, const struct need *need)
{
    if (need->outcomes == EVERY_OUTCOME)
        return true;
    outcome_set possible = possible_outcomes(machine, call);
    return (possible & need->outcomes) &&
           !(possible & machine_summary(machine, call)->returning & ~need->outcomes);
}

static bool assume(void *state, const struct condition *condition)
{
    struct call_site *site = state;
    struct range_set range = {0};
    const struct value *value = condition_subject(site->machine, site->instr, condition, &range);
    site->reads_arguments = true;
    uint32_t revision = site->machine->facts.revision;
    bool holds = !value || facts_restrict(&site->machine->facts, value, range);
    if (site->machine->trace && site->instr->call->callee->is_modelled && !condition->place.depth)
        machine_last_step(site->machine)->assumes_arguments |=
            revision != site->machine->facts.revision && value->type.kind != SCALAR_POINTER;
    return holds;
}

static struct prepared_effect *prepared(struct call_site *site, const struct effect *effect)
{
    if (!site->effects)
        site->effects =
            ARENA_NEW(site->machine->arena, struct prepared_effect, site->summary->effects.count);
    return &site->effects[effect - site->summary->effects.items];
}

static bool tells_value(const struct effect *effect)
{
    return effect->kind == EFFECT_SETS && effect->value.kind != SOURCE_UNKNOWN && !effect->bytes;
}

static bool keeps_value_at(const struct machine *machine, const struct value *base,
                           const struct place *place)
{
    return base &&
           (base->kind == VALUE_ADDRESS ? memory_matters(machine, base)
                                        : machine->trace || machine->tracking->has_fields) &&
           (place->size <= 64 || place->size < IR_UNBOUNDED);
}

static const struct value *stored_value(struct call_site *site, const struct effect *effect)
{
    struct machine *machine = site->machine;
    const struct value_source *source = &effect->value;
    int64_t size = effect->place.size;
    struct ir_scalar type = {SCALAR_SIGNED, (uint8_t)(size < 64 ? size : 64), 0};
    if (source->kind == SOURCE_VALUE && source->amount->scale == 1 && !source->amount->addend &&
        source->amount->factor.root != ROOT_NONE && !source->amount->is_length)
        type = no_type;
    if (size > 64 && !(source->kind == SOURCE_RANGE && span_equals(source->range, span_of(0, 0)))) {
        lose_source(machine, site->instr, source);
        return NULL;
    }
    if (source->kind != SOURCE_RANGE || span_is_single(source->range) || source->or_other)
        return source_value(machine, site->instr, source, &effect->place, type, true);
    return machine_unknown(
        machine, site->instr,
        (struct symbol_spec){.site = 2 + (uint64_t)(effect - site->summary->effects.items),
                             .type = type,
                             .provenance.origins = ORIGIN_CALL,
                             .range = range_of_span(machine->arena, type, source->range)});
}

/* A function of another file that returns a status may have failed, and written nothing. */
static bool may_idle(const struct call_site *site)
{
    const struct ir_callee *callee = site->instr->call->callee;
    return site->machine->mode.any_call_may_idle ||
           (!callee->body && !callee->is_modelled && callee->returns_value &&
            scalar_is_integer(callee->result));
}

static void prepare(void *state, const struct effect *effect)
{
    struct call_site *site = state;
    struct machine *machine = site->machine;
    if (!machine->cells.count && effect->kind != EFFECT_KEEPS && !tells_value(effect) &&
        effect->kind != EFFECT_LIKELY_SETS)
        return;
    const struct value *base =
        effect->born_in ? NULL : place_base(machine, site->instr, &effect->place);
    if (effect->kind == EFFECT_KEEPS || effect->kind == EFFECT_LIKELY_SETS)
        memory_share(machine, base, effect->kind == EFFECT_LIKELY_SETS && may_idle(site));
    struct prepared_effect *ready = prepared(site, effect);
    ready->base = base;
    machine->has_read_assumed = false;
    bool is_sure = tells_value(effect) && (site->is_single || effect->outcomes == EVERY_OUTCOME);
    if (is_sure && (effect->born_in || keeps_value_at(machine, base, &effect->place))) {
        const struct value *value = stored_value(site, effect);
        ready->value = machine_binding(machine, value);
        site->reads_arguments = true;
    } else {
        lose_source(machine, site->instr, &effect->value);
    }
}

static void give(void *state, const struct outcome *outcome)
{
    struct call_site *site = state;
    if (site->instr->dest == IR_NONE)
        return;
    site->machine->has_read_assumed = false;
    result_add_outcome(site->machine, site->instr, outcome, site->is_single, &site->result);
    site->reads_arguments |= outcome->gives.amount || outcome->gives.kind == SOURCE_ADDRESS;
}

static void hand_over(void *state, uint32_t nth)
{
    const struct call_site *site = state;
    struct machine *machine = site->machine;
    const struct ir_operand *argument = &site->instr->call->arguments[nth];
    const struct value *address = argument_value(machine, argument);
    if (!address || address->kind != VALUE_ADDRESS)
        return;
    if (argument->kind == OPERAND_OBJECT) {
        memory_expose_contents(machine, memory_around(machine, address));
        return;
    }
    memory_maybe_write(machine, memory_around(machine, address), may_idle(site));
    memory_share(machine, address, may_idle(site));
}

static void run_unknown_code(void *state)
{
    const struct call_site *site = state;
    memory_run_unknown_code(site->machine, site->instr->call);
}

/* The new object that an effect is on; null if the machine has not made it. */
static const struct value *new_base(struct call_site *site, const struct effect *effect)
{
    if (effect->place.depth == 1)
        return site->result.value;
    ARRAY_EACH (maker, site->summary->effects) {
        struct place inside = place_within(maker->place, 0, 0);
        const struct value *made = prepared(site, maker)->value.value;
        if (maker->value.kind == SOURCE_FRESH && place_shares_base(&inside, &effect->place) && made)
            return made;
    }
    return NULL;
}

static void affect(void *state, const struct effect *effect, enum effect_kind kind)
{
    struct call_site *site = state;
    struct machine *machine = site->machine;
    if (!site->effects)
        return;
    const struct prepared_effect *ready = prepared(site, effect);
    const struct value *base = effect->born_in ? new_base(site, effect) : ready->base;
    if (kind == EFFECT_KEEPS && effect->born_in)
        memory_expose(machine, base);
    if (kind == EFFECT_KEEPS || (base ? base->kind == VALUE_CONSTANT
                                      : effect->born_in || effect->place.root == ROOT_RESULT))
        return;
    bool is_declared = site->summary == site->instr->call->declared;
    struct location to =
        place_is_whole(&effect->place) && !effect->bytes && !(is_declared && kind == EFFECT_SETS) &&
                base
            ? memory_around(machine, base)
            : place_location(machine, site->instr, base, &effect->place, effect->bytes);
    if (machine->trace && memory_partly_undefined(machine, memory_around(machine, base)))
        machine_last_step(machine)->shares_subject = true;
    if (effect->value.kind == SOURCE_UNSET && !effect->value.or_other && kind == EFFECT_SETS &&
        machine_is_in_birth(machine, site->instr))
        memory_undefine(machine, to);
    else if (kind == EFFECT_SETS && ready->value.value)
        memory_store(machine, to, ready->value);
    else
        memory_maybe_write(machine, to,
                           kind == EFFECT_LIKELY_SETS && may_idle(site) &&
                               place_is_whole(&effect->place));
}

/* Each call has a new result, so one that is passed on goes by the question that it answers. */
static uint64_t argument_name(const struct machine *machine, const struct ir_operand *operand,
                              const struct value *value)
{
    uint32_t producer =
        operand->kind == OPERAND_VAR ? machine_register(machine, operand->var)->producer : 0;
    uint64_t question = producer ? machine->trace->steps.items[producer - 1].question : 0;
    return question ? question : value->hash;
}

static struct provenance record_arguments(struct machine *machine, const struct ir_instr *instr)
{
    struct step *step = machine_last_step(machine);
    uint64_t question = instr->call->callee->id + 1U;
    uint32_t source_count = machine->trace->sources.count;
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        const struct value *argument = machine_read(machine, operand);
        if (!argument)
            continue;
        step->arguments = provenance_union(machine->arena, step->arguments, argument->provenance);
        bool is_written_buffer = argument->kind == VALUE_ADDRESS && step->subject_of_call &&
                                 step->subject_of_call->kind != VALUE_ADDRESS;
        if (argument->type.kind == SCALAR_POINTER && (!step->subject_of_call || is_written_buffer))
            step->subject_of_call = memory_around(machine, argument).root;
        step->gets_known |= memory_is_local(argument) ||
                            (operand->kind == OPERAND_VAR && argument->kind == VALUE_CONSTANT);
        question = hash_mix(question, argument_name(machine, operand, argument));
    }
    machine->trace->sources.count = source_count;
    step->question = instr->call->callee->flags & CALLEE_ONLY_ASKS ? question : 0;
    return step->arguments;
}

/* The step that made what some outcome of a call would replace, and this one does not. */
static uint32_t spared_producer(const struct call_site *site, outcome_set applied)
{
    struct machine *machine = site->machine;
    uint32_t source_count = machine->trace->sources.count, producer = 0;
    ARRAY_EACH (effect, site->summary->effects) {
        if (effect->kind != EFFECT_SETS || (effect->set_in & applied) || effect->born_in)
            continue;
        const struct value *base = place_base(machine, site->instr, &effect->place);
        struct location to = memory_at(machine, base, effect->place.offset, effect->place.size);
        ARRAY_EACH (cell, machine->cells)
            if (to.root && cell_overlaps(cell, to) && (!producer || cell_is_undefined(cell)))
                producer = cell->binding.producer;
    }
    machine->trace->sources.count = source_count;
    return producer;
}

static void record_outcomes(const struct call_site *site, outcome_set possible, outcome_set applied)
{
    struct step *step = machine_last_step(site->machine);
    const struct summary *summary = site->summary;
    step->is_joined = !site->is_single;
    step->reads_arguments = site->reads_arguments || possible != summary_outcomes(summary);
    if (site->is_single && summary->outcomes.count > 1) {
        step->outcome = &summary->outcomes.items[__builtin_ctz(applied)];
        step->spared = spared_producer(site, applied);
        step->is_forced = !(possible & summary->returning & ~applied);
    }
}

bool execute_call(struct machine *machine, const struct ir_instr *instr, outcome_set chosen)
{
    static const struct call_domain domain = {assume,           NULL,  prepare, give, hand_over,
                                              run_unknown_code, affect};
    const struct ir_call *call = instr->call;
    struct provenance provenance = {machine->trace ? record_arguments(machine, instr).roots : NULL,
                                    call->argument_count ? ORIGIN_CALL : ORIGIN_INPUT};
    uint32_t source_count = machine->trace ? machine->trace->sources.count : 0;
    struct call_site site = {machine, instr, machine_summary(machine, instr), NULL, {0},
                             false,   false};
    outcome_set possible = site.summary->outcomes.count > 1 ? possible_outcomes(machine, instr) : 1;
    outcome_set applied = possible & chosen & site.summary->returning;
    bool returns = applied != 0;
    /* Before it throws, a callee may have done anything that it does at all. */
    applied = returns ? applied : summary_outcomes(site.summary);
    site.is_single = returns && !(applied & (applied - 1));
    if (instr->flags & INSTR_FILLS_OBJECT)
        memory_forget(machine, memory_locate(machine, &instr[1].a, NULL, &instr[1].memory->place));
    returns &= !(site.is_single && call->dispatch) ||
               assume_target(machine, instr, (uint32_t)__builtin_ctz(applied));
    returns &= summary_apply(call, site.summary, applied, &domain, &site);
    if (machine->trace) {
        record_outcomes(&site, possible, applied);
        if (!machine_last_step(machine)->reads_arguments)
            machine->trace->sources.count = source_count;
    }
    return returns && (instr->dest == IR_NONE || result_bind(machine, instr, site.result,
                                                             provenance, chosen != EVERY_OUTCOME));
}

bool call_has_zero_length(struct machine *machine, const struct ir_call *call)
{
    int64_t bounds[2];
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        if (call->arguments[nth].kind == OPERAND_VAR &&
            scalar_is_integer(call->arguments[nth].type) &&
            constant_bounds(machine, machine_read(machine, &call->arguments[nth]), true, bounds) &&
            !bounds[1])
            return true;
    return false;
}
