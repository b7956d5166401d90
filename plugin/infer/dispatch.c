/* The summary of a call through a table: outcome `nth` is all that target `nth` may do. */
#include "infer/inference.h"

#include "summary/apply.h"

struct joiner {
    struct arena *arena;
    struct summary *summary;
    struct ir_scalar type;
    struct outcome *outcome;
    bool has_given;
};

static outcome_set this_outcome(const struct joiner *joiner)
{
    return 1U << (joiner->summary->outcomes.count - 1);
}

static void need(void *state, const struct need *need)
{
    struct joiner *joiner = state;
    struct need *copy = ARRAY_PUSH(joiner->arena, joiner->summary->needs);
    *copy = *need;
    copy->outcomes = this_outcome(joiner);
    copy->is_conditional = true;
}

static void give(void *state, const struct outcome *outcome)
{
    struct joiner *joiner = state;
    struct outcome *joined = joiner->outcome;
    struct span span =
        span_hull(outcome_span(joined, joiner->type), outcome_span(outcome, joiner->type));
    joined->ending = outcome->ending;
    joined->gives = joiner->has_given ? (struct value_source){.range = span, .kind = SOURCE_RANGE}
                                      : outcome->gives;
    joiner->has_given = true;
}

static void affect(void *state, const struct effect *effect, enum effect_kind kind)
{
    struct joiner *joiner = state;
    struct effect *copy = ARRAY_PUSH(joiner->arena, joiner->summary->effects);
    *copy = *effect;
    copy->kind = kind;
    copy->outcomes = this_outcome(joiner);
}

const struct summary *infer_dispatch(struct analysis_context *context, const struct ir_call *call)
{
    static const struct call_domain domain = {.need = need, .give = give, .affect = affect};
    struct summary *summary = ARENA_NEW(&context->lasting, struct summary, 1);
    summary->described = UINT64_MAX;
    summary->reach = REACH_PLACES;
    ARRAY_EACH (target, call->dispatch->targets) {
        const struct summary *own = summary_of_callee(context, *target);
        struct joiner joiner = {&context->lasting, summary, call->callee->result,
                                summary_add_outcome(&context->lasting, summary), false};
        summary_apply(call, own, call_usual_outcomes(call, own), &domain, &joiner);
        summary->described &= own->described;
        summary->reach = own->reach < summary->reach ? own->reach : summary->reach;
    }
    summary_finish(&context->lasting, summary);
    return summary;
}
