/* div-by-zero: an integer divisor. Floating-point division by zero is defined. */
#include "checks/values/value_check.h"

const char *div_by_zero_message(const struct value_fault *fault)
{
    struct arena *arena = fault->words->arena;
    if (fault->callee)
        return arena_format(arena, "%sdivision by zero in %s: %s", possibly(fault), fault->callee,
                            value_statement(fault, "the argument"));
    return arena_format(arena, "%s%s by zero: %s", possibly(fault),
                        fault->demand->instr->op == IR_DIVIDE ? "division" : "remainder",
                        value_statement(fault, "the divisor"));
}
