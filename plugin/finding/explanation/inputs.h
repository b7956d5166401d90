/* What whoever runs a function must supply for it to take a solved path. */
#ifndef DFA_FINDING_EXPLANATION_INPUTS_H
#define DFA_FINDING_EXPLANATION_INPUTS_H

#include "finding/finding.h"
#include "symbolic/search/solution.h"

struct path_input {
    struct example_value given; /* memory is named from a parameter or a global, where it can be */
    const struct term *term;    /* null for a result that no condition is about */
    const char *written;        /* as the source has it at that place; may be null */
    uint32_t depth;
    bool is_free; /* it can be chosen, whatever the others are */
};

struct path_inputs {
    ARRAY(struct path_input) list; /* parameters, then in the order of the path */
    bool is_complete;              /* they alone decide the path */
};

/* The texts are in `arena`, and the list in the context's scratch arena. */
struct path_inputs inputs_of(struct arena *arena, struct path_engine *engine,
                             const struct trace *trace, const struct path_solution *solution);

/* The address of a variable is no input, though the solver picks a number for it. */
static inline bool term_needs_choice(const struct term *term)
{
    return term->is_unknown && !(term->value->kind == VALUE_ADDRESS && !term->value->a);
}

#endif
