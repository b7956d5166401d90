/*
 * What a function does, outcome by outcome. Summaries that are inferred from a body, models of
 * libraries and what a declaration's attributes say all have this type. docs/reference/models.md
 * has the text form:
 *
 *     int stat(const char *path, struct stat *buf)   needs non-null path, buf
 *         gives 0    sets *buf
 *         gives -1   sets errno > 0   environment
 */
#ifndef DFA_SUMMARY_SUMMARY_H
#define DFA_SUMMARY_SUMMARY_H

#include "ir/error_codes.h"
#include "summary/place.h"

enum {
    MOST_OUTCOMES = 16
};

/* Bit `nth` stands for each of a summary's outcomes. */
typedef uint32_t outcome_set;
#define EVERY_OUTCOME ((outcome_set)((1U << MOST_OUTCOMES) - 1))

enum need_kind {
    NEED_SET,       /* every bit of the place holds a value */
    NEED_SOME_SET,  /* the place is a string, a buffer or a struct, and not all of it is unset */
    NEED_NON_NULL,  /* and no error code; if `allowed` has 0, only that */
    NEED_NON_EMPTY, /* the place is zero just when a container or an optional holds nothing */
    NEED_NON_ZERO,  /* a divisor: outside `allowed`, it comes to zero */
    NEED_SHIFT,     /* in `allowed`, to make a valid shift count */
    NEED_INDEX,     /* in `allowed`, to make a valid index */
    NEED_BYTES,     /* the pointer in the place has `bytes` of its object ahead of it */
};

struct need {
    struct place place;
    struct span allowed;        /* from NEED_NON_NULL to NEED_INDEX */
    const struct amount *bytes; /* for NEED_SOME_SET it is optional, and cuts the place short */
    /* In an inferred summary: the instruction with the need and, for a call, its callee's need. */
    const struct ir_instr *site;
    const struct need *via;
    outcome_set outcomes;
    uint8_t kind;
    bool is_conditional; /* only some paths to those outcomes have it */
};

enum source_kind {
    SOURCE_UNKNOWN,
    SOURCE_RANGE,   /* in `range` and, if there is an `amount`, no greater than that */
    SOURCE_VALUE,   /* `amount`; if that is just one place, a copy of its bits, whatever its type */
    SOURCE_ADDRESS, /* of `place`; if its size is IR_UNBOUNDED, of any byte from its start on */
    SOURCE_FRESH,   /* the address of a new object of `amount` bytes, if that is given */
    SOURCE_UNSET,
};

/* A value that a function stores or returns. The places in it are read before the call. */
struct value_source {
    struct span range;
    struct place place;
    const struct amount *amount;
    uint8_t kind;
    bool or_other; /* it may be any other value as well */
};

enum effect_kind {
    EFFECT_SETS,
    EFFECT_LIKELY_SETS, /* unknown code gets the address */
    EFFECT_MAY_SET,
    EFFECT_KEEPS, /* the place's address, so that later code may reach it */
};

/*
 * A place in the result, or behind a pointer that an earlier effect sets to SOURCE_FRESH, is in the
 * new object. Such an object holds unknown values until an effect says otherwise.
 */
struct effect {
    struct place place;
    const struct amount *bytes; /* optional: cuts the place short, and may name the result */
    struct value_source value;
    const struct ir_instr *site; /* in an inferred summary: one instruction that has the effect */
    outcome_set outcomes;
    outcome_set set_in;  /* derived: the outcomes in which some effect surely sets this place */
    outcome_set born_in; /* derived: those in which the place is in a new object */
    uint8_t kind;
};

/* Holds on entry. */
struct condition {
    struct place place;
    struct span range;
    uint64_t mask; /* unless it is 0, `range` is for these bits alone, and is zero or nonzero */
};

static inline bool condition_allows(const struct condition *condition, int64_t value)
{
    return span_has(condition->range, condition->mask ? value & (int64_t)condition->mask : value);
}

enum ending {
    ENDING_RETURNS,
    ENDING_NEVER_RETURNS,
    ENDING_THROWS,
};

