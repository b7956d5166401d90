/* The record of one path, run with every value tracked. */
#ifndef DFA_SYMBOLIC_MACHINE_TRACE_H
#define DFA_SYMBOLIC_MACHINE_TRACE_H

#include "symbolic/domain/facts.h"
#include "symbolic/machine/tracking.h"

/* A function that a path is in. Frames are made once for each chain of calls. */
struct frame {
    const struct ir_function *function;
    struct tracked_function *tracked;
    const struct frame *caller;
    const struct ir_instr *call; /* in the caller */
    uint32_t call_block;
    uint32_t base; /* the machine's number for its variable 0 */
    uint32_t depth;
    uint32_t loop_depth; /* of the call */
    uint64_t hash;
    const struct goal *goal; /* if faults are sought in this call: the goal that led to it */
};

/* Where the caller goes on. Leaving the callee does the work of the store of its aggregate. */
static inline const struct ir_instr *frame_resumes_at(const struct frame *frame)
{
    return frame->call + (frame->call->flags & INSTR_FILLS_OBJECT ? 2 : 1);
}

enum step_kind {
    STEP_INSTR,
    STEP_EDGE,     /* `instr` is the block's last, or null */
    STEP_EXAMINE,  /* the check sees that the callee of `instr` gets something bad */
    STEP_ENTER,    /* into the callee of `instr` */
    STEP_ARGUMENT, /* one of its arguments becomes a parameter */
    STEP_LEAVE,    /* its result arrives */
    STEP_FAULT,
};

/* Why a branch is worth showing. */
enum branch_role {
    ROLE_NONE,
    ROLE_SKIPS,   /* the other way would have repaired the fault */
    ROLE_GUARDS,  /* the other way may miss the faulty use */
    ROLE_CHOOSES, /* the other way may miss the assignment of a bad constant */
};

struct step {
    /* For a call that is passed over, if the path settles which of several outcomes it has. */
    const struct outcome *outcome;
    const struct frame *frame;
    const struct ir_instr *instr;
    const struct ir_edge *edge;
    const struct value *a, *b, *result;  /* where known */
    const struct value *subject_of_call; /* what its first pointer argument points into */
    struct provenance arguments;         /* of a call */
    uint64_t question; /* of a call that only asks: equal for the same callee and arguments */
    uint32_t block;
    uint32_t first_source; /* in trace.sources, up to the next step's */
    uint32_t argument;
    /* For an outcome: 1 + the step whose value another outcome would have replaced, or 0. */
    uint32_t spared;
    uint8_t kind, role, repair;
    bool is_forced;         /* a branch that could go no other way */
    bool is_impossible;     /* a step that the facts ruled out; the run went on without it */
    bool shares_subject;    /* a call that was handed other parts of the undefined object */
    bool is_relative;       /* a fault of an index that a test compares with the length */
    bool carries_undefined; /* it makes or copies the bits that are undefined */
    bool is_joined;         /* a call that may have had any of several outcomes */
    bool reads_arguments;   /* a call whose summary made use of their values */
    bool assumes_arguments; /* a call whose outcome needs values that nothing else gives them */
    bool gets_known;       /* a call that was handed a local, or a variable that holds a constant */
    bool other_way_faults; /* a guard that only chooses between faulty uses */
    bool gets_subject;     /* a call that was handed the undefined memory */
    const struct ir_function *callee; /* for STEP_ENTER, STEP_ARGUMENT and STEP_LEAVE */
    const struct ir_instr *skipped;   /* for ROLE_SKIPS */
    uint32_t rejoins_at;      /* likewise: the step at which the other way joins this path */
    uint32_t last_rejoins_at; /* and the last such step, if it forks */
};

/* What a parameter of the outermost function is at its entry. */
struct trace_input {
    const struct value *value;
    uint32_t var;
};

/* Memory that the path reads before it knows what is there. */
struct trace_read {
    const struct value *value;
    const struct value *root, *base; /* as in a location */
    int64_t offset, size;
    uint32_t step;
};

struct run_mode {
    /* Allows calls that change a field, stray enums, and sizes that wrap. */
    bool is_permissive;
    bool unknown_code_may_idle; /* it may write nothing through the address that it gets */
    bool any_call_may_idle;     /* even one with no status: reaching definitions show no write */
    bool wants_sure_faults;     /* a value that may be good or bad counts as good */
    uint8_t exact_iterations;   /* of a loop, before its constants are widened */
};

struct trace {
    struct run_mode mode;
    ARRAY(struct step) steps;
    ARRAY(uint32_t) sources; /* the earlier steps that gave each step its values */
    bool is_feasible;        /* no step is impossible */

    ARRAY(struct trace_input) inputs;
    ARRAY(struct trace_read) reads;
    const struct fact *facts; /* at the end */
    uint32_t fact_count;
    /* For a fault of a number that the facts do not settle: what makes it bad; else `a` is null. */
    struct fact fault;
    ARRAY(struct fact) reported_values; /* those that the message names */
};

/* Adds to a set of steps all those that they were computed from. */
void trace_add_sources(const struct trace *trace, uint64_t *steps);
uint64_t *trace_slice(struct arena *arena, const struct trace *trace, uint32_t step);
/* Whether it passes over a call of a function that has a body. */
bool trace_skips_body(const struct trace *trace);

static inline uint64_t step_symbols(const struct step *step)
{
    return (step->a ? step->a->symbols : 0) | (step->b ? step->b->symbols : 0) |
           (step->result ? step->result->symbols : 0);
}

/* Whether a branch tests some symbol of a value, which may be null. */
static inline bool step_tests(const struct step *step, const struct value *value)
{
    return values_share_symbol(step->a, value) || values_share_symbol(step->b, value);
}

static inline bool decides(const struct step *step)
{
    return step->role == ROLE_SKIPS || step->role == ROLE_CHOOSES;
}

/* Whether a step is a call that the path does not enter. */
static inline bool step_passes_over_call(const struct step *step)
{
    return step->kind == STEP_INSTR && step->instr && step->instr->op == IR_CALL;
}

static inline bool step_is_choice(const struct step *step)
{
    return step->kind == STEP_EDGE &&
           step->frame->function->blocks[step->block].successor_count > 1;
}

#endif
