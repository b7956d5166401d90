#include "summary/bind/attributes.h"

static const struct amount *product_of(struct arena *arena, unsigned first, unsigned second)
{
    if (!first)
        return NULL;
    struct amount *amount = ARENA_NEW(arena, struct amount, 1);
    amount->factor = place_value(ROOT_ARGUMENT, first - 1);
    if (second)
        amount->cofactor = place_value(ROOT_ARGUMENT, second - 1);
    amount->scale = 1;
    return amount;
}

static void add_outcomes(struct arena *arena, struct summary *summary,
                         const struct attributes *attributes)
{
    struct outcome *outcome = summary_add_outcome(arena, summary);
    struct value_source *gives = &outcome->gives;
    if (attributes->never_returns) {
        outcome->ending = ENDING_NEVER_RETURNS;
    } else if (attributes->allocates) {
        gives->kind = SOURCE_FRESH;
        gives->amount = product_of(arena, attributes->size_factors[0], attributes->size_factors[1]);
        if (attributes->gives_non_null)
            return;
        /* Many such functions stop the program instead. */
        *summary_add_outcome(arena, summary) = (struct outcome){
            .gives.kind = SOURCE_RANGE, .cause = CAUSE_EXHAUSTION, .is_inexact = true};
    } else if (attributes->returned) {
        gives->kind = SOURCE_VALUE;
        gives->amount = product_of(arena, attributes->returned, 0);
    } else if (attributes->gives_non_null) {
        gives->kind = SOURCE_RANGE;
        gives->range = span_except(0);
    }
}

static void add_argument(struct arena *arena, struct summary *summary,
                         const struct attributes *attributes, uint32_t nth)
{
    bool is_receiver = nth == 0 && attributes->receiver_size;
    struct place target =
        place_of_target(nth, is_receiver ? attributes->receiver_size : IR_UNBOUNDED);
    if ((attributes->reads >> nth & 1) && attributes->reach != REACH_CONST)
        summary_add_need(arena, summary, NEED_SOME_SET, target)->bytes =
            product_of(arena, attributes->read_length[nth], 0);

    bool is_left = (attributes->leaves >> nth & 1) || attributes->reach >= REACH_PURE;
    if (is_left || attributes->reach == REACH_PLACES) {
        summary->described |= UINT64_C(1) << nth;
        if (!is_left)
            summary_add_effect(arena, summary, EFFECT_SETS, target);
        if (attributes->gives_address && !attributes->returned && !attributes->allocates)
            summary_add_effect(arena, summary, EFFECT_KEEPS, target);
    } else if (is_receiver) {
        /* Unknown code gets the receiver, but not the object that it is a member of. */
        summary->described |= 1;
        summary_add_effect(arena, summary, EFFECT_LIKELY_SETS, target);
        summary_add_effect(arena, summary, EFFECT_SETS, target);
    } else if (attributes->writes >> nth & 1) {
        summary_add_effect(arena, summary, EFFECT_SETS, target);
    }
}

const struct summary *summary_of_attributes(struct arena *arena,
                                            const struct attributes *attributes)
{
    struct summary *summary = ARENA_NEW(arena, struct summary, 1);
    summary->reach = attributes->reach;
    if (attributes->reach >= REACH_PURE && !attributes->gives_address)
        summary->described = UINT64_MAX;
    add_outcomes(arena, summary, attributes);
    summary_need_non_null(arena, summary, attributes->non_null & attributes->pointers);
    ARGUMENTS_EACH (nth, attributes->pointers)
        add_argument(arena, summary, attributes, nth);
    if (attributes->may_set_errno && attributes->reach == REACH_PLACES)
        summary_add_effect(arena, summary, EFFECT_MAY_SET, place_errno());
    summary_finish(arena, summary);
    return summary;
}

#define UNSHARE(arena, array)                                                                      \
    ((array).capacity = (array).count,                                                             \
     (array).items = (array).count                                                                 \
                         ? arena_copy(arena, (array).items, (array).count * sizeof *(array).items) \
                         : NULL)

struct summary *summary_extended(struct arena *arena, const struct summary *summary)
{
    struct summary *copy = arena_copy(arena, summary, sizeof *summary);
    UNSHARE(arena, copy->outcomes);
    UNSHARE(arena, copy->needs);
    UNSHARE(arena, copy->effects);
    /* Its inexact outcome is listed by now. */
    copy->is_incomplete = false;
    return copy;
}

void summary_need_non_null(struct arena *arena, struct summary *summary, uint64_t arguments)
{
    ARRAY_EACH (need, summary->needs)
        if (need->kind == NEED_NON_NULL && need->place.root == ROOT_ARGUMENT &&
            !need->place.depth && need->place.number < 64 && need->outcomes == EVERY_OUTCOME &&
            !span_has(need->allowed, 0))
            arguments &= ~(UINT64_C(1) << need->place.number);
    ARGUMENTS_EACH (nth, arguments)
        summary_add_need(arena, summary, NEED_NON_NULL, place_value(ROOT_ARGUMENT, nth));
}
