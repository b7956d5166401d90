/* Finds paths to a query's goals that can really run, one after another. */
#ifndef DFA_SYMBOLIC_SEARCH_SEARCH_H
#define DFA_SYMBOLIC_SEARCH_SEARCH_H

#include "symbolic/machine/frames.h"

enum {
    EXACT_ITERATIONS = 4
};

/* A decision on a path: an edge, or else a way to take a call. */
struct move {
    const struct ir_edge *edge;
    const struct ir_instr *call;
    struct call_way way;
};

struct route {
    ARRAY(struct move) moves;
    const struct goal *goal;
    const struct ir_instr *fault; /* the goal's instruction, or one in its callee */
};

struct banned_outcome {
    const struct ir_instr *call;
    const struct outcome *outcome;
};

struct search {
    struct path_engine *engine;
    const struct path_query *query;
    struct tracking tracking;
    /* No iteration is exact, until that yields a path which the exact ones rule out. */
    struct run_mode mode;
    uint32_t goal_limit; /* only the goals before this one are sought */
    bool only_certain_goals;
    bool only_checks; /* the traces are not for a report */
    ARRAY(const struct ir_edge *) banned_edges;
    ARRAY(struct banned_outcome) banned_outcomes;
    unsigned refinements;
    int64_t budget; /* in steps; negative once it has run out */
};

void search_start(struct search *search, struct path_engine *engine,
                  const struct path_query *query);
/*
 * Yields the goal of the next path to try, or null, and runs that path into a trace in the
 * context's scratch arena. It counts only if trace.is_feasible; if not, refine and try again.
 */
const struct goal *search_next(struct search *search, struct trace *trace);
/* refinement.c: rules out an infeasible trace. If it cannot, the search is out of budget. */
void search_refine(struct search *search, const struct trace *trace);

/* explore.c: breadth first, over states that hold only what is tracked. */
bool explore(struct search *search, struct route *route);
/* replay.c: runs a route with everything tracked. */
void replay(struct search *search, const struct route *route, struct trace *trace);

static inline void search_spend(struct search *search, uint32_t steps)
{
    search->budget -= steps;
    search->engine->function_budget -= steps;
    search->engine->steps += steps;
}

static inline struct machine search_machine(struct search *search, struct arena *arena,
                                            struct trace *trace)
{
    struct run_mode mode = search->mode;
    if (trace && !mode.exact_iterations)
        mode.exact_iterations = EXACT_ITERATIONS;
    return (struct machine){.engine = search->engine,
                            .query = search->query,
                            .tracking = &search->tracking,
                            .arena = arena,
                            .trace = trace,
                            .mode = mode,
                            .reports = trace && !search->only_checks};
}

#endif
