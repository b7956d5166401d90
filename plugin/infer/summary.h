/*
 * What a function does, as its callers see it. Each part is computed on first use, callees
 * first. A function that is being summarized already, or that lies too deep, counts as unknown.
 */
#ifndef DFA_INFER_SUMMARY_H
#define DFA_INFER_SUMMARY_H

#include "dataflow/memory/accesses.h"

/*
 * What it reads before writing, always writes, and may write. `object` is the number of a
 * parameter: a pointer, or an aggregate that is passed by value.
 */
struct memory_summary {
    ARRAY(struct access) effects;
};

enum {
    MOST_RESULTS = 16
};

struct result_summary {
    int64_t constants[MOST_RESULTS]; /* values that it may return */
    uint32_t count;
    /* A bit for each that integer arguments select, as opposed to a failure of some lookup. */
    uint32_t selected_by_arguments;
    bool has_others;
};

enum summary_part {
    SUMMARY_MEMORY,
    SUMMARY_RESULTS,
    SUMMARY_RETURNS,
    SUMMARY_GAPS,
};

struct function_summary {
    const struct memory_summary *memory, *gaps;
    const struct result_summary *results;
    bool never_returns;
    uint8_t started; /* a bit for each summary_part */
};

/* These three may yield null. */
const struct memory_summary *memory_summary_of(struct analysis_context *context,
                                               const struct ir_function *function);
/* The parts of a returned aggregate that may be unset, each as an ACCESS_UNDEFINE. */
const struct memory_summary *result_gaps_of(struct analysis_context *context,
                                            const struct ir_function *function);
const struct result_summary *result_summary_of(struct analysis_context *context,
                                               const struct ir_function *function);
bool never_returns(struct analysis_context *context, const struct ir_function *function);

#endif
