/*
 * A small SAT solver that learns from conflicts (Marques-Silva and Sakallah, "GRASP"). It decides
 * in an order that its caller gives, so the model that it finds is the first in that order.
 */
#ifndef DFA_SYMBOLIC_SOLVER_SAT_H
#define DFA_SYMBOLIC_SOLVER_SAT_H

#include <stdbool.h>

#include "support/array.h"

/* Twice a variable's number, and 1 more for its negation. */
typedef uint32_t literal;

enum {
    LITERAL_TRUE,
    LITERAL_FALSE
};

enum solvability {
    SOLVER_GAVE_UP,
    SOLVABLE,
    UNSOLVABLE
};

struct sat {
    struct arena *arena;
    int64_t budget; /* in visits to a clause; negative once it has run out */
    ARRAY(struct sat_variable) variables;
    ARRAY(literal) trail; /* the literals that are true, oldest first */
    uint32_t propagated;  /* how many of those */
    ARRAY(struct sat_level) levels;
    ARRAY(literal) learnt;
    bool is_contradicted;
};

static inline literal negated(literal of)
{
    return of ^ 1;
}

struct sat sat_new(struct arena *arena, int64_t budget);
literal sat_new_variable(struct sat *sat);
/* No variable may be in it twice. All clauses come before sat_solve. */
void sat_add_clause(struct sat *sat, const literal *literals, uint32_t count);
/* Makes each of `preferred` true in turn, if it can. They must determine all other variables. */
enum solvability sat_solve(struct sat *sat, const literal *preferred, uint32_t count);
bool sat_holds(const struct sat *sat, literal which);

#endif
