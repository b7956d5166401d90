/* A proof whose path has been put to the solver. */
#ifndef DFA_FINDING_EXPLANATION_SOLVED_PROOF_H
#define DFA_FINDING_EXPLANATION_SOLVED_PROOF_H

#include "finding/evidence/prove.h"
#include "symbolic/search/rehearsal.h"

struct solved_proof {
    struct proof proof;
    struct path_solution solution; /* never UNSOLVABLE */
    struct rehearsal rehearsal;    /* SOLVABLE only if the path needed one, and it had the fault */
};

/* Like `prove`, but passes over paths that no values can take. The solver sees only findings. */
struct solved_proof prove_and_solve(struct path_engine *engine, const struct path_query *query);

#endif
