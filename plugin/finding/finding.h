/* What the checks produce. */
#ifndef DFA_FINDING_FINDING_H
#define DFA_FINDING_FINDING_H

#include "ir/ir.h"
#include "support/quotes.h"

enum check_id {
    CHECK_UNINITIALIZED,
    CHECK_MAYBE_UNINITIALIZED,
    CHECK_DIV_BY_ZERO,
    CHECK_NULL_DEREFERENCE,
    CHECK_SHIFT_COUNT,
    CHECK_ARRAY_BOUNDS,
    CHECK_OVERFLOW,
    CHECK_CONSTANT_CONDITION,
    CHECK_LATE_NULL_CHECK,
    CHECK_DEAD_STORE,
    CHECK_REDUNDANT_EXPRESSION,
    CHECK_HOISTABLE_EXPRESSION,
    CHECK_COUNT
};

/* Bit `id` stands for each check_id. */
typedef uint32_t check_set;

static inline bool check_in(check_set set, enum check_id check)
{
    return set >> check & 1;
}

/* One step of the path behind a finding, or one note. */
struct finding_event {
    host_location location;
    const struct ir_function *function;
    int depth; /* of calls, from 0 */
    const char *text;
};

enum example_source {
    EXAMPLE_PARAMETER, /* at the entry of the finding's function */
    EXAMPLE_MEMORY,
    EXAMPLE_RESULT, /* of a call */
};

struct example_value {
    enum example_source source;
    const char *name;
    const char *value;      /* in decimal; for a pointer, "null" or "non-null" */
    host_location location; /* where it is declared, read or returned */
};

/* Values for which the path is taken and the fault happens. */
struct finding_example {
    ARRAY(struct example_value) values;
    bool is_solved;
    bool is_complete; /* the path depends on nothing else */
    const char *text; /* null unless it tells more than the steps do */
};

struct finding {
    enum check_id check;
    const struct ir_function *function;
    host_location location;
    /*
     * For a call whose callee reads something unset: the same finding, placed at that read.
     * Comments, pragmas and baselines that hide it there hide this one too.
     */
    const struct finding *at_read;
    /* The call whose failure leaves the subject unset, or 0. Findings that share one are merged. */
    host_location failing_call;
    /* Stands alone. Holds no tag and no line number, so it survives moved lines. */
    const char *message;
    /* The variable or expression at fault, as in "cfg.depth"; never null. */
    const char *subject;
    /* An identifier in or near `location` that the caret should move to; may be null. */
    const char *caret_word;
    /* The variable at fault, if there is one, and where it is declared. */
    host_handle variable;
    host_location declaration;
    /* Only the paths show that it is certain, so what hides maybe-uninitialized hides it too. */
    bool seems_conditional;
    /* Why only `strict` reports this; null for a default finding. */
    const char *doubt;
    ARRAY(struct finding_event) path; /* ends at the fault */
    ARRAY(struct finding_event) notes;
    ARRAY(uint32_t) path_edges; /* the edges of `function` that the path takes */
    struct finding_example example;
};

struct finding_list {
    struct arena arena; /* holds the findings and their texts */
    ARRAY(struct finding *) findings;
};

/* The caller fills in the other fields. */
struct finding *finding_add(struct finding_list *list, enum check_id check,
                            const struct ir_function *function, host_location location);
void finding_add_note(struct finding_list *list, struct finding *finding, host_location location,
                      const char *text);
/* Adds a step in the finding's own function. */
void finding_add_step(struct finding_list *list, struct finding *finding, host_location location,
                      const char *text);

#endif
