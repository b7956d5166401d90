#include "symbolic/search/search.h"

enum {
    STEPS_PER_SEARCH = 50000,
    MOST_REFINEMENTS = 48,
};

void search_start(struct search *search, struct path_engine *engine, const struct path_query *query)
{
    struct analysis_context *context = engine->context;
    *search = (struct search){
        .engine = engine,
        .query = query,
        .tracking = {.arena = &context->scratch, .context = context},
        .widens_at_once = !query->counts,
        .goal_limit = query->goals.count,
        .budget = STEPS_PER_SEARCH + 4 * (int64_t)query->function->instr_count,
    };
    if (search->budget > engine->function_budget)
        search->budget = engine->function_budget;
    if (query->inputs)
        track_inputs(&search->tracking, query->function, query->inputs);
    engine->searches++;
}

/* Whether a step depends on arithmetic that a loop repeats. */
static bool depends_on_loop(struct search *search, const struct trace *trace, uint32_t conflict)
{
    const uint64_t *slice = trace_slice(&search->engine->context->scratch, trace, conflict);
    BITS_EACH (nth, slice, trace->steps.count) {
        const struct step *step = &trace->steps.items[nth];
        if (step->kind == STEP_INSTR && step->instr && step->instr->op > IR_CONVERT &&
            op_is_pure(step->instr->op) &&
            (step->frame->loop_depth ||
             engine_loops(search->engine, step->frame->function)->depth[step->block]))
            return true;
    }
    return false;
}

static bool learn_from(struct search *search, const struct trace *trace, uint32_t conflict)
{
    /* A call that turned out never to return needs no tracking: exploration now knows of it. */
    const struct step *step = &trace->steps.items[conflict];
    if (step->kind == STEP_INSTR && step->instr && step->instr->op == IR_CALL)
        return true;
    if (track_conflict(&search->tracking, trace, conflict, BLAME_SOURCES))
        return true;
    if (search->widens_at_once && depends_on_loop(search, trace, conflict)) {
        search->widens_at_once = false;
        return true;
    }
    return track_conflict(&search->tracking, trace, conflict, BLAME_RELATED_TESTS);
}

/* The conflict nearest the fault is the likeliest to be why the code is right. */
void search_refine(struct search *search, const struct trace *trace)
{
    bool has_learned = false;
    for (uint32_t nth = trace->steps.count; !has_learned && search->budget >= 0 && nth-- > 0;) {
        if (!trace->steps.items[nth].is_impossible)
            continue;
        has_learned = learn_from(search, trace, nth);
        search_spend(search, trace->steps.count / 8);
    }
    if (!has_learned && search->widens_at_once) {
        search->widens_at_once = false;
        has_learned = true;
    }
    has_learned = has_learned || (trace->steps.count &&
                                  track_conflict(&search->tracking, trace, 0, BLAME_EVERYTHING));
    if (!has_learned || ++search->refinements == MOST_REFINEMENTS)
        search->budget = -1;
}

const struct goal *search_next(struct search *search, struct trace *trace)
{
    struct route route = {0};
    *trace = (struct trace){0};
    if (search->budget < 0)
        return NULL;
    if (!explore(search, &route))
        return NULL;
    replay(search, &route, trace);
    return route.goal;
}
