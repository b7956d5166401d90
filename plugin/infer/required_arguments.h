/* The parameters that a function cannot take as zero or null, whichever way it goes. */
#ifndef DFA_INFER_REQUIRED_ARGUMENTS_H
#define DFA_INFER_REQUIRED_ARGUMENTS_H

#include "ir/ir.h"

/*
 * An access through a parameter, or a division by it, if every path meets one before it does
 * anything else with the parameter, and before it returns or stops. Otherwise null.
 */
const struct ir_instr *first_use_forbidding_zero(const struct ir_function *function,
                                                 uint32_t parameter);

#endif
