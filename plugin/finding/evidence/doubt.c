/* Each rule here comes from false alarms on real code; docs/strict.md has an example of each. */
#include "finding/evidence/doubt.h"

#include "finding/evidence/review.h"

static const char *computed_jump(const struct review *review, const struct step *step)
{
    (void)review;
    return step->edge->kind == EDGE_COMPUTED ? "the path needs a computed jump to pick this target"
                                             : NULL;
}

/* `if (length + 1 > capacity)` is false for a capacity of 0 only if the sum wraps round. */
static const char *wrapped_sum(const struct review *review, const struct step *step)
{
    (void)review;
    if (!decides(step) || step->is_forced || step->instr->op != IR_BRANCH)
        return NULL;
    bool sum_is_first = step->b->kind == VALUE_CONSTANT;
    const struct value *sum = sum_is_first ? step->a : step->b,
                       *bound = sum_is_first ? step->b : step->a;
    unsigned relation =
        sum_is_first ? relation_taken(step) : relation_swapped(relation_taken(step));
    if (bound->kind != VALUE_CONSTANT || sum->type.kind != SCALAR_UNSIGNED ||
        !value_has_constant_operand(sum, IR_ADD) || (relation & REL_GT))
        return NULL;
    uint64_t addend = (uint64_t)sum->b->number;
    return addend <= INT16_MAX && (uint64_t)bound->number < addend + (relation == REL_LT)
               ? "the path needs an unsigned sum to wrap round"
               : NULL;
}

static const struct {
    rule *applies;
    bool blames_edge; /* another path to the same use may be beyond doubt */
} rules[] = {
    {computed_jump, true},        {skipped_fill, true},        {late_iteration, false},
    {unknown_trip_count, false},  {defensive_null_test, true}, {failed_lookup, true},
    {handled_failure, true},      {error_result, true},        {opaque_guard, true},
    {unvisited_iteration, false}, {checked_container, true},   {hidden_null_test, true},
    {sentinel_match, true},       {repeated_question, true},   {wrapped_sum, true},
    {flag_in_memory, true},       {filled_container, true},    {hidden_status, true},
    {changed_answer, true},       {null_from_macro, true},     {error_in_context, true},
    {status_handed_on, true},     {unwitnessed_limit, true},   {guard_in_callee, true},
};

static bool calls_for_effect(const struct step *step)
{
    if (!step_passes_over_call(step))
        return false;
    const struct ir_callee *callee = step->instr->call->callee;
    return !callee->returns_value && callee->declared->reach == REACH_ANYTHING;
}

static void note_decision(struct review *review, const struct step *step)
{
    uint32_t number = number_of(review, step);
    review->has_decided = true;
    review->latest_rejoins_at = step->rejoins_at;
    if (step->last_rejoins_at > review->bypassed_until)
        review->bypassed_until = step->last_rejoins_at;
    if (!review->question)
        review->question = question_behind(review, step);
    review->deciding_roots =
        roots_union(review->arena, review->deciding_roots,
                    branch_provenance(review->arena, review->trace, number).roots);
    for (uint32_t nth = number + 1; nth <= step->rejoins_at; nth++) {
        const struct step *inner = &review->trace->steps.items[nth];
        bits_set(review->in_place_of_repair, nth);
        if (calls_for_effect(inner))
            review->notified_roots =
                roots_union(review->arena, review->notified_roots, inner->arguments.roots);
        if (inner->result && inner->instr->op == IR_CALL && !inner->arguments.roots)
            review->replacement_roots = roots_union(review->arena, review->replacement_roots,
                                                    inner->result->provenance.roots);
    }
}

struct doubt find_doubt(struct search *search, const struct trace *trace)
{
    struct arena *arena = &search->engine->context->scratch;
    struct review review = {
        .search = search,
        .arena = arena,
        .trace = trace,
        .fault_slice = trace_slice(arena, trace, trace->steps.count - 1),
        .limiting_test = limiting_test(trace),
        .is_about_constant = !search->query->births,
        .in_place_of_repair = bits_new(arena, trace->steps.count),
    };
    ARRAY_EACH (step, trace->steps) {
        if (step->outcome && decides(step)) {
            const char *reason = unwitnessed_outcome(&review, step);
            if (reason)
                return (struct doubt){reason, NULL, step->instr, step->outcome};
            if (!step->is_forced) {
                note_decision(&review, step);
                reason = status_handed_on(&review, step);
            }
            if (reason)
                return (struct doubt){reason, NULL, step->instr, step->outcome};
        }
        if (!step_is_choice(step) || (!step->instr && step->edge->kind != EDGE_COMPUTED))
            continue;
        struct arena_mark mark = arena_here(arena);
        for (size_t nth = 0; nth < COUNT_OF(rules); nth++) {
            const char *reason = rules[nth].applies(&review, step);
            if (reason)
                return (struct doubt){reason, rules[nth].blames_edge ? step->edge : NULL, NULL,
                                      NULL};
        }
        arena_rewind(arena, mark);
        if (decides(step))
            note_decision(&review, step);
        search_spend(search, trace->steps.count / 16);
        if (search->budget < 0)
            return (struct doubt){"the search for a path ran out of budget", NULL, NULL, NULL};
    }
    return (struct doubt){.reason = vetted_in_callee(&review)};
}

const char *permissive_reason(const struct trace *trace)
{
    unsigned origins = 0;
    ARRAY_EACH (step, trace->steps) {
        if (step->kind == STEP_INSTR && step->gets_subject)
            return "the path needs a function that got the address to write nothing there";
        origins |= step->role == ROLE_NONE ? 0 : origins_of(step);
    }
    if (origins & ORIGIN_ENUM)
        return "the path needs an enum to hold a value that is none of its enumerators";
    return origins == ORIGIN_INPUT
               ? "the path needs a sum or a shift to wrap round"
               : "the path needs a call or a store to change memory between two equal tests";
}
