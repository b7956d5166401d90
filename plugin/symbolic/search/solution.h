/* Concrete values for a trace. The search's own facts can miss a contradiction; these cannot. */
#ifndef DFA_SYMBOLIC_SEARCH_SOLUTION_H
#define DFA_SYMBOLIC_SEARCH_SOLUTION_H

#include "symbolic/machine/engine.h"
#include "symbolic/machine/trace.h"
#include "symbolic/solver/formula.h"

struct path_solution {
    enum solvability status;
    struct formula formula; /* the cause of a requirement is the step of a branch, or null */
    bool is_partial;        /* some test on the path is not modelled, as one of floats is not */
};

/* For a trace that ends in a fault. Takes its work from `steps`. */
struct path_solution solve_trace(struct arena *arena, const struct trace *trace, int64_t *steps);

#endif
