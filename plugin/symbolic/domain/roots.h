/* Sets of the inputs that values come from: parameters, objects and results. They are immutable. */
#ifndef DFA_SYMBOLIC_DOMAIN_ROOTS_H
#define DFA_SYMBOLIC_DOMAIN_ROOTS_H

#include "support/bits.h"

/* Null is the empty set. */
struct roots {
    uint32_t words;
    uint64_t bits[];
};

const struct roots *roots_single(struct arena *arena, uint32_t number);
const struct roots *roots_union(struct arena *arena, const struct roots *a, const struct roots *b);
bool roots_meet(const struct roots *a, const struct roots *b);

#endif
