/* Decides whether a query's fault deserves a warning. */
#ifndef DFA_FINDING_EVIDENCE_PROVE_H
#define DFA_FINDING_EVIDENCE_PROVE_H

#include "symbolic/machine/engine.h"
#include "symbolic/machine/query.h"
#include "symbolic/machine/trace.h"

struct proof {
    const struct goal *goal; /* null if there is nothing to report */
    struct trace trace;      /* with roles; empty if the search ran out of budget */
    bool is_certain;         /* every path to the goal has the fault */
    const char *doubt;       /* set only in a strict context */
};

/* Allocates from the context's scratch arena. */
struct proof prove(struct path_engine *engine, const struct path_query *query);

#endif
