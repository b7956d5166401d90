/* What the parts of the runtime share. */
#ifndef DFA_CLAIMS_RUNTIME_H
#define DFA_CLAIMS_RUNTIME_H

#include "../claim.h"

enum {
    MOST_ARGUMENTS = 32
};

/* A global, a local of some caller, or a block from malloc. */
struct region {
    uint64_t start, size;
    unsigned char *before; /* its bytes when the call started */
    bool is_local;
};

struct call {
    uint64_t frame;
    int64_t arguments[MOST_ARGUMENTS];
    uint64_t pointers; /* a bit for each argument that is one */
    uint32_t argument_count;
    uint32_t first_local;    /* of its caller's own, among those of all the callers */
    uint32_t earlier_blocks; /* how many were allocated before it */
    uint32_t region_count;
    struct region *regions; /* all that there were when it started */
    struct claimed_summary summary;
    struct clause *clauses;
    int64_t result;
    int64_t result_bits, result_bytes;
};

/* claims.c */
void count_claim(long long number, long long kind);
/* Makes the run fail in the end. True the first time for each claim. */
bool refute_claim(long long number);

/* memory.c. 0 for a global that is not defined here. */
uint64_t global_address(uint32_t number);
/* The block that starts at an address, if the call allocated it. */
const struct region *new_block_at(const struct call *call, uint64_t address);

/* outcome.c. Null if the call that has just returned fits the outcome; else what does not. */
const char *misfit(const struct call *call, uint32_t outcome);

#endif
