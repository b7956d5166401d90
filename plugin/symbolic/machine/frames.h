/* Calls that the machine goes into, and the choice of how to take a call. */
#ifndef DFA_SYMBOLIC_MACHINE_FRAMES_H
#define DFA_SYMBOLIC_MACHINE_FRAMES_H

#include "symbolic/machine/machine.h"

/* One way to take a call: into a body, or else past it with one outcome. */
struct call_way {
    const struct ir_function *body;
    const struct goal *goal; /* if the body is searched for faults */
    uint32_t outcome;        /* for a call through a table, also the target */
};

/* call_ways.c. Returns their count; 0 if the join of the call's outcomes will do. */
uint32_t find_call_ways(struct machine *machine, const struct ir_instr *call,
                        const struct goal *goal, struct call_way ways[MOST_OUTCOMES]);

bool has_room_for(const struct frame *frame, const struct ir_function *body);
/* Likewise, but only for a body that is small enough to be searched. */
bool can_enter(const struct frame *frame, const struct ir_function *body);
/* For a call through a table: any of its targets. */
bool can_enter_call(const struct frame *frame, const struct ir_instr *call);

/* False if the facts rule this way out. */
bool execute_enter(struct machine *machine, const struct ir_instr *call, struct call_way way);
/* From the callee's exit block, which `from` leads to. */
void execute_leave(struct machine *machine, uint32_t from);

/* Whether an object is like the aggregate that its function returns. */
bool may_be_returned(const struct ir_function *function, uint32_t var);
/* Directly, or through a closure or a struct that holds the address. */
bool leads_to_undefined(struct machine *machine, const struct value *address);

#endif
