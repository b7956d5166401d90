/* overflow: signed arithmetic on constants. A left shift is left alone, as GCC defines it. */
#include "checks/values/value_check.h"

static const char *arithmetic_text(const struct value_fault *fault)
{
    const struct ir_instr *instr = fault->demand->instr;
    struct arena *arena = fault->words->arena;
    const char *a = describe_constant(arena, instr->type, fault->found.value);
    if (op_is_unary(instr->op))
        return arena_format(arena, "%s(%s)", op_spelling(instr->op), a);
    if (instr->op == IR_ADD && fault->found.second < 0 && fault->found.second != INT64_MIN)
        return arena_format(arena, "%s - %s", a,
                            describe_constant(arena, instr->type, -fault->found.second));
    return arena_format(arena, "%s %s %s", a, op_spelling(instr->op),
                        describe_constant(arena, instr->type, fault->found.second));
}

const char *overflow_message(const struct value_fault *fault)
{
    struct arena *arena = fault->words->arena;
    const char *expression = describe_result(fault->words, fault->demand->instr);
    return arena_format(arena, "%ssigned overflow: %s %s %s, which does not fit in %u bits",
                        possibly(fault),
                        expression ? arena_format(arena, QUOTED("%s"), expression) : "the result",
                        fault->is_certain ? "is" : "can be", arithmetic_text(fault),
                        fault->demand->instr->type.bits);
}
