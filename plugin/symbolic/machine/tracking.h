/*
 * What a search keeps in its states. It starts with next to nothing, and grows by what made each
 * path found so far infeasible: counterexample-guided refinement, after Clarke and others.
 */
#ifndef DFA_SYMBOLIC_MACHINE_TRACKING_H
#define DFA_SYMBOLIC_MACHINE_TRACKING_H

#include "dataflow/context.h"
#include "support/table.h"

struct tracked_function {
    const struct ir_function *function;
    uint64_t *vars;
    /* By instruction number: the calls that are entered, or else taken outcome by outcome. */
    uint64_t *opened_calls;
    uint64_t *sites;  /* likewise: the uses behind the needs that are searched */
    bool has_results; /* what it returns and stores is tracked */
};

/* Fields that share a bucket are tracked together, which costs steps and nothing else. */
enum {
    FIELD_BUCKETS = 256
};

enum {
    DEEPEST_FRAME = 64
};

struct tracking {
    struct arena *arena;
    struct analysis_context *context;
    ARRAY(struct tracked_function *) functions;
    struct table function_numbers; /* by id, from 1 */
    struct table globals;          /* a set of ir_var.global */
    uint64_t fields[FIELD_BUCKETS / WORD_BITS];
    bool has_fields, has_globals;
    uint32_t need_depth;
};

struct tracking tracking_new(struct analysis_context *context);
struct tracked_function *tracking_of(struct tracking *tracking, const struct ir_function *function);

static inline uint32_t field_bucket(int64_t offset, int64_t size)
{
    return hash_mix((uint64_t)offset + 1, (uint64_t)size << 32) % FIELD_BUCKETS;
}

static inline bool tracks_field(const struct tracking *tracking, int64_t offset, int64_t size)
{
    return tracking->has_fields && bits_test(tracking->fields, field_bucket(offset, size));
}

/* These say whether anything was added. */
bool track_operand(struct tracking *tracking, struct tracked_function *tracked,
                   const struct ir_operand *operand);
bool track_field(struct tracking *tracking, int64_t offset, int64_t size);
/* The argument or the global that a place starts from, and the fields on its way. */
bool track_place(struct tracking *tracking, struct tracked_function *tracked,
                 const struct ir_instr *call, const struct place *place);
/* Its dest, the operands that decide what it does, and its field. */
bool track_instr(struct tracking *tracking, struct tracked_function *tracked,
                 const struct ir_instr *instr);
/* All that the conditions and the values in a call's summary speak of. */
bool track_summary(struct tracking *tracking, struct tracked_function *tracked,
                   const struct ir_instr *call);
bool open_call(struct tracked_function *tracked, const struct ir_instr *call);

#endif
