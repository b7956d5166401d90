/* A solution in the user's words. */
#ifndef DFA_FINDING_EXPLANATION_EXAMPLE_H
#define DFA_FINDING_EXPLANATION_EXAMPLE_H

#include "finding/explanation/solved_proof.h"
#include "finding/finding.h"

/* `is_shown` has a bit for each step that the reader sees. */
struct finding_example example_of(struct arena *arena, struct path_engine *engine,
                                  const struct solved_proof *solved, const uint64_t *is_shown);

#endif
