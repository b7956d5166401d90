/* The summary of a function that has no model: what its type and attributes promise. */
#ifndef DFA_SUMMARY_BIND_ATTRIBUTES_H
#define DFA_SUMMARY_BIND_ATTRIBUTES_H

#include "summary/summary.h"

enum {
    MOST_DECLARED = 32
};

/* Masks have a bit for each parameter. Positions count from 1, and are 0 for none. */
struct attributes {
    int64_t receiver_size; /* in bits, for a method that is called directly */
    uint32_t pointers;
    uint32_t non_null;
    uint32_t reads;
    uint32_t leaves; /* neither writes through it nor keeps it */
    uint32_t writes;
    uint8_t read_length[MOST_DECLARED]; /* the position of the count of bytes that are read */
    uint8_t size_factors[2];            /* of the object that it allocates */
    uint8_t returned;                   /* the argument that it gives back */
    uint8_t reach;
    bool allocates, gives_non_null, never_returns, may_set_errno;
    bool gives_address; /* its result is a pointer, or may hold one */
    uint8_t padding[3]; /* is zero, so that equal attributes have equal bytes */
};

const struct summary *summary_of_attributes(struct arena *arena,
                                            const struct attributes *attributes);

/* A copy that can be added to, and must then be finished again. */
struct summary *summary_extended(struct arena *arena, const struct summary *summary);
/* For each argument in a mask, unless the summary has that need already. */
void summary_need_non_null(struct arena *arena, struct summary *summary, uint64_t arguments);

static inline struct place place_of_target(uint32_t argument, int64_t size)
{
    return place_within(place_value(ROOT_ARGUMENT, argument), 0, size);
}

#define ARGUMENTS_EACH(nth, mask)                                                                  \
    for (uint64_t nth##_left = (mask), nth = 0;                                                    \
         nth##_left && ((nth) = (uint64_t)__builtin_ctzll(nth##_left), true);                      \
         nth##_left &= nth##_left - 1)

#endif
