/* The review of one path for doubts: its state, and the rules that are asked about each branch. */
#ifndef DFA_FINDING_EVIDENCE_REVIEW_H
#define DFA_FINDING_EVIDENCE_REVIEW_H

#include "symbolic/search/roles.h"

struct review {
    struct search *search;
    struct arena *arena;
    const struct trace *trace;
    const uint64_t *fault_slice;
    const struct step *limiting_test; /* see roles.h */
    bool is_about_constant;
    /* The branches so far that let the bad value through. */
    const struct roots *deciding_roots;
    uint64_t *in_place_of_repair;          /* steps that ran only because of them */
    const struct roots *replacement_roots; /* of what calls among those returned */
    const struct roots
        *notified_roots;         /* of the arguments that calls among those may have changed */
    uint32_t latest_rejoins_at;  /* that of the last of them */
    uint32_t bypassed_until;     /* their other ways can jump straight to this step */
    const struct step *question; /* a call with no arguments that one of them tests */
    bool has_decided;
};

/* Yields the doubt that a branch raises, or null. */
typedef const char *rule(const struct review *review, const struct step *step);

/* doubt_guards.c */
rule opaque_guard, repeated_question, flag_in_memory;
/* The call with no arguments that a branch tests the result of, or null. */
const struct step *question_behind(const struct review *review, const struct step *branch);
/* doubt_answers.c */
rule hidden_status, changed_answer, error_in_context, status_handed_on;
/* doubt_loops.c */
rule skipped_fill, late_iteration, unknown_trip_count, unvisited_iteration, checked_container,
    filled_container, sentinel_match;
/* doubt_failures.c */
rule defensive_null_test, hidden_null_test, null_from_macro, failed_lookup, handled_failure,
    error_result;

/* doubt_witnesses.c. The first is asked about calls whose outcome decides. */
rule unwitnessed_outcome, unwitnessed_limit, guard_in_callee;
const char *vetted_in_callee(const struct review *review);
/* `if (!p) complain ("...");` and on it goes: the author may know that the call does not return. */
bool ends_in_call(const struct review *review, const struct step *branch);
/* The first branch that looks at what a call gave, or null. */
const struct step *test_of_result(const struct review *review, const struct step *call);

bool is_loop_test(const struct review *review, const struct step *step);
/* The latest step that both a branch and the fault were computed from, or null. */
const struct step *source_shared_with_fault(const struct review *review, const struct step *branch);

static inline uint32_t number_of(const struct review *review, const struct step *step)
{
    return (uint32_t)(step - review->trace->steps.items);
}

static inline unsigned origins_of(const struct step *step)
{
    return (step->a ? step->a->provenance.origins : 0) |
           (step->b ? step->b->provenance.origins : 0);
}

static inline unsigned relation_taken(const struct step *step)
{
    return ir_edge_relation(step->instr, step->edge);
}

static inline bool says_equal(const struct step *step)
{
    return relation_taken(step) == REL_EQ;
}

#endif
