/* shift-count: negative, or at least the width of the promoted left operand. */
#include "checks/values/value_check.h"

const char *shift_count_message(const struct value_fault *fault)
{
    struct arena *arena = fault->words->arena;
    const char *verb = is_or_may_be(fault);
    if (fault->callee)
        return arena_format(arena, "shift count %s out of range in %s: %s", verb, fault->callee,
                            value_statement(fault, "the argument"));
    const char *statement = value_statement(fault, "the count");
    if (fault->found.value < 0 && scalar_is_signed(fault->demand->operand->type))
        return arena_format(arena, "shift count %s negative: %s", verb, statement);
    return arena_format(arena, "shift count %s too large for a %u-bit value: %s", verb,
                        shifted_width(fault->demand->instr), statement);
}
