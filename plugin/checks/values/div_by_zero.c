/* div-by-zero: an integer divisor. Floating-point division by zero is defined. */
#include "checks/values/value_check.h"

static bool may_fail(const struct value_use *use, struct constant_value divisor,
                     struct constant_value unused)
{
    (void)use;
    (void)unused;
    return constant_may_be(divisor, 0);
}

static const char *message(const struct value_fault *fault)
{
    if (fault->use->in_callee) {
        const char *callee = describe_callee(fault->words, fault->use->instr);
        return arena_format(fault->words->arena, "%sdivision by zero in " QUOTED("%s") ": %s",
                            fault->is_certain ? "" : "possible ", callee ? callee : "this call",
                            value_statement(fault, "the argument"));
    }
    return arena_format(fault->words->arena, "%s%s by zero: %s",
                        fault->is_certain ? "" : "possible ",
                        fault->use->instr->op == IR_DIVIDE ? "division" : "remainder",
                        value_statement(fault, "the divisor"));
}

const struct value_check div_by_zero_check = {CHECK_DIV_BY_ZERO, may_fail, message, NULL};