/* Why an outcome happens where its conditions allow others too. */
enum outcome_cause {
    CAUSE_UNSTATED,
    CAUSE_ENVIRONMENT, /* files, the network, the user's input: it can happen to any caller */
    CAUSE_LOOKUP,      /* what was sought is not there; the caller may know better */
    CAUSE_EXHAUSTION,  /* memory or the like ran out, which many programs ignore on purpose */
};

struct outcome {
    ARRAY(struct condition) when;
    struct value_source gives;
    uint8_t ending, cause;
    bool is_inexact; /* stands for several, or may never happen: no warning may rest on it */
};

/* What a function touches besides the places that its summary names. */
enum summary_reach {
    REACH_ANYTHING, /* it may write whatever unknown code can */
    REACH_PLACES,   /* it writes no other memory that the program can see */
    REACH_PURE,     /* and gives the same result again for the same arguments and memory */
    REACH_CONST,    /* and that result depends on the arguments alone */
};

/* A zeroed summary, once finished, is that of a function about which nothing is known. */
struct summary {
    ARRAY(struct outcome) outcomes;
    ARRAY(struct need) needs;
    ARRAY(struct effect) effects; /* in the order that they happen */
    /*
     * Bit `nth` for each argument whose effects are all listed; the last bit is for all further
     * ones. What any other argument points to is handed to unknown code.
     */
    uint64_t described;
    outcome_set returning; /* derived */
    uint8_t reach;
    bool is_incomplete; /* a call may have an outcome that is not listed */
};

/* Each appends a blank item, which is valid until the next. Needs and effects get every outcome. */
struct outcome *summary_add_outcome(struct arena *arena, struct summary *summary);
struct need *summary_add_need(struct arena *arena, struct summary *summary, unsigned kind,
                              struct place place);
struct effect *summary_add_effect(struct arena *arena, struct summary *summary, unsigned kind,
                                  struct place place);
/*
 * Fills in what is derived. A summary with no outcome gets one that returns. An incomplete one
 * gets an inexact one that may do anything, so there must be room for that.
 */
void summary_finish(struct arena *arena, struct summary *summary);

static inline outcome_set summary_outcomes(const struct summary *summary)
{
    return (1U << summary->outcomes.count) - 1;
}

static inline bool summary_describes(const struct summary *summary, uint32_t argument)
{
    return summary->described >> (argument < 63 ? argument : 63) & 1;
}

/* Covers what an outcome gives, as a result of this type. */
static inline struct span outcome_span(const struct outcome *outcome, struct ir_scalar type)
{
    const struct value_source *gives = &outcome->gives;
    if (gives->kind == SOURCE_VALUE && !gives->or_other && amount_is_copy(gives->amount))
        ARRAY_EACH (condition, outcome->when)
            if (!condition->mask && place_equals(&condition->place, &gives->amount->factor) &&
                span_covers(error_codes(wide_type), condition->range))
                return error_codes(type);
    if (gives->or_other || (gives->kind != SOURCE_RANGE && gives->kind != SOURCE_FRESH))
        return span_all();
    if (gives->kind == SOURCE_FRESH)
        return span_except(0);
    int64_t only = scalar_wrap(type, (uint64_t)gives->range.low);
    return span_is_single(gives->range) ? span_of(only, only) : gives->range;
}

/* The string whose length a function returns, or null. */
static inline const struct place *summary_measures(const struct summary *summary)
{
    const struct value_source *gives = &summary->outcomes.items->gives;
    bool is_length = summary->outcomes.count == 1 && gives->kind == SOURCE_VALUE &&
                     gives->amount->is_length && gives->amount->scale == 1 &&
                     !gives->amount->addend;
    return is_length ? &gives->amount->factor : NULL;
}

/* Whether every call has it, whatever the arguments. */
static inline bool need_is_universal(const struct need *need)
{
    return !need->is_conditional && need->outcomes == EVERY_OUTCOME;
}

static inline bool need_is_for_set(const struct need *need)
{
    return need->kind == NEED_SET || need->kind == NEED_SOME_SET;
}

/* Whether it needs something that an argument points to be set. */
static inline bool summary_reads(const struct summary *summary, uint32_t argument)
{
    ARRAY_EACH (need, summary->needs)
        if (need_is_for_set(need) && need->place.root == ROOT_ARGUMENT &&
            need->place.number == argument)
            return true;
    return false;
}

#endif
