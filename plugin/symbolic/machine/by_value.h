/* Aggregates that are passed to an entered callee, or returned from it, by value. */
#ifndef DFA_SYMBOLIC_MACHINE_BY_VALUE_H
#define DFA_SYMBOLIC_MACHINE_BY_VALUE_H

#include "symbolic/machine/machine.h"

/* Whether the callee may read an undefined part of an argument, or return the subject with one. */
bool by_value_matters(struct machine *machine, const struct ir_instr *call);
/* Whether a callee's local is the subject in the making, and so starts undefined. */
bool by_value_becomes_subject(const struct machine *machine, uint32_t var);

/* With the machine still in the caller. */
void by_value_pass(struct machine *machine, const struct frame *callee, uint32_t nth);
/* With the machine back in the caller, and the callee's locals still there. */
void by_value_return(struct machine *machine, const struct frame *callee);

#endif
