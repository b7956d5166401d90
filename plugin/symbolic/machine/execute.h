/* The effect of instructions and edges on the machine. */
#ifndef DFA_SYMBOLIC_MACHINE_EXECUTE_H
#define DFA_SYMBOLIC_MACHINE_EXECUTE_H

#include "symbolic/machine/widening.h"

/* False if control does not go on to the next instruction. Calls are not entered. */
bool execute_instr(struct machine *machine, const struct ir_instr *instr);

struct test execute_test(struct machine *machine, uint32_t block);
/* Changes only the facts. False if the edge cannot be taken. */
bool execute_edge(struct machine *machine, struct test test, const struct ir_edge *edge);
/* The values for which a switch takes an edge. */
struct range_set range_along(struct arena *arena, const struct ir_function *function,
                             const struct ir_edge *taken);

#endif
