#include "dataflow/constants/constant_sources.h"

#include "dataflow/constants/constants.h"

enum {
    ANY_MAGNITUDE = 66,
    LARGEST_REGION = 16,
};

static unsigned magnitude_of(int64_t value)
{
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    return size ? 65U - (unsigned)__builtin_clzll(size) : 1;
}

static inline unsigned operand_magnitude(const uint8_t *magnitudes,
                                         const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_VAR)
        return magnitudes[operand->var];
    if (operand->kind != OPERAND_CONSTANT ||
        (operand->type.kind == SCALAR_POINTER && operand->value))
        return 0;
    return magnitude_of(operand->value);
}

unsigned result_magnitude(const uint8_t *magnitudes, const struct ir_instr *instr)
{
    unsigned a = operand_magnitude(magnitudes, &instr->a);
    if (instr->op <= IR_CONVERT)
        return a;
    unsigned b = op_is_unary(instr->op) ? 1 : operand_magnitude(magnitudes, &instr->b);
    unsigned larger = a > b ? a : b;
    if (instr->op == IR_MIN || instr->op == IR_MAX)
        return larger;
    if (!a || !b || instr->op == IR_OPAQUE || instr->type.kind == SCALAR_POINTER)
        return 0;
    if (instr->op == IR_SHIFT_LEFT)
        return instr->b.kind == OPERAND_CONSTANT && b < 8 ? a + (unsigned)instr->b.value
                                                          : ANY_MAGNITUDE;
    if (instr->op == IR_NOT && !scalar_is_signed(instr->type))
        return ANY_MAGNITUDE;
    return instr->op == IR_MULTIPLY ? a + b
                                    : larger + (instr->op == IR_ADD || instr->op == IR_SUBTRACT);
}

static unsigned call_magnitude(struct analysis_context *context, const uint8_t *magnitudes,
                               const struct ir_instr *instr)
{
    const struct ir_call *call = instr->call;
    if (!call->callee->body || instr->dest == IR_NONE || !scalar_is_exact(instr->type))
        return 0;
    bool has_constant_arguments = call->argument_count && scalar_is_integer(instr->type);
    for (uint32_t nth = 0; has_constant_arguments && nth < call->argument_count; nth++)
        has_constant_arguments = operand_magnitude(magnitudes, &call->arguments[nth]);
    if (has_constant_arguments)
        return ANY_MAGNITUDE;
    struct constant_value result = constant_result(context, instr);
    if (!result.flags || instr->type.kind == SCALAR_POINTER)
        return constant_may_be(result, 0);
    return magnitude_of(magnitude_of(result.low) > magnitude_of(result.high) ? result.low
                                                                             : result.high);
}

static bool block_reads(const struct ir_function *function, uint32_t block, uint32_t var)
{
    IR_EACH_INSTR (instr, function, block)
        for (uint32_t nth = ir_operand_count(instr); instr->op < IR_BRANCH && nth-- > 0;) {
            const struct ir_operand *operand = ir_operand_at(instr, nth);
            if ((operand->kind == OPERAND_VAR || operand->kind == OPERAND_ADDRESS) &&
                operand->var == var)
                return true;
        }
    return false;
}

/* Whether a variable is read where only this edge leads. */
static bool is_read_beyond(const struct ir_function *function, const struct ir_edge *edge,
                           uint32_t var)
{
    uint32_t arrivals[2 * LARGEST_REGION] = {edge->to}, count = 1;
    for (uint32_t nth = 0; nth < count; nth++) {
        uint32_t block = arrivals[nth], ways_in = 0;
        for (uint32_t earlier = 0; earlier <= nth; earlier++)
            ways_in += arrivals[earlier] == block;
        if (ways_in != function->blocks[block].predecessor_count)
            continue;
        if (block_reads(function, block, var))
            return true;
        IR_EACH_SUCCESSOR (next, function, block)
            if (count < COUNT_OF(arrivals))
                arrivals[count++] = next->to;
    }
    return false;
}

