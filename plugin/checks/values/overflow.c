/* overflow: signed arithmetic on constants. A left shift is left alone, as GCC defines it. */
#include "checks/values/value_check.h"

static bool is_closed(struct constant_value value, int64_t bound)
{
    return value.low == value.high || (bound != OPEN_LOW && bound != OPEN_HIGH) ||
           !(value.flags & CONSTANT_COMPUTED);
}

static bool may_fail(const struct value_use *use, struct constant_value a, struct constant_value b)
{
    for (unsigned corner = 0; a.flags && b.flags && corner < 4; corner++) {
        int64_t x = corner & 1 ? a.high : a.low, y = corner & 2 ? b.high : b.low, result = 0;
        if (is_closed(a, x) && is_closed(b, y) &&
            scalar_fold(ir_operation(use->instr), x, y, &result) == FOLD_OVERFLOW)
            return true;
    }
    return false;
}

static const char *arithmetic_text(const struct value_fault *fault)
{
    const struct ir_instr *instr = fault->use->instr;
    struct arena *arena = fault->words->arena;
    const char *a = describe_constant(arena, instr->type, fault->value);
    if (op_is_unary(instr->op))
        return arena_format(arena, "%s(%s)", op_spelling(instr->op), a);
    if (instr->op == IR_ADD && fault->second < 0 && fault->second != INT64_MIN)
        return arena_format(arena, "%s - %s", a,
                            describe_constant(arena, instr->type, -fault->second));
    return arena_format(arena, "%s %s %s", a, op_spelling(instr->op),
                        describe_constant(arena, instr->type, fault->second));
}

static const char *message(const struct value_fault *fault)
{
    struct arena *arena = fault->words->arena;
    const char *expression = describe_result(fault->words, fault->use->instr);
    return arena_format(arena, "%ssigned overflow: %s %s %s, which does not fit in %u bits",
                        fault->is_certain ? "" : "possible ",
                        expression ? arena_format(arena, QUOTED("%s"), expression) : "the result",
                        fault->is_certain ? "is" : "can be", arithmetic_text(fault),
                        fault->use->instr->type.bits);
}

const struct value_check overflow_check = {CHECK_OVERFLOW, may_fail, message, NULL};
