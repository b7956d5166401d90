/* What instrument.cc inserts and runtime.c checks. */
#ifndef DFA_CLAIMS_CLAIM_H
#define DFA_CLAIMS_CLAIM_H

enum claim_kind {
    CLAIM_CONSTANT, /* a variable holds this constant */
    CLAIM_EDGE,     /* an edge is never taken; the other edges of its block show it was tested */
    CLAIM_FAULT,    /* a statement always fails, so a well-defined program never gets there */
    CLAIM_KINDS
};

enum {
    MOST_CLAIMS = 1 << 22
};

/* Ends the program if `actual` is not `claimed`. */
void dfa_claim(int number, int kind, int line, long long actual, long long claimed);

#endif
