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
        /* A model lists such an outcome only to be complete. */
        if (call->call->callee->is_modelled && summary->outcomes.items[nth].is_inexact &&
            outcomes != 1U << nth)
            continue;
        body = dispatch ? dispatch->targets.items[nth]->body : NULL;
        ways[count++] = (struct call_way){can_enter(frame, body) ? body : NULL, goal, nth};
    }
    return count;
}
