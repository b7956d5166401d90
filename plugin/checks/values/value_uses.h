#ifndef DFA_CHECKS_VALUES_VALUE_USES_H
#define DFA_CHECKS_VALUES_VALUE_USES_H

#include "checks/values/value_check.h"
#include "dataflow/context.h"

/*
 * The uses, for the enabled checks, whose operands could be constants on some path, judged
 * without regard to order. They come grouped by block. Most functions have none.
 */
struct value_uses find_value_uses(struct analysis_context *context,
                                  const struct ir_function *function, check_set enabled);

#endif
