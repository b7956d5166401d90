/* The question that the path engine answers: can one of these faults really happen? */
#ifndef DFA_SYMBOLIC_MACHINE_QUERY_H
#define DFA_SYMBOLIC_MACHINE_QUERY_H

#include "dataflow/context.h"

struct machine;

struct goal {
    const struct ir_instr *instr;
    uint32_t block;
    bool is_certain;    /* the fault happens whenever the instruction runs */
    const void *detail; /* the check's own */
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
     * The variable whose undefined state is followed, into callees too, or IR_NONE. For memory,
     * only the bits from `offset` up to `end` start undefined.
     */
    uint32_t subject;
    int64_t offset, end;
    const uint64_t *origins; /* with a subject, the blocks that undefine it */
    /* The variables whose values decide the fault; may be null. */
    const uint64_t *inputs;
    bool counts; /* their values in the first iterations of a loop matter */
    /* Asked before a goal runs and, with a subject, before each instruction of a goal's callee. */
    bool (*is_fault)(void *check, struct machine *machine, const struct goal *goal,
                     const struct ir_instr *instr);
    enum repair (*repairs)(void *check, const struct ir_function *function,
                           const struct ir_instr *instr);
    void *check;
};

#endif
