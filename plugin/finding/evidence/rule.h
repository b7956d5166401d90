/*
 * The rule of evidence. A path assumes that some branches and calls go a certain way. It is
 * reported if each assumption is exact, has a witness, and is independent of the others.
 */
#ifndef DFA_FINDING_EVIDENCE_RULE_H
#define DFA_FINDING_EVIDENCE_RULE_H

#include "symbolic/search/search.h"

struct objection {
    const char *reason;    /* in the user's terms; null if the path meets the rule */
    bool falls_if_certain; /* it does not hold if every path has the fault */
    /* A path that avoids this edge, or this outcome of a call, may meet it. Each may be null. */
    const struct ir_edge *edge;
    const struct ir_instr *call;
    const struct outcome *outcome;
};

/* The trace must have its roles. The reason is in the context's lasting arena. */
struct objection find_objection(struct search *search, const struct trace *trace);
/* What a path that only a permissive search finds must have assumed; null if that is idle. */
const char *permissive_reason(struct search *search, const struct trace *trace);

#endif
