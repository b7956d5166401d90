#include "checks/values/value_uses.h"

#include "dataflow/constants/constant_sources.h"
#include "dataflow/nearby.h"
#include "infer/required_arguments.h"

struct finder {
    struct value_uses uses;
    const uint8_t *magnitudes;
    check_set enabled;
    uint32_t block;
};

static void add(struct finder *finder, const struct value_check *check,
                const struct ir_instr *instr, const struct ir_operand *operand, uint32_t argument)
{
    if (!check_in(finder->enabled, check->id))
        return;
    const struct ir_operand *second =
        check->id == CHECK_OVERFLOW && instr->b.kind != OPERAND_NONE ? &instr->b : NULL;
    *ARRAY_PUSH(finder->uses.arena, finder->uses.list) = (struct value_use){
        check, instr, operand, second, finder->block, argument, NULL, HINT_NONE, 0};
}

/* GCC's front end speaks for itself about a literal. */
static bool is_suspect(const struct finder *finder, const struct ir_operand *operand)
{
    return operand->kind == OPERAND_VAR && finder->magnitudes[operand->var];
}

static void add_use(struct finder *finder, struct value_use use)
{
    use.block = finder->block;
    if (check_in(finder->enabled, use.check->id))
        *ARRAY_PUSH(finder->uses.arena, finder->uses.list) = use;
}

/* For an operand that must not be zero. */
static inline void add_nonzero(struct finder *finder, const struct value_check *check,
                               const struct ir_instr *instr, const struct ir_operand *operand,
                               uint32_t argument)
{
    const struct ir_instr *source = ir_temporary_source(finder->uses.function, operand);
    if (is_suspect(finder, operand))
        add(finder, check, instr, operand, argument);
    else if (source && source->op == IR_LOAD &&
             load_follows_zero(finder->uses.function, finder->block, source))
        add_use(finder, (struct value_use){.check = check,
                                           .instr = instr,
                                           .operand = operand,
                                           .argument = argument,
                                           .hint = HINT_ZERO});
}

/* For an index or a shift count, which must stay below `limit`. */
static void add_limited(struct finder *finder, const struct value_check *check,
                        const struct ir_instr *instr, int64_t limit)
{
    if (instr->b.kind == OPERAND_VAR &&
        test_admits(finder->uses.function, finder->block, instr, limit))
        add_use(finder, (struct value_use){.check = check,
                                           .instr = instr,
                                           .operand = &instr->b,
                                           .hint = HINT_LIMIT,
                                           .limit = limit});
    else if (is_suspect(finder, &instr->b) ||
             (instr->op == IR_CHECK_INDEX && instr->b.kind == OPERAND_CONSTANT))
        add(finder, check, instr, &instr->b, 0);
}

/* `p[i]` goes through `p + i * size`, and is as faulty as `*p`. */
static inline void add_pointer(struct finder *finder, const struct ir_instr *instr,
                               const struct ir_operand *pointer)
{
    for (const struct ir_instr *sum;
         (sum = ir_temporary_source(finder->uses.function, pointer)) && sum->op == IR_ADD &&
         sum < instr &&
         sum >= finder->uses.function->instrs +
                    finder->uses.function->blocks[finder->block].first_instr;)
        pointer = &sum->a;
    /* A volatile access to a literal address is meant, be it a register or a crash. */
    const struct ir_instr *source = ir_temporary_source(finder->uses.function, pointer);
    const struct ir_operand *address = source && source->op == IR_COPY ? &source->a : pointer;
    if ((instr->flags & INSTR_VOLATILE) && address->kind == OPERAND_CONSTANT)
        return;
    bool is_literal_null =
        pointer->kind == OPERAND_CONSTANT && !pointer->value && instr->op == IR_LOAD;
    if (is_literal_null)
        add(finder, &null_dereference_check, instr, pointer, 0);
    else
        add_nonzero(finder, &null_dereference_check, instr, pointer, 0);
}

/* A function of this unit that always reads through an argument, or divides by it. */
static void add_argument(struct finder *finder, const struct ir_instr *instr, uint32_t nth)
{
    const struct ir_operand *argument = &instr->call->arguments[nth];
    if (!is_suspect(finder, argument) && (argument->kind != OPERAND_CONSTANT || argument->value))
        return;
    const struct ir_instr *use = first_use_forbidding_zero(instr->call->callee->body, nth);
    if (use)
        add_use(finder, (struct value_use){.check = ir_has_place(use) ? &null_dereference_check
                                                                      : &div_by_zero_check,
                                           .instr = instr,
                                           .operand = argument,
                                           .argument = nth + 1,
                                           .in_callee = use});
}

static void add_call(struct finder *finder, const struct ir_instr *instr)
{
    const struct ir_call *call = instr->call;
    add_nonzero(finder, &null_dereference_check, instr, &instr->a, 0);
    for (uint32_t nth = 0; call->callee->contract.nonnull && nth < call->argument_count; nth++)
        if (contract_has(call->callee->contract.nonnull, nth) &&
            call->arguments[nth].type.kind == SCALAR_POINTER)
            add_nonzero(finder, &null_dereference_check, instr, &call->arguments[nth], nth + 1);
    for (uint32_t nth = 0; call->callee->body && nth < call->argument_count; nth++)
        if (!contract_has(call->callee->contract.nonnull, nth))
            add_argument(finder, instr, nth);
}

static void add_arithmetic(struct finder *finder, const struct ir_instr *instr)
{
    if (!scalar_is_integer(instr->type) || (instr->flags & INSTR_SYNTHETIC))
        return;
    if (instr->op > IR_REMAINDER)
        add_limited(finder, &shift_count_check, instr, shifted_width(instr));
    else if (instr->op >= IR_DIVIDE)
        add_nonzero(finder, &div_by_zero_check, instr, &instr->b, 0);
    if (instr->op <= IR_REMAINDER && instr->op != IR_NOT && scalar_is_signed(instr->type) &&
        !(instr->flags & INSTR_WRAPS) &&
        result_magnitude(finder->magnitudes, instr) > instr->type.bits)
        add(finder, &overflow_check, instr, &instr->a, 0);
}

static inline void add_instr(struct finder *finder, const struct ir_instr *instr)
{
    switch (instr->op) {
    case IR_COPY_MEMORY:
        add_pointer(finder, instr, &instr->memory->c);
        add_pointer(finder, instr, &instr->a);
        break;
    case IR_LOAD:
    case IR_STORE:
    case IR_USE_MEMORY:
        add_pointer(finder, instr, &instr->a);
        break;
    case IR_CHECK_INDEX:
        add_limited(finder, &array_bounds_check, instr,
                    indexed_length(instr) + !!(instr->flags & INSTR_ADDRESS_ONLY));
        break;
    case IR_CALL:
        add_call(finder, instr);
        break;
    default:
        if (instr->op >= IR_NEGATE && instr->op <= IR_SHIFT_RIGHT)
            add_arithmetic(finder, instr);
    }
}

struct value_uses find_value_uses(struct analysis_context *context,
                                  const struct ir_function *function, check_set enabled)
{
    struct finder finder = {
        {&context->scratch, function, {0}}, find_constant_sources(context, function), enabled, 0};
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        finder.block = function->order[rank];
        IR_EACH_INSTR (instr, function, finder.block)
            add_instr(&finder, instr);
    }
    return finder.uses;
}
