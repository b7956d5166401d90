/* Turns the trace behind a proof into the steps that a reader needs. */
#ifndef DFA_FINDING_EXPLANATION_EXPLAIN_H
#define DFA_FINDING_EXPLANATION_EXPLAIN_H

#include "finding/explanation/solved_proof.h"
#include "finding/finding.h"
#include "source/function_text.h"

/* Adds the finding, with its doubt and every step of its path. `last_step` describes the fault. */
struct finding *report_proof(struct finding_list *list, struct path_engine *engine,
                             struct function_texts *texts, enum check_id check,
                             const struct path_query *query, const struct solved_proof *solved,
                             const char *subject, const char *last_step);

/* Sorts goals into source order. */
void sort_goals(const struct host *host, struct path_query *query);

#endif
