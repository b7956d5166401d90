/* Holds what one real call did against one outcome of its model. */
#ifndef DFA_MODELS_COMPARE_H
#define DFA_MODELS_COMPARE_H

#include "pool.h"
#include "summary/signature.h"
#include "summary/summary.h"

enum {
    MOST_ARGUMENTS = 8,
    ERRNO_BEFORE = -77
};

struct call {
    const struct summary *summary;
    struct signature signature;
    int64_t arguments[MOST_ARGUMENTS], result;
    uint32_t argument_count;
    int errno_after;
    bool has_returned;
};

/* Why a byte that holds poison should not. It may hold that by chance, so this is only a doubt. */
enum doubt {
    DOUBT_NONE,
    DOUBT_NOT_WRITTEN,
    DOUBT_NOT_NEEDED,
};

struct verdict {
    const char *mismatch; /* null if the outcome fits */
    bool is_candidate;    /* its conditions, its ending and its result fit */
    uint32_t doubt_count;
    uint8_t doubts[POOL_SIZE];
    bool may_change[POOL_SIZE];
    bool is_handed_over[MOST_BLOCKS];
};

void compare_outcome(const struct call *call, uint32_t outcome, struct verdict *verdict);

#endif
