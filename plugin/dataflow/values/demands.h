/* The uses that some values would make faulty, and whether such a value may reach them. */
#ifndef DFA_DATAFLOW_VALUES_DEMANDS_H
#define DFA_DATAFLOW_VALUES_DEMANDS_H

#include "dataflow/values/flow.h"

/* A demand has a need_kind, or this one, which no summary passes on. */
enum {
    NEED_NO_OVERFLOW = NEED_BYTES + 1
};

struct demand {
    const struct ir_instr *instr;
    const struct ir_operand *operand; /* null if the value is in memory */
    const struct ir_instr *reader; /* of the operand: the instruction, or a sum that leads to it */
    const struct need *need;       /* null unless it is a callee's */
    struct span allowed;
    uint32_t block;
    uint8_t kind;
};

/* Whether it is a callee's, and only some calls have it. */
static inline bool demand_is_conditional(const struct demand *demand)
{
    return demand->need && (!need_is_universal(demand->need) || demand->need->kind != demand->kind);
}

typedef ARRAY(struct demand) demand_list;

/* Appends what one instruction demands of its operands and, for a call, of what they lead to. */
void add_demands(struct arena *arena, demand_list *list, const struct analysis_context *context,
                 const struct ir_function *function, const struct ir_instr *instr);

/* For an access that is NEED_BYTES: its bits, from where the operand points. */
const struct ir_place *demanded_place(const struct demand *demand);
/* Its index, if no IR_CHECK_INDEX sees to that; else null. */
const struct ir_operand *demanded_index(const struct demand *demand);

/* The first count that is too large for a shift. */
unsigned shifted_width(const struct ir_instr *shift);
/* The elements of the array in an IR_CHECK_INDEX. */
int64_t indexed_length(const struct ir_instr *check);

/* verdicts.c */
struct verdict {
    struct arrival value; /* for NEED_BYTES, a pointer just past the last byte */
    bool is_suspect;      /* a bad definition reaches the use */
    bool is_certain;      /* and no other does */
};

struct verdict judge_demand(const struct value_flow *flow, const struct demand *demand);

#endif
