/* What the instrumenting plugin inserts and the runtime checks. */
#ifndef DFA_CLAIMS_CLAIM_H
#define DFA_CLAIMS_CLAIM_H

#include "summary/summary.h"

enum claim_kind {
    CLAIM_CONSTANT, /* a variable holds this constant */
    CLAIM_RANGE,    /* a result is in this span */
    CLAIM_EDGE,     /* an edge is never taken; the other edges of its block show it was tested */
    CLAIM_CALL,     /* a call has one of the outcomes of its summary */
    CLAIM_FAULT,    /* a statement always fails, so a well-defined program never gets there */
    CLAIM_KINDS
};

enum {
    MOST_CLAIMS = 1 << 22
};

enum clause_kind {
    CLAUSE_CONDITION, /* `place` is in `range` on entry */
    CLAUSE_NEED,      /* likewise, or else the call is a fault */
    CLAUSE_RESULT,
    CLAUSE_EFFECT,
};

/* One line of a summary, with no pointers in it. */
struct clause {
    struct place place, addressed;
    struct span range;
    struct amount amount;
    uint64_t padding; /* the bits of `place` that a copy of a struct need not keep */
    outcome_set outcomes;
    uint8_t kind, effect, source;
    bool has_amount;
};

/* Its clauses follow it. */
struct claimed_summary {
    uint64_t described;
    outcome_set returning;
    uint32_t clause_count;
    uint8_t reach;
};

/* The plugin passes every argument as a long long. */

/* Fails the run unless `actual` is in the span from `low` to `high`. */
void dfa_claim(long long number, long long kind, long long line, long long actual, long long low,
               long long high);

/* `main` starts with one of these for each global. */
void dfa_global(long long number, long long address, long long size);

/* These surround a call, in this order. `frame` is the caller's. Aggregates go by address. */
void dfa_call_open(long long frame);
void dfa_call_local(long long address, long long size);
void dfa_call_argument(long long value, long long is_pointer);
void dfa_call_start(long long summary);
/* An aggregate result has `bytes`, and a scalar one has `bits`. */
void dfa_call_end(long long number, long long line, long long frame, long long result,
                  long long bits, long long bytes);

#endif
