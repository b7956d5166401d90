/* Machine arithmetic as logic gates, whose clauses go to a SAT solver. */
#ifndef DFA_SYMBOLIC_SOLVER_CIRCUIT_H
#define DFA_SYMBOLIC_SOLVER_CIRCUIT_H

#include "ir/scalar.h"
#include "support/table.h"
#include "symbolic/solver/sat.h"

/* Once the solver's budget is spent, gates mean nothing, and the solver gives up. */
struct circuit {
    struct sat sat;
    struct table gates;
};

struct word {
    literal *bits; /* the lowest first */
    unsigned width;
    bool is_signed;
};

literal gate_and(struct circuit *circuit, literal a, literal b);
literal gate_or(struct circuit *circuit, literal a, literal b);
literal gate_xor(struct circuit *circuit, literal a, literal b);
void circuit_require(struct circuit *circuit, literal wanted);

struct word word_constant(struct circuit *circuit, struct ir_scalar type, int64_t number);
/* Both have one width. They are ordered as `a` is. */
literal words_related(struct circuit *circuit, struct word a, unsigned relation, struct word b);

/*
 * Does what scalar_fold does, and requires that it is defined: there is no division by zero and,
 * unless it `wraps`, no signed overflow. A shift by too much gives 0, or all ones.
 */
struct word word_operation(struct circuit *circuit, struct operation operation, bool wraps,
                           struct word a, struct word b);

#endif
