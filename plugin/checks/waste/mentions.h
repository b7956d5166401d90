#ifndef DFA_CHECKS_WASTE_MENTIONS_H
#define DFA_CHECKS_WASTE_MENTIONS_H

#include "checks/checker.h"

/*
 * A bit for each variable that the source names in a statement where the compiled code does not:
 * in `(void)x`, a disabled `assert` or `#if`, or a branch that a constant rules out.
 */
uint64_t *find_unseen_mentions(struct checker *checker, const struct ir_function *function);

#endif
