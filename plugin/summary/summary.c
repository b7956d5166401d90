#include "summary/summary.h"

struct outcome *summary_add_outcome(struct arena *arena, struct summary *summary)
{
    struct outcome *outcome = ARRAY_PUSH(arena, summary->outcomes);
    *outcome = (struct outcome){0};
    return outcome;
}

struct need *summary_add_need(struct arena *arena, struct summary *summary, unsigned kind,
                              struct place place)
{
    struct need *need = ARRAY_PUSH(arena, summary->needs);
    *need = (struct need){
        .place = place, .allowed = span_except(0), .outcomes = EVERY_OUTCOME, .kind = kind};
    return need;
}

struct effect *summary_add_effect(struct arena *arena, struct summary *summary, unsigned kind,
                                  struct place place)
{
    struct effect *effect = ARRAY_PUSH(arena, summary->effects);
    *effect = (struct effect){.place = place, .outcomes = EVERY_OUTCOME, .kind = kind};
    return effect;
}

/* Whatever some listed outcome sets, one that is not listed may well set too. */
static void add_unlisted_outcome(struct arena *arena, struct summary *summary)
{
    outcome_set listed = summary_outcomes(summary);
    summary_add_outcome(arena, summary)->is_inexact = true;
    for (uint32_t nth = 0, count = summary->effects.count; nth < count; nth++) {
        struct effect effect = summary->effects.items[nth];
        if (effect.outcomes == EVERY_OUTCOME || effect.place.root == ROOT_RESULT)
            continue;
        unsigned kind = effect.kind == EFFECT_KEEPS ? EFFECT_KEEPS : EFFECT_LIKELY_SETS;
        summary_add_effect(arena, summary, kind, effect.place)->outcomes = listed + 1;
    }
}

static outcome_set outcomes_of_birth(const struct summary *summary, const struct place *place)
{
    outcome_set outcomes = 0;
    for (uint32_t nth = 0; nth < summary->outcomes.count; nth++)
        if (place->root == ROOT_RESULT && place->depth == 1 &&
            summary->outcomes.items[nth].gives.kind == SOURCE_FRESH)
            outcomes |= 1U << nth;
    ARRAY_EACH (effect, summary->effects) {
        struct place inside = place_within(effect->place, 0, 0);
        if (effect->value.kind == SOURCE_FRESH && place_shares_base(&inside, place))
            outcomes |= effect->outcomes;
    }
    return outcomes;
}

void summary_finish(struct arena *arena, struct summary *summary)
{
    if (!summary->outcomes.count)
        summary_add_outcome(arena, summary);
    else if (summary->is_incomplete)
        add_unlisted_outcome(arena, summary);
    summary->returning = 0;
    for (uint32_t nth = 0; nth < summary->outcomes.count; nth++)
        if (summary->outcomes.items[nth].ending == ENDING_RETURNS)
            summary->returning |= 1U << nth;
    ARRAY_EACH (effect, summary->effects) {
        bool may_be_new = effect->place.root == ROOT_RESULT || effect->place.depth == 2;
        effect->born_in = may_be_new ? outcomes_of_birth(summary, &effect->place) : 0;
        effect->set_in = 0;
        ARRAY_EACH (other, summary->effects)
            if (other->kind == EFFECT_SETS && place_equals(&other->place, &effect->place))
                effect->set_in |= other->outcomes;
    }
}
