/* What a check works with, and the checks themselves. Each looks at one function. */
#ifndef DFA_CHECKS_CHECKER_H
#define DFA_CHECKS_CHECKER_H

#include "checks/run.h"
#include "dataflow/dataflow.h"
#include "ir/describe.h"
#include "source/function_text.h"

struct path_engine;

struct checker {
    struct analysis_context context; /* its scratch arena is rewound after each check */
    struct source_cache sources;
    struct function_texts texts; /* of the functions that paths have gone through */
    struct check_settings settings;
    struct check_results *results;
    struct path_engine *engine;
    struct dataflow *dataflow; /* of the function that is being checked */
};

static inline struct describer describer_for(struct checker *checker,
                                             const struct ir_function *function)
{
    return (struct describer){&checker->results->list.arena, checker->context.unit->host, function};
}

void checker_note_limit(struct checker *checker, const struct ir_function *function,
                        const char *consequence);

void check_uninitialized(struct checker *checker, const struct ir_function *function);
/* This one looks at the whole unit, after the others. */
void check_members_never_set(struct checker *checker);
/* div-by-zero, null-dereference, shift-count, array-bounds and overflow share one analysis. */
void check_bad_values(struct checker *checker, const struct ir_function *function);
/* late-null-check, and its like for div-by-zero. Leaves out what check_bad_values has reported. */
void check_late_tests(struct checker *checker, const struct ir_function *function);
void check_constant_conditions(struct checker *checker, const struct ir_function *function);
/* The part of that which reads only the text. Yields the text, or null if it is not all there. */
const struct function_text *check_written_conditions(struct checker *checker,
                                                     const struct ir_function *function);

void check_dead_stores(struct checker *checker, const struct ir_function *function);
void check_redundant_expressions(struct checker *checker, const struct ir_function *function);
void check_hoistable_expressions(struct checker *checker, const struct ir_function *function);

#endif
