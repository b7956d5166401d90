/* null-dereference: a pointer that is read, written, called or passed as `nonnull`. */
#include "checks/values/value_check.h"

static bool may_fail(const struct value_use *use, struct constant_value pointer,
                     struct constant_value unused)
{
    (void)use;
    (void)unused;
    return constant_may_be(pointer, 0);
}

static const char *message(const struct value_fault *fault)
{
    const struct describer *words = fault->words;
    const struct value_use *use = fault->use;
    const char *possible = fault->is_certain ? "" : "possible ",
               *statement = value_statement(fault, "the pointer");
    if (use->instr->op != IR_CALL)
        return arena_format(words->arena, "%snull pointer dereference: %s", possible, statement);
    if (!use->argument)
        return arena_format(words->arena, "%scall through a null pointer: %s", possible, statement);
    const char *callee = describe_callee(words, use->instr);
    uint32_t position = use->argument - (use->instr->call->callee->contract.receiver_size != 0);
    if (!position)
        return arena_format(words->arena, "%scall of a method on a null pointer: %s", possible,
                            statement);
    return arena_format(words->arena, "argument %u of " QUOTED("%s") " must not be null, but %s",
                        position, callee ? callee : "this call", statement);
}

static const char *doubt(const struct ir_function *function, const struct value_use *use)
{
    bool may_be_valid =
        (function->flags & FUNCTION_NULL_IS_VALID) && (!use->argument || use->in_callee);
    return may_be_valid ? "-fno-delete-null-pointer-checks says that address 0 may be valid" : NULL;
}

const struct value_check null_dereference_check = {CHECK_NULL_DEREFERENCE, may_fail, message,
                                                   doubt};
