/* What keeps the states of a loop few, and what is still known of its counters. */
#ifndef DFA_SYMBOLIC_MACHINE_WIDENING_H
#define DFA_SYMBOLIC_MACHINE_WIDENING_H

#include "symbolic/machine/machine.h"

/* The values that a block's last instruction tests; both null if nothing is known of them. */
struct test {
    const struct ir_instr *instr;
    const struct value *a, *b;
};

struct induction induction_of_result(const struct machine *machine, const struct ir_instr *instr,
                                     const struct value *b);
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
/* What a value comes to at the limits that tests have put on its one unknown, in either order. */
bool tested_bounds(struct machine *machine, const struct value *value, int64_t bounds[2]);

#endif
