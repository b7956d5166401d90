/* array-bounds: an index into an array of known length. The import leaves out flexible arrays. */
#include "checks/values/value_check.h"

#include <inttypes.h>

int64_t indexed_length(const struct ir_instr *check)
{
    return check->memory->place.size / check->memory->place.stride;
}

static bool may_fail(const struct value_use *use, struct constant_value index,
                     struct constant_value unused)
{
    (void)unused;
    return constant_may_exceed(index, indexed_length(use->instr) +
                                          !!(use->instr->flags & INSTR_ADDRESS_ONLY));
}

static const char *message(const struct value_fault *fault)
{
    const struct describer *words = fault->words;
    const struct ir_instr *check = fault->use->instr;
    const char *name = describe_place(words, &check->a, NULL, &check->memory->place);
    const char *array = name ? arena_format(words->arena, QUOTED("%s"), name) : "the array";
    int64_t length = indexed_length(check);
    return arena_format(words->arena, "index %s outside %s, which has %" PRId64 " element%s: %s",
                        fault->is_certain ? "is" : "may be", array, length, length == 1 ? "" : "s",
                        value_statement(fault, "the index"));
}

const struct value_check array_bounds_check = {CHECK_ARRAY_BOUNDS, may_fail, message, NULL};
