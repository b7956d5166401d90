/* An outcome for each exit: what it gives, and what the tests on the way say of the arguments. */
#include "infer/inference.h"

enum {
    MOST_CONDITIONS = 4
};

/* Whether a slot still holds what it held on entry. */
static bool is_entry_value(const struct arrival *value, uint32_t slot)
{
    if (!arrival_is_sure(value) || (value->flags & ARRIVAL_OTHER))
        return false;
    if (value->flags & ARRIVAL_POINTER)
        return value->base == slot + 1 && !value->object && arrival_is_fixed(value) &&
               !value->range.low && !(value->flags & (ARRIVAL_NULL | ARRIVAL_MAYBE_NULL));
    return value->term.symbol == slot + 1 && value->term.scale == 1 && !value->term.addend &&
           !(value->flags & ARRIVAL_LITERAL);
}

static bool is_only_tested(const struct reaching *reaching, const uint64_t *fact, uint32_t slot)
{
    bool is_tested = false;
    if (!slot_is(reaching, fact, slot, DEFINITION_UNWRITTEN) ||
        slot_is(reaching, fact, slot, DEFINITION_WRITTEN))
        return false;
    EACH_VALUE_DEFINITION (bit, reaching, fact, slot) {
        is_tested = reaching->definitions.list[bit].kind == DEFINITION_TEST;
        if (!is_tested)
            break;
    }
    return is_tested;
}

static void add_conditions(struct inference *inference, const struct exit *exit,
                           struct outcome *outcome)
{
    const struct reaching *reaching = inference->reaching;
    for (uint32_t slot = 0;
         slot < reaching->slots.list.count && outcome->when.count < MOST_CONDITIONS; slot++) {
        if (!is_only_tested(reaching, exit->fact, slot))
            continue;
        struct arrival value = flow_slot(inference->flow, exit->fact, slot);
        const struct slot *info = &reaching->slots.list.items[slot];
        struct condition condition = {flow_entry_place(inference->flow, slot + 1),
                                      arrival_span(&value), 0};
        int64_t bits = info->object == IR_NONE ? reaching->function->vars[info->var].type.bits
                                               : info->end - info->offset;
        bool is_any = span_is_all(condition.range) ||
                      (condition.range.low <= condition.range.high && bits <= 64 &&
                       span_width(condition.range) >= low_bits((unsigned)bits));
        if (!is_any && condition.place.root != ROOT_NONE && is_entry_value(&value, slot))
            *ARRAY_PUSH(inference->arena, outcome->when) = condition;
    }
}

static void add_outcome(struct inference *inference, struct exit *exit, struct outcome outcome)
{
    exit->outcomes |= 1U << inference->summary.outcomes.count;
    *summary_add_outcome(inference->arena, &inference->summary) = outcome;
}

/* A literal that the partitions did not set apart gets an outcome beside the one that covers it. */
static void add_literal_outcomes(struct inference *inference, struct exit *exit)
{
    struct outcome outcome = inference->summary.outcomes.items[__builtin_ctz(exit->outcomes)];
    int64_t literals[2];
    uint32_t count = hidden_literals(&exit->result, &outcome.gives, exit->span, literals);
    outcome.is_inexact = false;
    while (count-- > 0 && inference->summary.outcomes.count + 1 < MOST_OUTCOMES) {
        outcome.gives = (struct value_source){.range = {literals[count], literals[count]},
                                              .kind = SOURCE_RANGE};
        add_outcome(inference, exit, outcome);
    }
}

void infer_outcomes(struct inference *inference)
{
    const struct exit *end = inference->exits + inference->exit_count;
    bool always_fits = false;
    for (struct exit *exit = inference->exits; exit < end; exit++) {
        struct outcome outcome = {.gives = source_of(inference, &exit->result, exit->span),
                                  .cause = exit->cause,
                                  .is_inexact = exit->is_inexact};
        add_conditions(inference, exit, &outcome);
        always_fits |= !outcome.when.count;
        add_outcome(inference, exit, outcome);
    }
    for (struct exit *exit = inference->exits; exit < end; exit++)
        add_literal_outcomes(inference, exit);
    bool may_stop =
        !inference->exit_count || (inference->reaching->function->flags & FUNCTION_HAS_LOOP);
    for (uint32_t rank = 0; !may_stop && rank < inference->reaching->function->order_count;
         rank++) {
        const struct ir_function *function = inference->reaching->function;
        const struct ir_block *block = &function->blocks[function->order[rank]];
        may_stop = block->successor_count
                       ? inference->reaching->sets->edge_runs[block->first_successor].is_closed
                       : function->order[rank] != IR_EXIT;
    }
    if (may_stop && !always_fits)
        summary_add_outcome(inference->arena, &inference->summary)->ending = ENDING_NEVER_RETURNS;
}
