/* What the analyses of one unit share. */
#ifndef DFA_DATAFLOW_CONTEXT_H
#define DFA_DATAFLOW_CONTEXT_H

#include "ir/ir.h"

struct function_summary;

struct analysis_context {
    const struct ir_unit *unit;
    struct arena lasting; /* summaries */
    struct arena scratch; /* results about one function; its user rewinds it */
    bool strict;
    struct function_summary *summaries; /* by function id; made on first use */
    unsigned summary_depth;
    uint64_t solver_visits, summary_count;
};

/* A zeroed context needs only `unit` set. */
static inline void context_release(struct analysis_context *context)
{
    arena_release(&context->lasting);
    arena_release(&context->scratch);
}

#endif
