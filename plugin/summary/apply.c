#include "summary/apply.h"

static bool literals_allow(const struct ir_call *call, const struct outcome *outcome)
{
    ARRAY_EACH (condition, outcome->when) {
        const struct ir_operand *argument =
            condition->place.depth ? NULL : call_argument(call, &condition->place);
        if (!argument)
            continue;
        if (argument->kind == OPERAND_CONSTANT && !condition_allows(condition, argument->value))
            return false;
        bool is_address = argument->type.kind == SCALAR_POINTER &&
                          (argument->kind == OPERAND_ADDRESS || argument->kind == OPERAND_LITERAL);
        if (is_address && !condition->mask && span_equals(condition->range, span_of(0, 0)))
            return false;
    }
    return true;
}

outcome_set call_outcomes(const struct ir_call *call, const struct summary *summary)
{
    outcome_set outcomes = 0;
    for (uint32_t nth = 0; nth < summary->outcomes.count; nth++)
        outcomes |= (outcome_set)literals_allow(call, &summary->outcomes.items[nth]) << nth;
    /* An argument that fits no outcome is a fault of its own; the call is still made. */
    return outcomes ? outcomes : summary_outcomes(summary);
}

static bool literal_factor(const struct ir_call *call, const struct place *place, int64_t *product)
{
    const struct ir_operand *argument = place->depth ? NULL : call_argument(call, place);
    return place->root == ROOT_NONE ||
           (argument && argument->kind == OPERAND_CONSTANT &&
            !__builtin_mul_overflow(*product, argument->value, product));
}

int64_t call_literal_bits(const struct ir_call *call, const struct amount *bytes)
{
    if (!bytes || bytes->is_length)
        return IR_UNBOUNDED;
    int64_t count = bytes->factor.root == ROOT_NONE ? 0 : bytes->scale;
    bool is_known = literal_factor(call, &bytes->factor, &count) &&
                    literal_factor(call, &bytes->cofactor, &count) &&
                    !__builtin_add_overflow(count, bytes->addend, &count);
    return is_known && count >= 0 && count < IR_UNBOUNDED / 8 ? count * 8 : IR_UNBOUNDED;
}

bool call_only_marks_limit(const struct ir_call *call, const struct summary *summary, uint32_t nth,
                           shares_object *shares, void *state)
{
    if (call->callee->flags & CALLEE_ROUTINE)
        return false;
    for (uint32_t other = 0; other < call->argument_count; other++) {
        bool is_writable = !summary_describes(summary, other) && !summary_reads(summary, other);
        if (other != nth && (is_writable || other + 1 == nth) &&
            shares(state, &call->arguments[other], &call->arguments[nth]))
            return true;
    }
    return false;
}

static bool conditions_hold(const struct outcome *outcome, const struct call_domain *domain,
                            void *state)
{
    ARRAY_EACH (condition, outcome->when)
        if (!domain->assume(state, condition))
            return false;
    return true;
}

/*
 * Where the outcomes set one place to several values, the first effect replaces what was there, and
 * the others are alternatives to it.
 */
static enum effect_kind joined_kind(const struct summary *summary, const struct effect *effect,
                                    outcome_set outcomes)
{
    if (effect->born_in & outcomes)
        outcomes &= effect->born_in;
    if (effect->kind == EFFECT_KEEPS || !(outcomes & ~effect->outcomes))
        return effect->kind;
    if (effect->kind != EFFECT_SETS || (outcomes & ~effect->set_in))
        return EFFECT_MAY_SET;
    for (const struct effect *earlier = summary->effects.items; earlier < effect; earlier++)
        if (earlier->kind == EFFECT_SETS && (earlier->outcomes & outcomes) &&
            place_equals(&earlier->place, &effect->place))
            return EFFECT_MAY_SET;
    return EFFECT_SETS;
}

static void read_entry_state(const struct summary *summary, outcome_set outcomes,
                             const struct call_domain *domain, void *state)
{
    ARRAY_EACH (need, summary->needs)
        if (domain->need && (need->outcomes & outcomes))
            domain->need(state, need);
    ARRAY_EACH (effect, summary->effects)
        if (domain->prepare && (effect->outcomes & outcomes))
            domain->prepare(state, effect);
    OUTCOMES_EACH (nth, outcomes)
        if (domain->give)
            domain->give(state, &summary->outcomes.items[nth]);
}

bool summary_apply(const struct ir_call *call, const struct summary *summary, outcome_set outcomes,
                   const struct call_domain *domain, void *state)
{
    bool is_single = !(outcomes & (outcomes - 1));
    if (!outcomes ||
        (is_single && domain->assume &&
         !conditions_hold(&summary->outcomes.items[__builtin_ctz(outcomes)], domain, state)))
        return false;
    read_entry_state(summary, outcomes, domain, state);
    for (uint32_t nth = 0; domain->hand_over && nth < call->argument_count; nth++) {
        const struct ir_operand *argument = &call->arguments[nth];
        if ((argument->type.kind == SCALAR_POINTER || argument->kind == OPERAND_OBJECT) &&
            !summary_describes(summary, nth))
            domain->hand_over(state, nth);
    }
    if (domain->run_unknown_code && summary->reach == REACH_ANYTHING)
        domain->run_unknown_code(state);
    ARRAY_EACH (effect, summary->effects)
        if (domain->affect && (effect->outcomes & outcomes))
            domain->affect(state, effect, joined_kind(summary, effect, outcomes));
    return true;
}
