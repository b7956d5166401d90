#include "finding/evidence/prove.h"

#include "finding/evidence/certainty.h"
#include "finding/evidence/rule.h"
#include "symbolic/search/roles.h"

enum {
    MOST_ATTEMPTS = 6,
    REFINEMENTS_ON_TRUST = 2,
    LARGEST_DECIDING_CALLEE = 150,
    LARGEST_PREDICATE = 16,
    LEAST_STEPS_TO_SHARE = 400000, /* of the function's budget */
};

/* `report (FATAL, ...)` and `require (status)` may or may not return, as a constant decides. */
static bool may_be_told_to_stop(const struct step *step)
{
    const struct ir_call *call = step->instr->call;
    const struct ir_function *body = call->callee->body;
    bool has_constant = step->gets_known, can_stop = false;
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        has_constant |= call->arguments[nth].kind == OPERAND_CONSTANT &&
                        scalar_is_integer(call->arguments[nth].type);
    for (uint32_t block = IR_EXIT + 1; has_constant && block < body->block_count; block++)
        can_stop |= !body->blocks[block].successor_count;
    return can_stop;
}

/* Its result is a function of plain values, which the engine can decide exactly. */
static bool is_small_predicate(const struct step *step)
{
    const struct ir_function *body = step->instr->call->callee->body;
    return body->instr_count <= LARGEST_PREDICATE && !ir_has_op(body, IR_CALL) &&
           !ir_has_op(body, IR_LOAD);
}

/* Past a loop, little is left of what the engine knew of the arguments. */
static bool may_judge_known_value(const struct step *step, const struct ir_function *body)
{
    return !body || is_small_predicate(step) ||
           (step->gets_known && !(body->flags & FUNCTION_HAS_LOOP));
}

/* The steps behind the guards that follow the first decision, or stand in the faulty callee. */
static const uint64_t *guarding_steps(struct arena *arena, const struct trace *trace)
{
    uint64_t *steps = bits_new(arena, trace->steps.count);
    bool has_decided = false;
    for (uint32_t nth = 0; nth < trace->steps.count; nth++) {
        const struct step *step = &trace->steps.items[nth];
        has_decided |= decides(step) || step->frame->goal;
        if (has_decided && step->role == ROLE_GUARDS)
            add_choices_behind(arena, trace, nth, steps);
    }
    trace_add_sources(trace, steps);
    return steps;
}

/*
 * A callee that was passed over may forbid the path: its result decides a branch that matters, or
 * it gets the values that do, or it judges a known status for a guard, or it writes other parts of
 * the object that is unset. Says whether there are such callees left to enter.
 */
static bool enter_deciding_calls(struct search *search, const struct trace *trace)
{
    struct arena *arena = &search->engine->context->scratch;
    uint64_t *deciding = bits_new(arena, trace->steps.count);
    const struct roots *roots = NULL;
    for (uint32_t nth = 0; nth < trace->steps.count; nth++) {
        const struct step *step = &trace->steps.items[nth];
        if (decides(step)) {
            bits_set(deciding, nth);
            if (step->a && !(step->a->provenance.origins & ORIGIN_MEMORY))
                roots = roots_union(arena, roots, step->a->provenance.roots);
            if (step->b && !(step->b->provenance.origins & ORIGIN_MEMORY))
                roots = roots_union(arena, roots, step->b->provenance.roots);
        }
    }
    trace_add_sources(trace, deciding);
    const uint64_t *guarding = guarding_steps(arena, trace);
    bool added = false;
    for (uint32_t nth = 0; nth < trace->steps.count; nth++) {
        const struct step *step = &trace->steps.items[nth];
        if (!step_passes_over_call(step))
            continue;
        const struct ir_function *body = ir_loaded(step->instr->call->callee->body);
        bool can_be_entered = can_enter(step->frame, body);
        if (can_be_entered ? body->instr_count > LARGEST_DECIDING_CALLEE : !step->is_joined)
            continue;
        if (step->shares_subject || bits_test(deciding, nth) ||
            (may_judge_known_value(step, body) && bits_test(guarding, nth)) ||
            (!step->frame->depth && body &&
             (roots_meet(step->arguments.roots, roots) || may_be_told_to_stop(step))))
            added |= open_call(step->frame->tracked, step->instr);
    }
    return added;
}

static bool ends_in_fault(const struct trace *trace)
{
    const struct step *last =
        trace->steps.count ? &trace->steps.items[trace->steps.count - 1] : NULL;
    return last && last->kind == STEP_FAULT && !last->is_impossible;
}

/* Nothing is gained by refining a path further when, were it feasible, it would not be reported. */
static bool would_be_rejected(struct search *search, struct proof *proof)
{
    if (search->engine->context->strict || search->refinements < REFINEMENTS_ON_TRUST ||
        proof->goal->is_certain || !ends_in_fault(&proof->trace))
        return false;
    assign_roles(search, &proof->trace);
    return !enter_deciding_calls(search, &proof->trace) &&
           find_objection(search, &proof->trace).reason;
}

