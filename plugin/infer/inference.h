/* What the parts of the inference of one summary share. */
#ifndef DFA_INFER_INFERENCE_H
#define DFA_INFER_INFERENCE_H

#include "dataflow/dataflow.h"

enum {
    MOST_EXITS = 6
};

/* The paths that return in one way. */
struct exit {
    uint64_t *fact; /* the definitions that reach their end */
    struct arrival result;
    struct span span; /* of the result */
    outcome_set outcomes;
    uint8_t cause;
    bool is_inexact;
};

struct inference {
    struct dataflow *dataflow;
    const struct value_flow *flow;
    const struct reaching *reaching;
    struct objects *objects;
    struct arena *arena; /* for the summary's lists while they grow */
    struct summary summary;
    struct exit exits[MOST_EXITS];
    uint32_t exit_count;
    uint8_t *escapes; /* by object: how often its address is given away, up to 2 */
};

/* exits.c */
void find_exits(struct inference *inference);

/* sources.c. `span` covers the value. */
struct value_source source_of(const struct inference *inference, const struct arrival *value,
                              struct span span);
/* Null unless a caller can work the term out. */
const struct amount *amount_of(const struct inference *inference, struct linear_term term);
/* The literals among a value's suspects that its source does not show. Returns their count. */
uint32_t hidden_literals(const struct arrival *value, const struct value_source *source,
                         struct span span, int64_t literals[2]);

/* outcomes.c, effects.c and needs.c, in this order. */
void infer_outcomes(struct inference *inference);
void infer_effects(struct inference *inference);
void infer_needs(struct inference *inference);

/* dispatch.c */
const struct summary *infer_dispatch(struct analysis_context *context, const struct ir_call *call);

#endif
