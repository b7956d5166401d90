/* array-bounds: an index into an array of known length, or an access past any object's end. */
#include "checks/values/value_check.h"

#include <inttypes.h>

static const char *outside_text(const struct value_fault *fault, const char *name, int64_t length,
                                const char *statement)
{
    struct arena *arena = fault->words->arena;
    return arena_format(arena, "index %s outside %s, which has %" PRId64 " element%s: %s",
                        is_or_may_be(fault),
                        name ? arena_format(arena, QUOTED("%s"), name) : "the array", length,
                        length == 1 ? "" : "s", statement);
}

const char *index_message(const struct value_fault *fault)
{
    const struct ir_instr *check = fault->demand->instr;
    if (fault->callee)
        return arena_format(fault->words->arena, "index %s out of bounds in %s: %s",
                            is_or_may_be(fault), fault->callee,
                            value_statement(fault, "the argument"));
    return outside_text(fault, describe_place(fault->words, &check->a, NULL, &check->memory->place),
                        indexed_length(check), value_statement(fault, "the index"));
}

/* An access as `array[index]`, which the compiler has made `array + index * stride`. */
struct subscript {
    const struct ir_operand *array, *index; /* the index may be null */
    int64_t stride;                         /* in bytes */
};

static struct subscript subscript_of(const struct ir_function *function,
                                     const struct demand *demand)
{
    const struct ir_place *place = demanded_place(demand);
    const struct ir_instr *sum = ir_temporary_source(function, demand->operand);
    if (demanded_index(demand))
        return (struct subscript){demand->operand, demanded_index(demand), place->stride / 8};
    if (!sum || sum->op != IR_ADD)
        return (struct subscript){demand->operand, NULL, place->size / 8};
    const struct ir_instr *product = ir_temporary_source(function, &sum->b);
    if (product && product->op == IR_MULTIPLY && product->b.kind == OPERAND_CONSTANT)
        return (struct subscript){&sum->a, &product->a, product->b.value};
    return (struct subscript){&sum->a, sum->b.kind == OPERAND_VAR && !product ? &sum->b : NULL,
                              place->size / 8};
}

static const char *bytes_text(const struct value_fault *fault, const char *actor,
                              const char *object)
{
    struct arena *arena = fault->words->arena;
    const struct bad_value *found = &fault->found;
    const char *verb = fault->is_certain ? "goes" : "may go";
    if (found->is_relative)
        return arena_format(arena, "%s %s past the end of %s", actor, verb, object);
    if (found->value < 0)
        return arena_format(arena, "%s %s before the start of %s", actor, verb, object);
    return arena_format(arena, "%s %s up to byte %" PRId64 " of %s, which has %" PRId64 " byte%s",
                        actor, verb, found->end, object, found->second,
                        found->second == 1 ? "" : "s");
}

const char *overrun_message(const struct value_fault *fault)
{
    const struct describer *words = fault->words;
    const struct bad_value *found = &fault->found;
    struct subscript subscript = fault->callee ? (struct subscript){fault->demand->operand, NULL, 0}
                                               : subscript_of(words->function, fault->demand);
    const char *name = found->array != IR_NONE ? describe_var(words, found->array) : NULL;
    name = name || !subscript.array ? name : describe_operand(words, subscript.array);
    const char *object = name ? arena_format(words->arena, QUOTED("%s"), name) : fault->subject;
    object = object ? object : "the object";
    if (fault->callee)
        return bytes_text(fault, arena_format(words->arena, "an access in %s", fault->callee),
                          object);
    const char *index = subscript.index ? describe_operand(words, subscript.index) : NULL;
    index = index ? arena_format(words->arena, QUOTED("%s"), index) : "the index";
    if (found->is_relative)
        return arena_format(words->arena, "index %s outside %s: %s %s its length",
                            is_or_may_be(fault), object, index,
                            fault->is_certain ? "reaches" : "can reach");
    if (subscript.stride <= 0 || found->second % subscript.stride ||
        !demanded_place(fault->demand)->shape)
        return bytes_text(fault, "the access", object);
    int64_t element = found->value / subscript.stride - (found->value % subscript.stride < 0);
    return outside_text(fault, name, found->second / subscript.stride,
                        arena_format(words->arena, "%s %s %" PRId64, index,
                                     fault->is_certain ? "is" : "can be", element));
}
