#include "path/search.h"

enum {
    STEPS_PER_SEARCH = 150000,
    MOST_REFINEMENTS = 48,
};

void search_start(struct search *search, struct path_engine *engine, const struct path_query *query)
{
    struct analysis_context *context = engine->context;
    *search = (struct search){
        .engine = engine,
        .query = query,
        .tracking = {.arena = &context->scratch, .context = context},
        .goal_limit = query->goals.count,
        .budget = STEPS_PER_SEARCH + 4 * (int64_t)query->function->instr_count,
    };
    if (search->budget > engine->function_budget)
        search->budget = engine->function_budget;
    if (query->inputs)
        track_inputs(&search->tracking, query->function, query->inputs);
    engine->searches++;
}

/* A call that turned out never to return needs no tracking: exploration now knows of it. */
static bool refine(struct search *search, const struct trace *trace)
{
    const struct step *last = &trace->steps.items[trace->steps.count - 1];
    bool is_call = last->kind == STEP_INSTR && last->instr && last->instr->op == IR_CALL;
    return is_call || track_conflict(&search->tracking, trace);
}

static const struct goal *find_checked_path(struct search *search, struct trace *trace)
{
    for (unsigned round = 0; round < MOST_REFINEMENTS; round++) {
        struct route route = {0};
        if (!explore(search, &route))
            return NULL;
        trace->steps.count = trace->sources.count = 0;
        if (replay(search, &route, trace))
            return route.goal;
        if (!refine(search, trace))
            break;
    }
    search->budget = -1;
    return NULL;
}

const struct goal *search_next(struct search *search, struct trace *trace)
{
    if (search->budget < 0)
        return NULL;
    *trace = (struct trace){0};
    const struct goal *goal = find_checked_path(search, trace);
    search->engine->searches_out_of_budget += !goal && search->budget < 0;
    return goal;
}
