/* Turns the trace behind a proof into the steps that a reader needs. */
#ifndef DFA_FINDING_EXPLANATION_EXPLAIN_H
#define DFA_FINDING_EXPLANATION_EXPLAIN_H

#include "checks/checker.h"
#include "finding/evidence/prove.h"
#include "ir/describe.h"

struct describer describer_for(struct checker *checker, const struct ir_function *function);

/* Adds the finding, with its doubt and every step of its path. `last_step` describes the fault. */
struct finding *report_proof(struct checker *checker, enum check_id check,
                             const struct path_query *query, const struct proof *proof,
                             const char *subject, const char *last_step);

/* Sorts goals into source order. */
void sort_goals(const struct host *host, struct path_query *query);

#endif
