/* Second searches, which check what the first one found. */
#ifndef DFA_FINDING_EVIDENCE_CERTAINTY_H
#define DFA_FINDING_EVIDENCE_CERTAINTY_H

#include "symbolic/search/search.h"

/* Whether no path gets to a goal without the fault. `trace` is one that has it, with its roles. */
bool always_faults(struct path_engine *engine, const struct path_query *query,
                   const struct goal *goal, const struct trace *trace);

/* Whether the faulty value stands for the later iterations of a loop. */
bool rests_on_counter(const struct trace *trace);
/* False if running those iterations one by one shows that the loop ends before the fault. */
bool is_reached_exactly(const struct search *search, const struct goal *goal);

#endif
