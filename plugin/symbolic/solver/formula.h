/* Finds numbers for which some conditions on symbolic values all hold, or shows that none do. */
#ifndef DFA_SYMBOLIC_SOLVER_FORMULA_H
#define DFA_SYMBOLIC_SOLVER_FORMULA_H

#include "symbolic/domain/facts.h"
#include "symbolic/solver/sat.h"

/* A value, once each. Its operands come before it. */
struct term {
    const struct value *value;
    uint32_t a, b;
    uint32_t group;  /* leads to the one term that stands for all that share an unknown */
    int64_t number;  /* in the solution */
    bool is_unknown; /* a symbol, or what is not modelled, such as the result of a pure call */
    bool is_defined;
};

struct requirement {
    struct fact fact;
    uint32_t a, b;
    const void *cause; /* the caller's own */
};

/* Zero it and set `arena`. */
struct formula {
    struct arena *arena;
    ARRAY(struct term) terms;
    struct table term_numbers;
    ARRAY(struct requirement) requirements;
    uint32_t unsolvable_group;
};

/* False if the fact is on values that are not modelled, such as floats. It is then left out. */
bool formula_require(struct formula *formula, struct fact fact, const void *cause);

/*
 * Prefers numbers near 0. A solution has been checked by plain evaluation, and needs no signed
 * overflow or division by zero. Takes its work from `budget`.
 */
enum solvability formula_solve(struct formula *formula, int64_t *budget);

/* After UNSOLVABLE: whether a requirement is among some that contradict each other. */
bool formula_blames(struct formula *formula, const struct requirement *requirement);

/* Null if no requirement has the value in it. */
const struct term *formula_term(const struct formula *formula, const struct value *value);

#endif