static void raise_to(uint8_t *magnitude, unsigned at_least)
{
    if (at_least > *magnitude)
        *magnitude = (uint8_t)(at_least < ANY_MAGNITUDE ? at_least : ANY_MAGNITUDE);
}

/* The register or local object that a test's operand is a copy of, or IR_NONE. */
static uint32_t tested_var(const struct ir_function *function, const struct ir_operand *operand)
{
    for (unsigned depth = 0; depth < 4 && operand->kind == OPERAND_VAR; depth++) {
        const struct ir_instr *source = ir_temporary_source(function, operand);
        if (!source)
            return operand->var;
        if (source->op == IR_LOAD && source->a.kind == OPERAND_ADDRESS)
            return function->vars[source->a.var].flags & VAR_GLOBAL ? IR_NONE : source->a.var;
        if (source->op > IR_CONVERT)
            break;
        operand = &source->a;
    }
    return IR_NONE;
}

static void note_tests(const struct analysis_context *context, const struct ir_function *function,
                       uint32_t block, uint8_t *magnitudes)
{
    const struct ir_instr *test = ir_last_instr(function, block);
    bool is_equality = test->detail == REL_EQ || test->detail == REL_NE;
    uint32_t var = test->op == IR_SWITCH || (is_equality && operand_magnitude(magnitudes, &test->b))
                       ? tested_var(function, &test->a)
                       : IR_NONE;
    if (var == IR_NONE)
        return;
    IR_EACH_SUCCESSOR (edge, function, block) {
        unsigned magnitude = edge->kind == EDGE_CASE ? magnitude_of(edge->low)
                                                     : operand_magnitude(magnitudes, &test->b);
        bool is_equal =
            edge->kind == EDGE_CASE ||
            (test->op == IR_BRANCH && (edge->kind == EDGE_IF_TRUE) == (test->detail == REL_EQ));
        if (is_equal && magnitude > magnitudes[var] &&
            (context->strict || is_read_beyond(function, edge, var)))
            raise_to(&magnitudes[var], magnitude);
    }
}

static inline void note_instr(struct analysis_context *context, const struct ir_function *function,
                              const struct ir_instr *instr, uint8_t *magnitudes)
{
    if (op_is_pure(instr->op)) {
        raise_to(&magnitudes[instr->dest], result_magnitude(magnitudes, instr));
    } else if (instr->op == IR_CALL) {
        unsigned magnitude = call_magnitude(context, magnitudes, instr);
        if (magnitude)
            raise_to(&magnitudes[instr->dest], magnitude);
    } else if (instr->a.kind != OPERAND_ADDRESS || instr->op > IR_COPY_MEMORY) {
        return;
    } else if (instr->op == IR_LOAD) {
        bool is_table = (function->vars[instr->a.var].flags & VAR_CONSTANT_DATA) &&
                        (instr->b.kind == OPERAND_NONE || operand_magnitude(magnitudes, &instr->b));
        raise_to(&magnitudes[instr->dest], is_table ? ANY_MAGNITUDE : magnitudes[instr->a.var]);
    } else if (!(function->vars[instr->a.var].flags & VAR_GLOBAL)) {
        const struct ir_operand *source = &instr->memory->c;
        bool is_copy = instr->op == IR_COPY_MEMORY && source->kind == OPERAND_ADDRESS;
        raise_to(&magnitudes[instr->a.var],
                 is_copy ? magnitudes[source->var] : operand_magnitude(magnitudes, source));
    }
}

const uint8_t *find_constant_sources(struct analysis_context *context,
                                     const struct ir_function *function)
{
    uint8_t *magnitudes = ARENA_NEW(&context->scratch, uint8_t, function->var_count);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        IR_EACH_INSTR (instr, function, block) {
            if (instr->op == IR_BRANCH || instr->op == IR_SWITCH)
                note_tests(context, function, block, magnitudes);
            else
                note_instr(context, function, instr, magnitudes);
        }
    }
    return magnitudes;
}
