/* null-dereference: a pointer that is read, written, called or needed; or an empty optional. */
#include "checks/values/value_check.h"

const char *null_dereference_message(const struct value_fault *fault)
{
    struct arena *arena = fault->words->arena;
    const struct demand *demand = fault->demand;
    const char *statement = value_statement(fault, "the pointer");
    if (fault->found.is_error_code)
        return demand->need ? arena_format(arena, "%s needs a valid pointer, but %s", fault->callee,
                                           statement)
                            : arena_format(arena, "%sinvalid pointer dereference: %s",
                                           possibly(fault), statement);
    if (demand->instr->op != IR_CALL ||
        (demand->need && demand->need->place.depth && !demand->need->site))
        return arena_format(arena, "%snull pointer dereference: %s", possibly(fault), statement);
    if (!demand->need)
        return arena_format(arena, "%scall through a null pointer: %s", possibly(fault), statement);
    if (!demand->operand)
        return arena_format(arena, "%snull pointer dereference in %s: %s", possibly(fault),
                            fault->callee, statement);
    bool is_method = demand->instr->call->callee->flags & CALLEE_METHOD;
    uint32_t position = demand->need->place.number + 1 - is_method;
    if (!position)
        return arena_format(arena, "%scall of a method on a null pointer: %s", possibly(fault),
                            statement);
    return arena_format(arena, "argument %u of %s must not be null, but %s", position,
                        fault->callee, statement);
}

const char *empty_access_message(const struct value_fault *fault)
{
    return arena_format(fault->words->arena, "%saccess to a missing value in %s: %s",
                        possibly(fault), fault->callee, value_statement(fault, "the object"));
}
