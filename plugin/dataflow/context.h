/* What the analyses of one unit share. */
#ifndef DFA_DATAFLOW_CONTEXT_H
#define DFA_DATAFLOW_CONTEXT_H

#include "summary/summary.h"
#include "support/bits.h"

enum global_use {
    GLOBAL_READ,
    GLOBAL_WRITTEN,
};

/* The globals that only this unit names, and the functions that use them, in any callee too. */
struct privacy {
    uint32_t *number;        /* by global, from 1 */
    uint64_t *uses;          /* by function id: `words` of bits, for each global and global_use */
    uint32_t *exposed_users; /* by bit: how many of them unknown code can call */
    uint32_t words, global_count;
};

struct call_graph;

struct analysis_context {
    const struct ir_unit *unit;
    struct arena lasting; /* summaries */
    struct arena scratch; /* results about one function; its user rewinds it */
    bool strict;
    /* What infer/ has found so far: by function id, and by ir_dispatch.id. Either may be null. */
    const struct summary **inferred, **dispatched;
    const struct call_graph *calls;
    struct privacy privacy;
    uint64_t solver_visits, summary_count;
};

/* May be null. */
static inline const struct summary *summary_of_body(const struct analysis_context *context,
                                                    const struct ir_function *body)
{
    return !body               ? NULL
           : body->is_foreign  ? body->summary
           : context->inferred ? context->inferred[body->id]
                               : NULL;
}

static inline const struct summary *summary_of_callee(const struct analysis_context *context,
                                                      const struct ir_callee *callee)
{
    const struct summary *inferred = summary_of_body(context, callee->body);
    return inferred ? inferred : callee->declared;
}

/* Never null. */
static inline const struct summary *summary_of_call(const struct analysis_context *context,
                                                    const struct ir_call *call)
{
    const struct ir_dispatch *dispatch = call->dispatch;
    const struct summary *known = !dispatch           ? summary_of_body(context, call->callee->body)
                                  : dispatch->summary ? dispatch->summary
                                  : context->dispatched ? context->dispatched[dispatch->id]
                                                        : NULL;
    return known ? known : call->declared;
}

/*
 * Whether a call in the course of `caller` may use a global, directly or by calling back. It is
 * taken not to call `caller` itself again.
 */
static inline bool call_may_use_global(const struct analysis_context *context,
                                       const struct ir_function *caller, const struct ir_call *call,
                                       uint32_t global, enum global_use use)
{
    const struct privacy *privacy = &context->privacy;
    if (global >= privacy->global_count || !privacy->number[global] || call->dispatch)
        return true;
    uint32_t bit = 2 * (privacy->number[global] - 1) + use;
    const struct ir_function *body = call->callee->body;
    bool is_exposed_user = (caller->flags & FUNCTION_EXPOSED) &&
                           bits_test(privacy->uses + (size_t)caller->id * privacy->words, bit);
    return privacy->exposed_users[bit] > is_exposed_user ||
           (body && !body->is_foreign &&
            bits_test(privacy->uses + (size_t)body->id * privacy->words, bit));
}

/* A zeroed context needs only `unit` set. */
static inline void context_release(struct analysis_context *context)
{
    arena_release(&context->lasting);
    arena_release(&context->scratch);
}

#endif
