/* Calls that the machine passes over, with what their summaries say. */
#ifndef DFA_SYMBOLIC_MACHINE_CALLS_H
#define DFA_SYMBOLIC_MACHINE_CALLS_H

#include "symbolic/machine/machine.h"

/* The outcomes whose conditions the facts allow. */
outcome_set possible_outcomes(struct machine *machine, const struct ir_instr *call);
/* Whether all of those that return have a need. */
bool need_applies(struct machine *machine, const struct ir_instr *call, const struct need *need);

/* Applies the join of those among `chosen` that are possible. False if it does not return. */
bool execute_call(struct machine *machine, const struct ir_instr *call, outcome_set chosen);

/* throws.c. The last call of a block, which has been run, turns out to throw. */
void execute_throw(struct machine *machine, uint32_t block);

/* For a call through a table: takes it that the row is one that holds this target. */
bool assume_target(struct machine *machine, const struct ir_instr *call, uint32_t target);

/* Whether some variable that could be the length of a buffer is zero. */
bool call_has_zero_length(struct machine *machine, const struct ir_call *call);

#endif