static uint32_t goal_number(const struct search *search, const struct goal *goal)
{
    return (uint32_t)(goal - search->query->goals.items);
}

/* Whether a path would be reported, were it feasible. */
static bool is_promising(struct search *search, struct trace *trace)
{
    if (!ends_in_fault(trace))
        return false;
    assign_roles(search, trace);
    return !find_objection(search, trace).reason;
}

/* As search_next, but a search that runs out of budget after a promising path gets more, once. */
static const struct goal *next_path(struct search *search, struct trace *trace, bool *may_extend)
{
    struct trace previous = *trace;
    bool had_budget = search->budget >= 0;
    const struct goal *goal = search_next(search, trace);
    if (goal || !had_budget || search->budget >= 0 || !*may_extend ||
        search->engine->function_budget < LEAST_STEPS_TO_SHARE)
        return goal;
    *may_extend = false;
    search->budget = search->engine->function_budget / 2;
    if (!is_promising(search, &previous))
        search->budget = -1;
    return search_next(search, trace);
}

/* The proof is of a feasible path, or of one that has a doubt. */
static struct proof next_proof(struct search *search)
{
    bool may_extend = !search->mode.is_permissive && !search->banned_edges.count &&
                      !search->banned_outcomes.count;
    for (struct proof proof = {0};;) {
        proof.goal = next_path(search, &proof.trace, &may_extend);
        if (!proof.goal)
            return proof;
        if (!proof.trace.is_feasible) {
            if (would_be_rejected(search, &proof))
                return proof;
            search_refine(search, &proof.trace);
            continue;
        }
        assign_roles(search, &proof.trace);
        if (search->budget < 0)
            return (struct proof){0};
        if (proof.goal->is_certain)
            return proof;
        if (enter_deciding_calls(search, &proof.trace))
            continue;
        if (!rests_on_counter(&proof.trace) || is_reached_exactly(search, proof.goal))
            return proof;
        search->goal_limit = goal_number(search, proof.goal);
    }
}

/* Seeks a path that meets the rule, to the earliest goal. Failing that, yields the first found. */
static struct proof best_proof(struct search *search)
{
    struct proof best = {0};
    for (unsigned attempt = 0; attempt < MOST_ATTEMPTS && search->goal_limit; attempt++) {
        struct proof proof = next_proof(search);
        if (!proof.goal)
            break;
        struct objection objection =
            proof.goal->is_certain ? (struct objection){0} : find_objection(search, &proof.trace);
        if (objection.falls_if_certain &&
            always_faults(search->engine, search->query, proof.goal, &proof.trace))
            objection.reason = NULL;
        proof.doubt = objection.reason;
        if (!objection.reason || !best.goal)
            best = proof;
        if (objection.edge)
            *ARRAY_PUSH(&search->engine->context->scratch, search->banned_edges) = objection.edge;
        else if (objection.outcome)
            *ARRAY_PUSH(&search->engine->context->scratch, search->banned_outcomes) =
                (struct banned_outcome){objection.call, objection.outcome};
        else
            search->goal_limit = goal_number(search, proof.goal);
    }
    return best;
}

static bool has_certain_goal(const struct path_query *query)
{
    ARRAY_EACH (goal, query->goals)
        if (goal->is_certain)
            return true;
    return false;
}

static struct proof permissive_proof(struct search *search, bool only_certain_goals)
{
    search->mode.is_permissive = search->mode.unknown_code_may_idle = true;
    search->only_certain_goals = search->mode.any_call_may_idle = only_certain_goals;
    search->goal_limit = search->query->goals.count;
    search->banned_edges.count = search->banned_outcomes.count = 0;
    return next_proof(search);
}

static struct proof seek_proof(struct path_engine *engine, const struct path_query *query)
{
    bool strict = engine->context->strict;
    struct search search;
    search_start(&search, engine, query);
    struct proof proof = best_proof(&search);
    engine->searches_out_of_budget += search.budget < 0;
    if (proof.goal && !proof.doubt)
        return proof;
    if (has_certain_goal(query)) {
        struct proof certain = permissive_proof(&search, true);
        if (certain.goal)
            return certain;
    }
    if (!strict || proof.goal)
        return strict ? proof : (struct proof){0};
    proof = permissive_proof(&search, false);
    if (proof.goal && !proof.goal->is_certain) {
        proof.doubt = permissive_reason(&search, &proof.trace);
        return proof.doubt ? proof : (struct proof){0};
    }
    if (!proof.goal && search.budget < 0 && engine->function_budget >= 0)
        return (struct proof){.goal = query->goals.items,
                              .doubt = "the search for a path ran out of budget"};
    return proof;
}

struct proof prove(struct path_engine *engine, const struct path_query *query)
{
    struct proof proof = seek_proof(engine, query);
    if (proof.goal && proof.trace.steps.count && !proof.doubt)
        proof.is_certain =
            proof.goal->is_certain || always_faults(engine, query, proof.goal, &proof.trace);
    return proof;
}
