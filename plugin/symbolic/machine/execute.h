/* The effect of instructions and edges on the machine. */
#ifndef DFA_SYMBOLIC_MACHINE_EXECUTE_H
#define DFA_SYMBOLIC_MACHINE_EXECUTE_H

#include "symbolic/machine/machine.h"

/* False if control does not go on to the next instruction. Calls are not entered. */
bool execute_instr(struct machine *machine, const struct ir_instr *instr);

/* The values that a block's last instruction tests; both null if nothing is known of them. */
struct test {
    const struct ir_instr *instr;
    const struct value *a, *b;
};

struct test execute_test(struct machine *machine, uint32_t block);
/* Changes only the facts. False if the edge cannot be taken. */
bool execute_edge(struct machine *machine, struct test test, const struct ir_edge *edge);

/* calls.c */
bool execute_call(struct machine *machine, const struct ir_instr *call);
/* Whether some variable that could be the length of a buffer is zero. */
bool call_has_zero_length(struct machine *machine, const struct ir_call *call);
bool call_can_be_entered(const struct frame *frame, const struct ir_instr *call);
/* Whether exploration should go into the callee: it gets undefined memory, or is tracked. */
bool call_is_worth_entering(struct machine *machine, const struct ir_instr *call);
void execute_enter(struct machine *machine, const struct ir_instr *call, uint32_t block);
/* From the callee's exit block, which `from` leads to. */
void execute_leave(struct machine *machine, uint32_t from);

/* widening.c */
struct growth growth_of_result(const struct machine *machine, const struct ir_instr *instr,
                               const struct value *b);
/* Counts the loops of the callers too. */
uint32_t loop_depth_at(const struct machine *machine, uint32_t block);
/* On arriving along a back edge. */
void widen(struct machine *machine, uint32_t header);
/* What `a != b` comes to: a counter that has yet to meet a constant cannot have passed it. */
unsigned relation_on_way_to(struct machine *machine, struct test test);
/* On an edge that a counter's test has just allowed. False if it then cannot be taken. */
bool pin_counter_at_exit(struct machine *machine, struct test test, const struct ir_edge *edge);

/*
 * The constants that an operand has on this path: one, or each of a counter's between two bounds.
 * With `accepts_tested`, a value that a branch has pinned down counts too.
 */
bool constant_bounds(struct machine *machine, const struct value *value, bool accepts_tested,
                     int64_t bounds[2]);

#endif
