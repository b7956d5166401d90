/*
 * What the checks need of a unit's own code beyond what the index holds. With it they can run
 * without the compiler, and tell whether they would find anything.
 */
#ifndef DFA_PROJECT_DETAILS_H
#define DFA_PROJECT_DETAILS_H

#include "project/linkage.h"

struct location_details {
    uint32_t rank; /* in the preprocessed text of its function */
    uint32_t var;  /* the variable that is declared there, from 1; or 0 */
    bool in_macro, in_macro_body;
};

/* The locations of the stored body come first, in its order. */
struct function_details {
    stored_positions positions; /* only their carets, as host.position gives them */
    ARRAY(struct location_details) locations;
};

struct unit_details {
    bool needs_compiler; /* to be checked at all */
    const char *source;
    key_list globals, callees;    /* in the compiler's order */
    ARRAY(struct symbol) symbols; /* of the globals, then the callees, then the functions */
    ARRAY(struct function_details) functions;
};

void code_details(struct codec *codec, struct unit_details *details);

#endif
