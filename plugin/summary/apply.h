/*
 * The one routine that interprets a call. It decides what happens, how surely and in which order.
 * Each analysis supplies what that means in its own domain.
 */
#ifndef DFA_SUMMARY_APPLY_H
#define DFA_SUMMARY_APPLY_H

#include "summary/summary.h"

/* In the order that they are called. Each may be null. */
struct call_domain {
    /* Only where one outcome is applied. False if the condition cannot hold. */
    bool (*assume)(void *state, const struct condition *condition);
    void (*need)(void *state, const struct need *need);
    /* Reads what an effect's place and value depend on, before anything changes. */
    void (*prepare)(void *state, const struct effect *effect);
    void (*give)(void *state, const struct outcome *outcome);
    /* Unknown code gets a pointer argument. */
    void (*hand_over)(void *state, uint32_t argument);
    void (*run_unknown_code)(void *state);
    /* `kind` stands in for the effect's own, and says how sure it is among these outcomes. */
    void (*affect)(void *state, const struct effect *effect, enum effect_kind kind);
};

/* The outcomes that a call's literal arguments leave. */
outcome_set call_outcomes(const struct ir_call *call, const struct summary *summary);

/* Applies the join of some outcomes. False if there is none, or its conditions cannot hold. */
bool summary_apply(const struct ir_call *call, const struct summary *summary, outcome_set outcomes,
                   const struct call_domain *domain, void *state);

/* So many bytes in bits, if the call's literal arguments decide that; else IR_UNBOUNDED. */
int64_t call_literal_bits(const struct ir_call *call, const struct amount *bytes);

typedef bool shares_object(void *state, const struct ir_operand *a, const struct ir_operand *b);

/*
 * Whether a `const` pointer is not read after all: the end in `sum (first, first + n)`, or the
 * start in `format_backwards (buffer, buffer + size)`.
 */
bool call_only_marks_limit(const struct ir_call *call, const struct summary *summary, uint32_t nth,
                           shares_object *shares, void *state);

/* The outcomes after which the caller goes on, if there are any; else those that stop it. */
static inline outcome_set call_usual_outcomes(const struct ir_call *call,
                                              const struct summary *summary)
{
    outcome_set outcomes = call_outcomes(call, summary);
    return outcomes & summary->returning ? outcomes & summary->returning : outcomes;
}

static inline bool call_can_return(const struct ir_call *call, const struct summary *summary)
{
    return summary->returning == summary_outcomes(summary) ||
           (call_outcomes(call, summary) & summary->returning);
}

/* The operand that a place starts from, or null if the call has no such argument. */
static inline const struct ir_operand *call_argument(const struct ir_call *call,
                                                     const struct place *place)
{
    return place->root == ROOT_ARGUMENT && place->number < call->argument_count
               ? &call->arguments[place->number]
               : NULL;
}

#define OUTCOMES_EACH(nth, set)                                                                    \
    for (uint32_t nth = 0; (set) >> (nth); (nth)++)                                                \
        if ((set) >> (nth)&1)

#endif
