/* Infers the summaries of a unit's functions, callees first, so no result depends on who asks. */
#ifndef DFA_INFER_INFER_H
#define DFA_INFER_INFER_H

#include "dataflow/dataflow.h"

/* Gets each function once all that it calls have their summaries. */
typedef void function_visitor(void *visitor, struct dataflow *dataflow);

enum inference_scope {
    INFER_CALLED, /* only for the functions that the unit calls */
    INFER_ALL,
};

/* `visit` may be null. The scratch arena is rewound after each function. */
void infer_unit(struct analysis_context *context, enum inference_scope scope,
                function_visitor *visit, void *visitor);

#endif
