/* The question that the path engine answers: can one of these faults really happen? */
#ifndef DFA_SYMBOLIC_MACHINE_QUERY_H
#define DFA_SYMBOLIC_MACHINE_QUERY_H

#include "dataflow/context.h"

struct machine;
struct tracking;

struct goal {
    const struct ir_instr *instr;
    uint32_t block;
    bool is_certain;    /* the fault happens whenever the instruction runs */
    const void *detail; /* the check's own */
};

enum finding_at_goal {
    GOAL_CLEAN,
    GOAL_FAULTS,
    GOAL_IN_CALLEE, /* the callee gets what may make it fault, so it is searched as well */
};

/* What an instruction on a branch that was not taken would have done about the fault. */
enum repair {
    REPAIR_NONE,
    REPAIR_SURE,
    REPAIR_SOME_ELEMENT,
};

struct path_query {
    const struct ir_function *function;
    ARRAY(struct goal) goals; /* the earliest is preferred */
    /*
     * For a fault of undefined memory or an undefined register: by instruction, those that undefine
     * the subject, themselves or in a callee. Else null. Only the bits from `offset` up to `end`
     * start undefined.
     */
    const uint64_t *births;
    const uint64_t *birth_blocks;
    int64_t offset, end;
    uint32_t subject; /* its variable, or IR_NONE */
    bool counts;      /* the values in the first iterations of a loop matter */
    /* A path for a report takes none of these. One that checks such a path still may. */
    ARRAY(const struct ir_edge *) avoided_edges;
    const uint64_t *refuted_goals; /* likewise, it ends at none of these; may be null */
    /* Tracks what the goals' values are computed from. Optional. */
    void (*track)(void *check, struct tracking *tracking);
    /* Asked before a goal runs, and before each instruction of a callee that is searched. */
    enum finding_at_goal (*examine)(void *check, struct machine *machine, const struct goal *goal,
                                    const struct ir_instr *instr);
    enum repair (*repairs)(void *check, const struct ir_function *function,
                           const struct ir_instr *instr);
    void *check;
};

#endif
