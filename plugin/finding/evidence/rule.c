#include "finding/evidence/rule.h"

#include "finding/evidence/review.h"
#include "ir/describe_edge.h"
#include "support/quotes.h"

static struct describer describer_of(const struct search *search, const struct step *step)
{
    struct analysis_context *context = search->engine->context;
    return (struct describer){&context->lasting, context->unit->host, step->frame->function};
}

static const char *quoted_callee(const struct describer *words, const struct step *call)
{
    const char *name = describe_callee(words, call->instr);
    return name ? arena_format(words->arena, QUOTED("%s"), name) : "a call";
}

/* "'n' is zero", "'fstat' fails" */
static const char *assumption_text(const struct search *search, const struct step *step)
{
    struct describer words = describer_of(search, step);
    const char *text = step->edge ? edge_wording(&words, step->edge)
                                  : arena_format(words.arena, "%s %s", quoted_callee(&words, step),
                                                 step->outcome->cause ? "fails" : "ends that way");
    if (!step->frame->depth)
        return text;
    return arena_format(words.arena, "%s in " QUOTED("%s"), text,
                        words.host->name(words.arena, words.function->declaration));
}

static const char *reason_for(const struct search *search, const struct step *step, enum flaw flaw)
{
    static const char *const objections[] = {
        [FLAW_GUESSED] = "that is only a guess",
        [FLAW_TRIP_COUNT] = "nothing shows how often the loop runs",
        [FLAW_MAY_STOP] = "a call that then follows may not return",
        [FLAW_UNWITNESSED] = "nothing shows that this happens",
        [FLAW_DEPENDENT] = "another test on the path may rule that out",
    };
    /* Only a strict run shows it. */
    if (!search->engine->context->strict)
        return objections[flaw];
    return arena_format(&search->engine->context->lasting, "assumes that %s, but %s",
                        assumption_text(search, step), objections[flaw]);
}

static enum flaw judge(const struct review *review, const struct step *step)
{
    struct arena_mark mark = arena_here(review->arena);
    enum flaw flaw = judge_exactness(review, step);
    flaw = flaw ? flaw : judge_witness(review, step);
    flaw = flaw ? flaw : judge_independence(review, step);
    arena_rewind(review->arena, mark);
    return flaw;
}

static bool is_assumption(const struct step *step)
{
    return step->outcome
               ? decides(step)
               : step_is_choice(step) && (step->instr || step->edge->kind == EDGE_COMPUTED);
}

/* The bad value survives an opaque branch, yet no branch is seen to decide that. */
static bool is_unexplained(const struct review *review)
{
    if (!review->is_about_value || review->decisions.exist || review->search->query->counts)
        return false;
    const struct step *step = review->trace->steps.items;
    step += bits_next(review->fault_slice, review->trace->steps.count, 0);
    for (; step < review->fault; step++)
        if (step_is_choice(step) && !step->is_forced && is_opaque(origins_of(step)) &&
            !step->frame->goal)
            return true;
    return false;
}

/* The callee makes the bad value itself, so the call is not to blame. */
static bool is_callees_own(const struct review *review)
{
    const struct step *limit = review->limiting_test;
    if (!review->is_about_value || !review->fault->frame->depth || (limit && !limit->frame->depth))
        return false;
    const struct step *entry = review->fault;
    while (entry[-1].frame->depth)
        entry--;
    EACH_SOURCE (source, review, review->fault)
        if (source <= entry || (source->kind == STEP_ARGUMENT && source->frame->depth <= 1))
            return false;
    return true;
}

static struct objection object_to_value(const struct review *review)
{
    if (is_callees_own(review))
        return (struct objection){.reason = "assumes that the callee's own fault is this call's"};
    const struct step *turn = turn_behind_number(review), *vetting = call_that_may_vet(review);
    if (turn)
        return (struct objection){.reason = reason_for(review->search, turn, FLAW_UNWITNESSED)};
    if (review->is_about_value && is_callees_extreme(review))
        return (struct objection){.reason = "assumes that a value reaches a callee's limit for it"};
    if (!vetting && is_unexplained(review))
        return (struct objection){
            .reason = "assumes a path that sets nothing, but no test on it shows why",
            .falls_if_certain = true};
    if (!vetting)
        return (struct objection){0};
    struct describer words = describer_of(review->search, vetting);
    return (struct objection){
        .reason = arena_format(words.arena, "assumes that %s returns when it gets the value",
                               quoted_callee(&words, vetting))};
}

static struct review start_review(struct search *search, const struct trace *trace)
{
    struct arena *arena = &search->engine->context->scratch;
    return (struct review){
        .search = search,
        .arena = arena,
        .host = search->engine->context->unit->host,
        .trace = trace,
        .fault = &trace->steps.items[trace->steps.count - 1],
        .fault_slice = trace_slice(arena, trace, trace->steps.count - 1),
        .limiting_test = search->query->births ? NULL : limiting_test(trace),
        .is_about_value = !search->query->births,
        .decisions.consequences = bits_new(arena, trace->steps.count),
    };
}

struct objection find_objection(struct search *search, const struct trace *trace)
{
    struct review review = start_review(search, trace);
    /* Such a count starts wherever its loop is reached, so the way there decides nothing. */
    bool is_counted = counts_to_written_limit(&review);
    ARRAY_EACH (step, trace->steps) {
        if (is_counted && step->role == ROLE_CHOOSES)
            continue;
        if (!is_assumption(step))
            continue;
        enum flaw flaw = judge(&review, step);
        if (flaw)
            return (struct objection){reason_for(search, step, flaw), false,
                                      flaw == FLAW_TRIP_COUNT ? NULL : step->edge, step->instr,
                                      step->outcome};
        if (decides(step) && !(step->outcome && step->is_forced))
            note_decision(&review, step);
        search_spend(search, trace->steps.count / 16);
        if (search->budget < 0)
            return (struct objection){.reason = "the search for a path ran out of budget"};
    }
    return object_to_value(&review);
}

/* The path finds its status negative, or ignores one that most other callers test. */
static bool shows_failure(struct search *search, const struct trace *trace, const struct step *call)
{
    struct review review = start_review(search, trace);
    const struct step *test = test_of_result(&review, call);
    if (!test)
        return call->instr->dest == IR_NONE &&
               habit_of(&review, call).tested >= habit_of(&review, call).trusted;
    return is_two_way(test) && test->b->kind == VALUE_CONSTANT && scalar_is_signed(test->a->type) &&
           (relation_taken(test) == REL_LT
                ? test->b->number <= 0
                : !(relation_taken(test) & REL_GT) && test->b->number < 0);
}

const char *permissive_reason(struct search *search, const struct trace *trace)
{
    unsigned origins = 0;
    ARRAY_EACH (step, trace->steps) {
        struct describer words = describer_of(search, step);
        if (step->kind == STEP_INSTR && step->gets_subject)
            return shows_failure(search, trace, step)
                       ? arena_format(words.arena, "assumes that %s fails and writes nothing",
                                      quoted_callee(&words, step))
                       : NULL;
        origins |= step->role == ROLE_NONE ? 0 : origins_of(step);
    }
    if (origins & ORIGIN_ENUM)
        return "assumes that an enum holds a value that is none of its enumerators";
    return origins == ORIGIN_INPUT
               ? "assumes that a sum or a shift wraps round"
               : "assumes that a call or a store changes memory between two equal tests";
}
