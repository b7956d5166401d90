/* Asks the source what its author wrote, since folding and lowering make operations of their own.
 */
#ifndef DFA_CHECKS_WASTE_WRITTEN_H
#define DFA_CHECKS_WASTE_WRITTEN_H

#include "checks/checker.h"

/*
 * The text of the expression that an arithmetic instruction computes, in the scratch arena. Null
 * if a macro or the compiler wrote its operator.
 */
const char *written_expression(struct checker *checker, const struct ir_function *function,
                               const struct ir_instr *instr);

/* Whether a declaration gives its variable a value with no initializer: `for (int x : v)`. */
bool is_bound_implicitly(struct checker *checker, host_location declaration);

#endif
