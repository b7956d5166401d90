/* The analyses that a function's checks and its summary all start from, solved once. */
#ifndef DFA_DATAFLOW_DATAFLOW_H
#define DFA_DATAFLOW_DATAFLOW_H

#include "dataflow/values/demands.h"

/* A demand that a bad definition reaches, or that a caller's value does. */
struct open_demand {
    struct demand demand;
    struct verdict verdict;
};

struct dataflow {
    struct analysis_context *context;
    const struct ir_function *function;
    struct accesses accesses;
    const struct chains *chains;       /* null if the function is too large */
    const struct value_flow *flow;     /* null if it is too large for more than what is undefined */
    ARRAY(struct open_demand) demands; /* in reverse postorder */
};

/* In the context's scratch arena. With `is_summarized`, it covers what callers can see as well. */
struct dataflow *dataflow_solve(struct analysis_context *context,
                                const struct ir_function *function, bool is_summarized);

#endif
