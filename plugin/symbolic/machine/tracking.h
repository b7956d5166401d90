/*
 * What a search keeps in its states. It starts with next to nothing, and grows by what made each
 * path found so far infeasible: counterexample-guided refinement, after Clarke and others.
 */
#ifndef DFA_SYMBOLIC_MACHINE_TRACKING_H
#define DFA_SYMBOLIC_MACHINE_TRACKING_H

#include "dataflow/context.h"
#include "support/bits.h"
#include "support/table.h"

struct trace;

struct tracked_function {
    const struct ir_function *function;
    uint64_t *vars;
    uint64_t *entered_calls; /* by instruction number */
};

enum {
    FIELD_BUCKETS = 256
};

struct tracking {
    struct arena *arena;
    struct analysis_context *context;
    ARRAY(struct tracked_function *) functions;
    uint64_t fields[FIELD_BUCKETS / WORD_BITS];
    bool has_fields;
};

struct tracked_function *tracking_of(struct tracking *tracking, const struct ir_function *function);

static inline uint32_t field_bucket(const struct ir_place *place)
{
    return hash_mix((uint64_t)place->offset + 1, (uint64_t)place->size << 32) % FIELD_BUCKETS;
}

/* Tracks these variables, the memory that they are loaded from, and the callees that give them. */
void track_inputs(struct tracking *tracking, const struct ir_function *function,
                  const uint64_t *inputs);
/* Tracks what the steps in a set were computed from. These say whether anything was added. */
bool track_steps(struct tracking *tracking, const struct trace *trace, uint64_t *steps);

enum blame {
    BLAME_SOURCES,       /* what the step was computed from */
    BLAME_RELATED_TESTS, /* and the tests of the same values, under whatever name */
    BLAME_EVERYTHING,
};

/* Tracks more, to rule out a trace in which this step is impossible. */
bool track_conflict(struct tracking *tracking, const struct trace *trace, uint32_t conflict,
                    enum blame blame);
bool track_call(struct tracking *tracking, const struct ir_function *caller,
                const struct ir_instr *call);

#endif
