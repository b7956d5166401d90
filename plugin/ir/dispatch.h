/* Finds the functions behind calls through constant tables and pointers that are set once. */
#ifndef DFA_IR_DISPATCH_H
#define DFA_IR_DISPATCH_H

#include "ir/ir.h"

/* A call with one target becomes a direct one. A call with a few gets an ir_dispatch. */
void resolve_indirect_calls(struct ir_unit *unit, struct ir_function *function);

#endif
