#include "finding/evidence/certainty.h"

enum {
    MOST_EXACT_ITERATIONS = 130,
    STEPS_OF_SECOND_SEARCH = 20000,
};

static enum finding_at_goal examine_opposite(void *check, struct machine *machine,
                                             const struct goal *goal, const struct ir_instr *instr)
{
    const struct path_query *query = check;
    return query->examine(query->check, machine, goal, instr) == GOAL_CLEAN ? GOAL_FAULTS
                                                                            : GOAL_CLEAN;
}

static void track_original(void *check, struct tracking *tracking)
{
    const struct path_query *query = check;
    if (query->track)
        query->track(query->check, tracking);
}

/* Whether the callee that holds the fault could have gone another way. */
static bool callee_has_choice(const struct trace *trace)
{
    ARRAY_EACH (step, trace->steps)
        if (step->role != ROLE_NONE && !step->is_forced && step->frame->goal)
            return true;
    return false;
}

/* Whether there is a path, or the budget is too small to tell. */
static bool may_have_path(struct search *search)
{
    struct trace trace;
    search->only_checks = true;
    search->budget =
        search->budget < STEPS_OF_SECOND_SEARCH ? search->budget : STEPS_OF_SECOND_SEARCH;
    while (search_next(search, &trace)) {
        if (trace.is_feasible)
            return true;
        search_refine(search, &trace);
    }
    return search->budget < 0;
}

bool always_faults(struct path_engine *engine, const struct path_query *query,
                   const struct goal *goal, const struct trace *trace)
{
    if (callee_has_choice(trace))
        return false;
    struct goal only = *goal;
    struct path_query opposite = *query;
    opposite.goals.items = &only;
    opposite.goals.count = 1;
    opposite.birth_blocks = NULL;
    opposite.track = track_original;
    opposite.examine = examine_opposite;
    opposite.check = (void *)query;
    struct arena_mark mark = arena_here(&engine->context->scratch);
    struct search search;
    search_start(&search, engine, &opposite);
    search.mode.is_permissive = search.mode.wants_sure_faults = true;
    bool is_certain = !may_have_path(&search);
    arena_rewind(&engine->context->scratch, mark);
    return is_certain;
}

bool rests_on_counter(const struct trace *trace)
{
    const struct step *fault = &trace->steps.items[trace->steps.count - 1];
    return !fault->is_relative && ((fault->a && (fault->a->provenance.origins & ORIGIN_COUNTER)) ||
                                   (fault->b && (fault->b->provenance.origins & ORIGIN_COUNTER)));
}

bool is_reached_exactly(const struct search *search, const struct goal *goal)
{
    struct goal only = *goal;
    struct path_query query = *search->query;
    query.goals.items = &only;
    query.goals.count = 1;
    struct search exact;
    search_start(&exact, search->engine, &query);
    exact.mode = search->mode;
    exact.mode.exact_iterations = MOST_EXACT_ITERATIONS;
    return may_have_path(&exact);
}
