/* shift-count: negative, or at least the width of the promoted left operand. */
#include "checks/values/value_check.h"

/* GCC may narrow a shift of a small type, which C performs as an int. */
unsigned shifted_width(const struct ir_instr *shift)
{
    return shift->type.bits < 16 ? 32 : shift->type.bits;
}

static bool may_fail(const struct value_use *use, struct constant_value count,
                     struct constant_value unused)
{
    (void)unused;
    return constant_may_exceed(count, shifted_width(use->instr));
}

static const char *message(const struct value_fault *fault)
{
    const char *statement = value_statement(fault, "the count"),
               *verb = fault->is_certain ? "is" : "may be";
    if (fault->value < 0 && scalar_is_signed(fault->use->operand->type))
        return arena_format(fault->words->arena, "shift count %s negative: %s", verb, statement);
    return arena_format(fault->words->arena, "shift count %s too large for a %u-bit value: %s",
                        verb, shifted_width(fault->use->instr), statement);
}

const struct value_check shift_count_check = {CHECK_SHIFT_COUNT, may_fail, message, NULL};
