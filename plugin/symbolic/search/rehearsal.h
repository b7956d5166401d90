/* Runs a path again with nothing left out: into every callee, and round every turn of its loops. */
#ifndef DFA_SYMBOLIC_SEARCH_REHEARSAL_H
#define DFA_SYMBOLIC_SEARCH_REHEARSAL_H

#include "symbolic/machine/query.h"
#include "symbolic/search/solution.h"

struct rehearsal {
    /* UNSOLVABLE if every way through the function has been run, and none has the fault. */
    struct path_solution solution;
    struct trace trace; /* if it is SOLVABLE */
};

/* Keeps to `guide` where it can. Allocates from the context's scratch arena. */
struct rehearsal rehearse(struct path_engine *engine, const struct path_query *query,
                          const struct goal *goal, const struct trace *guide);

#endif
