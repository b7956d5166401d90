#include "symbolic/search/search.h"

enum {
    STEPS_PER_SEARCH = 32000
};

void search_start(struct search *search, struct path_engine *engine, const struct path_query *query)
{
    struct analysis_context *context = engine->context;
    *search = (struct search){
        .engine = engine,
        .query = query,
        .tracking = tracking_new(context),
        .mode.exact_iterations = query->counts ? EXACT_ITERATIONS : 0,
        .goal_limit = query->goals.count,
        .budget = STEPS_PER_SEARCH + 4 * (int64_t)query->function->instr_count,
    };
    if (search->budget > engine->function_budget)
        search->budget = engine->function_budget;
    if (query->track)
        query->track(query->check, &search->tracking);
    engine->searches++;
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
