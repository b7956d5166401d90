/* Tells a slip from an invariant that the author knows and the engine does not. */
#ifndef DFA_FINDING_EVIDENCE_DOUBT_H
#define DFA_FINDING_EVIDENCE_DOUBT_H

#include "symbolic/search/search.h"

struct doubt {
    const char *reason;          /* null if the path is beyond doubt */
    const struct ir_edge *edge;  /* a path that avoids this edge may be free of the doubt */
    const struct ir_instr *call; /* or one that avoids this outcome of a call */
    const struct outcome *outcome;
};

/* The trace must have its roles. */
struct doubt find_doubt(struct search *search, const struct trace *trace);
/* What a path that only a permissive search finds must have relied on. */
const char *permissive_reason(const struct trace *trace);

#endif
