/* What the three parts of the rule share as they go along one path. */
#ifndef DFA_FINDING_EVIDENCE_REVIEW_H
#define DFA_FINDING_EVIDENCE_REVIEW_H

#include "symbolic/search/roles.h"

/* The assumptions so far that let the bad value through. */
struct decisions {
    const struct roots *roots;      /* of what they tested */
    uint64_t *consequences;         /* the steps that ran only because of them */
    const struct roots *results;    /* of what calls among those returned */
    const struct roots *notified;   /* of the arguments that calls among those may have changed */
    const struct step *question;    /* a call with no arguments that one of them tests */
    const struct step *opaque_test; /* the last that tests memory, a call, or the bad value */
    uint32_t latest_rejoins_at;     /* that of the last of them */
    uint32_t bypassed_until;        /* their other ways can jump straight to this step */
    bool are_inexact;               /* one tests what is computed from several unknowns */
    bool exist;
};

struct review {
    struct search *search;
    struct arena *arena;
    const struct host *host;
    const struct trace *trace;
    const struct step *fault;
    const uint64_t *fault_slice;
    const struct step *limiting_test; /* see roles.h */
    bool is_about_value;              /* as opposed to something unset */
    struct decisions decisions;
};

/* Why an assumption fails the rule. */
enum flaw {
    FLAW_NONE,
    FLAW_GUESSED,     /* it rests on a value or an effect that the engine has only guessed */
    FLAW_TRIP_COUNT,  /* likewise, on how often a loop runs */
    FLAW_MAY_STOP,    /* a call that follows from it is only assumed to return */
    FLAW_UNWITNESSED, /* nothing shows that it happens */
    FLAW_DEPENDENT,   /* another assumption may contradict it */
};

/* Each is asked about every branch of a path, and every call whose outcome it settles. */
enum flaw judge_exactness(const struct review *review, const struct step *step);
enum flaw judge_witness(const struct review *review, const struct step *step);
enum flaw judge_independence(const struct review *review, const struct step *step);

/* exactness.c: a call of the faulty callee's that gets the value first, and may not return. */
const struct step *call_that_may_vet(const struct review *review);
/* results.c: whether a later test takes a result for what only a guess can make of it. */
bool result_is_misread(const struct review *review, const struct step *skip);
/* witnesses.c: the call whose result alone a branch tests, if the environment decides it. */
const struct step *environment_tested_by(const struct review *review, const struct step *branch);
/* independence.c */
void note_decision(struct review *review, const struct step *step);
/* influence.c: whether a branch tests something that an earlier decision may have changed. */
bool reads_mark_of_decision(const struct review *review, const struct step *step);

/* numbers.c: the opaque branch that a computed number depends on, or null. */
const struct step *turn_behind_number(const struct review *review);
/* Whether it is a count that the author's own limit lets go too far. */
bool counts_to_written_limit(const struct review *review);
/* Whether a branch compares with a constant so large that it can only guard against overflow. */
bool tests_huge_limit(const struct step *step);
/* Whether the number is one that a callee can give some caller: its limit, or its loop's count. */
bool is_callees_extreme(const struct review *review);

/* callers.c: what the calls in the unit pass for the parameters that the path tests. */
enum callers_view {
    CALLERS_UNKNOWN,
    CALLERS_ALLOW,    /* one passes literals that take the path, or the function is exported */
    CALLERS_RULE_OUT, /* each passes a literal that does not */
};
enum callers_view view_of_callers(const struct review *review, const struct step *step);

/* Whether a branch is a loop's own condition, as opposed to a `break` in its body. */
bool is_loop_condition(const struct review *review, const struct step *step);
/* The latest step that both a branch and the fault were computed from, or null. */
const struct step *source_shared_with_fault(const struct review *review, const struct step *branch);
/* The first branch that looks at what a step gave, or null. */
const struct step *test_of_result(const struct review *review, const struct step *call);
/* The return from the call of `depth + 1` that a step lies in, or null if the fault comes first. */
const struct step *return_to_depth(const struct step *step, uint32_t depth);
/* Whether a step is a call whose outcome decides the fault, or a return that skipped a write. */
bool ends_deciding_call(const struct step *last);

static inline uint32_t number_of(const struct review *review, const struct step *step)
{
    return (uint32_t)(step - review->trace->steps.items);
}

static inline const uint64_t *slice_of(const struct review *review, const struct step *step)
{
    return trace_slice(review->arena, review->trace, number_of(review, step));
}

/* The earlier steps that a step was computed from. */
#define EACH_SOURCE(source, review, user)                                                          \
    for (const uint64_t *source##s = slice_of(review, user); source##s; source##s = NULL)          \
        for (const struct step *source = (review)->trace->steps.items; (source) < (user);          \
             (source)++)                                                                           \
            if (bits_test(source##s, number_of(review, source)))

static inline struct provenance provenance_of(const struct review *review, const struct step *step)
{
    return branch_provenance(review->arena, review->trace, number_of(review, step));
}

/* Memory and calls may be tied to other values in ways that the engine cannot see. */
static inline bool is_opaque(unsigned origins)
{
    return origins & (ORIGIN_MEMORY | ORIGIN_CALL);
}

static inline unsigned origins_of(const struct step *step)
{
    return (step->a ? step->a->provenance.origins : 0) |
           (step->b ? step->b->provenance.origins : 0);
}

static inline bool is_two_way(const struct step *step)
{
    return step->edge && ir_edge_is_branch(step->edge) && step->a;
}

static inline unsigned relation_taken(const struct step *step)
{
    return ir_edge_relation(step->instr, step->edge);
}

static inline bool finds_zero(const struct step *step)
{
    return is_two_way(step) && relation_taken(step) == REL_EQ && step->b->kind == VALUE_CONSTANT &&
           !step->b->number;
}

static inline struct habit habit_of(const struct review *review, const struct step *call)
{
    return engine_habit(review->search->engine, call->instr->call->callee);
}

#endif
