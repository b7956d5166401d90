/* Who can read or change the globals that only this unit names. */
#ifndef DFA_INFER_PRIVATE_GLOBALS_H
#define DFA_INFER_PRIVATE_GLOBALS_H

#include "dataflow/context.h"
#include "infer/call_graph.h"

/* Fills in context->privacy. */
void find_private_users(struct analysis_context *context, const struct call_graph *graph);

#endif
