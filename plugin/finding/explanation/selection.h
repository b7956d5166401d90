/* Which steps of a trace a reader needs. */
#ifndef DFA_FINDING_EXPLANATION_SELECTION_H
#define DFA_FINDING_EXPLANATION_SELECTION_H

#include "symbolic/machine/engine.h"
#include "symbolic/machine/trace.h"

/* A bit for each step, in the context's scratch arena. The trace has its roles. */
const uint64_t *select_steps(struct path_engine *engine, const struct trace *trace,
                             bool is_about_undefined);

/* Staying in a loop, with no choice about it, skips nothing. */
bool is_real_skip(struct path_engine *engine, const struct step *step);

#endif
