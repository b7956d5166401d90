/* A solution in the user's words. */
#ifndef DFA_FINDING_EXPLANATION_EXAMPLE_H
#define DFA_FINDING_EXPLANATION_EXAMPLE_H

#include "finding/finding.h"
#include "symbolic/search/solution.h"

/* `is_shown` has a bit for each step that the reader sees. */
struct finding_example example_of(struct arena *arena, struct path_engine *engine,
                                  const struct trace *trace, const struct path_solution *solution,
                                  const uint64_t *is_shown);

#endif
