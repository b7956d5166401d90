/* A call is opened only if the search needs more of it than the join of its outcomes says. */
#include "symbolic/machine/frames.h"

#include "summary/apply.h"
#include "symbolic/machine/calls.h"
#include "symbolic/machine/places.h"

bool leads_to_undefined(struct machine *machine, const struct value *address)
{
    if (!address || address->kind != VALUE_ADDRESS)
        return false;
    struct location object = memory_around(machine, address);
    if (memory_partly_undefined(machine, object))
        return true;
    ARRAY_EACH (cell, machine->cells)
        if (cell_overlaps(cell, object) && cell->binding.value->kind == VALUE_ADDRESS &&
            memory_partly_undefined(machine, memory_around(machine, cell->binding.value)))
            return true;
    return false;
}

static bool holds_undefined(const struct machine *machine)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell_is_undefined(cell))
            return true;
    return false;
}

static bool is_always_set(const struct summary *summary, const struct place *place)
{
    ARRAY_EACH (effect, summary->effects)
        if (effect->kind <= EFFECT_LIKELY_SETS && !(summary->returning & ~effect->outcomes) &&
            place_equals(&effect->place, place))
            return true;
    return false;
}

/* Whether what becomes of undefined memory depends on the way through the callee. */
static bool varies_on_undefined(struct machine *machine, const struct ir_instr *call,
                                const struct summary *summary, const struct effect *effect)
{
    if (effect->born_in || effect->place.root == ROOT_RESULT)
        return false;
    const struct value *base = place_base(machine, call, &effect->place);
    if (!base || base->kind != VALUE_ADDRESS)
        return false;
    struct location to = place_is_whole(&effect->place)
                             ? memory_around(machine, base)
                             : memory_at(machine, base, effect->place.offset, effect->place.size);
    if (memory_partly_undefined(machine, to))
        return !is_always_set(summary, &effect->place);
    return effect->kind == EFFECT_KEEPS && leads_to_undefined(machine, base);
}

static bool concerns_subject(struct machine *machine, const struct ir_instr *call,
                             const struct summary *summary)
{
    if (!machine->query->births)
        return false;
    bool is_birth = machine_is_in_birth(machine, call), has_undefined = holds_undefined(machine);
    ARRAY_EACH (effect, summary->effects)
        if (effect->value.kind == SOURCE_UNSET
                ? is_birth
                : has_undefined && varies_on_undefined(machine, call, summary, effect))
            return true;
    return false;
}

static bool has_constant_arguments(struct machine *machine, const struct ir_call *call)
{
    for (uint32_t nth = 0; nth < call->argument_count; nth++) {
        const struct value *value = argument_value(machine, &call->arguments[nth]);
        if (!value)
            return false;
        const struct value *root = memory_around(machine, value).root;
        const struct ir_var *object = machine_object(machine, root);
        bool is_literal = root->kind == VALUE_SYMBOL && root->object;
        if (!is_literal && value->kind != VALUE_CONSTANT &&
            !(object && (object->flags & VAR_CONSTANT_DATA)))
            return false;
    }
    return true;
}

/* Whether `told` is the same variable as `asked`, or a literal that starts with that one. */
static bool names_same_thing(const struct ir_unit *unit, const struct ir_operand *asked,
                             const struct ir_operand *told)
{
    if (asked->kind == OPERAND_VAR)
        return told->kind == OPERAND_VAR && told->var == asked->var;
    const char *name = ir_literal_text(unit, asked);
    const char *text = name ? ir_literal_text(unit, told) : NULL;
    return text && !strncmp(text, name, strlen(name));
}

/* As in `setenv ("A", ...); getenv ("A")`: an earlier call may have arranged the answer. */
static bool may_be_arranged(struct machine *machine, const struct ir_instr *question)
{
    const struct ir_unit *unit = machine->engine->context->unit;
    for (const struct ir_instr *instr = machine->frame->function->instrs;
         question->call->argument_count && instr < question; instr++)
        if (instr->op == IR_CALL && instr->call->argument_count &&
            names_same_thing(unit, question->call->arguments, instr->call->arguments) &&
            machine_summary(machine, instr)->reach == REACH_ANYTHING)
            return true;
    return false;
}

/* Whether a warning may rest on an outcome of a model. */
static bool is_to_be_expected(struct machine *machine, const struct ir_instr *call,
                              const struct summary *summary, const struct outcome *outcome)
{
    /* A model lists such an outcome only to be complete. */
    if (outcome->is_inexact)
        return false;
    if (summary->reach < REACH_PURE)
        return true;
    /* The author can see what a look-up among constants finds. */
    if (outcome->cause == CAUSE_LOOKUP)
        return !has_constant_arguments(machine, call->call);
    return outcome->cause != CAUSE_ENVIRONMENT || !may_be_arranged(machine, call);
}

uint32_t find_call_ways(struct machine *machine, const struct ir_instr *call,
                        const struct goal *goal, struct call_way ways[MOST_OUTCOMES])
{
    const struct frame *frame = machine->frame;
    const struct summary *summary = machine_summary(machine, call);
    const struct ir_dispatch *dispatch = call->call->dispatch;
    const struct ir_function *body = call->call->callee->body;
    if ((!body && summary->outcomes.count == 1) ||
        !(goal || bits_test(frame->tracked->opened_calls, ir_instr_number(frame->function, call)) ||
          concerns_subject(machine, call, summary)))
        return 0;
    if (can_enter(frame, body)) {
        ways[0] = (struct call_way){body, goal, 0};
        return 1;
    }
    uint32_t count = 0;
    outcome_set outcomes =
        possible_outcomes(machine, call) & (dispatch ? EVERY_OUTCOME : summary->returning);
    OUTCOMES_EACH (nth, outcomes) {
        if (call->call->callee->is_modelled && outcomes != 1U << nth &&
            !is_to_be_expected(machine, call, summary, &summary->outcomes.items[nth]))
            continue;
        body = dispatch ? dispatch->targets.items[nth]->body : NULL;
        ways[count++] = (struct call_way){can_enter(frame, body) ? body : NULL, goal, nth};
    }
    return count;
}
