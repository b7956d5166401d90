#include "ir/scalar.h"

static enum fold_status fold_arithmetic(unsigned op, struct ir_scalar type, int64_t a, int64_t b,
                                        int64_t *result)
{
    int64_t wide = 0;
    bool beyond_64_bits = op == IR_ADD        ? __builtin_add_overflow(a, b, &wide)
                          : op == IR_SUBTRACT ? __builtin_sub_overflow(a, b, &wide)
                                              : __builtin_mul_overflow(a, b, &wide);
    *result = scalar_wrap(type, (uint64_t)wide);
    bool overflows = scalar_is_signed(type) && (beyond_64_bits || *result != wide);
    return overflows ? FOLD_OVERFLOW : FOLD_EXACT;
}

static enum fold_status fold_division(unsigned op, struct ir_scalar type, int64_t a, int64_t b,
                                      int64_t *result)
{
    if (b == 0)
        return FOLD_UNKNOWN;
    if (!scalar_is_signed(type)) {
        uint64_t dividend = (uint64_t)a, divisor = (uint64_t)b;
        *result = (int64_t)(op == IR_DIVIDE ? dividend / divisor : dividend % divisor);
        return FOLD_EXACT;
    }
    if (b == -1 && a == scalar_min(type)) {
        *result = op == IR_DIVIDE ? a : 0;
        return FOLD_OVERFLOW;
    }
    *result = op == IR_DIVIDE ? a / b : a % b;
    return FOLD_EXACT;
}

/* GCC defines a signed left shift as the shift of the bit pattern. */
static enum fold_status fold_shift(unsigned op, struct ir_scalar type, int64_t a, int64_t count,
                                   int64_t *result)
{
    if (count < 0 || count >= type.bits)
        return FOLD_UNKNOWN;
    uint64_t pattern = (uint64_t)a;
    if (op == IR_SHIFT_LEFT)
        pattern <<= count;
    else
        pattern = scalar_is_signed(type) && a < 0 ? ~(~pattern >> count) : pattern >> count;
    *result = scalar_wrap(type, pattern);
    return FOLD_EXACT;
}

static enum fold_status exact(struct ir_scalar type, int64_t value, int64_t *result)
{
    *result = scalar_wrap(type, (uint64_t)value);
    return FOLD_EXACT;
}

enum fold_status scalar_fold(struct operation operation, int64_t a, int64_t b, int64_t *result)
{
    struct ir_scalar type = operation.type;
    if (!scalar_is_exact(type) || !scalar_is_exact(operation.operand_type))
        return FOLD_UNKNOWN;
    switch (operation.op) {
    case IR_COPY:
    case IR_CONVERT:
        return exact(type, a, result);
    case IR_NEGATE:
        return fold_arithmetic(IR_SUBTRACT, type, 0, a, result);
    case IR_NOT:
        return exact(type, ~a, result);
    case IR_ABS:
        if (a < 0 && scalar_is_signed(operation.operand_type))
            return fold_arithmetic(IR_SUBTRACT, type, 0, a, result);
        return exact(type, a, result);
    case IR_ADD:
    case IR_SUBTRACT:
    case IR_MULTIPLY:
        return fold_arithmetic(operation.op, type, a, b, result);
    case IR_DIVIDE:
    case IR_REMAINDER:
        return fold_division(operation.op, type, a, b, result);
    case IR_SHIFT_LEFT:
    case IR_SHIFT_RIGHT:
        return fold_shift(operation.op, type, a, b, result);
    case IR_AND:
        return exact(type, a & b, result);
    case IR_OR:
        return exact(type, a | b, result);
    case IR_XOR:
        return exact(type, a ^ b, result);
    case IR_MIN:
        return exact(type, scalar_compare(type, a, b) == REL_LT ? a : b, result);
    case IR_MAX:
        return exact(type, scalar_compare(type, a, b) == REL_GT ? a : b, result);
    case IR_COMPARE:
        return exact(type, (scalar_compare(operation.operand_type, a, b) & operation.detail) != 0,
                     result);
    default:
        return FOLD_UNKNOWN;
    }
}

bool op_is_commutative(unsigned op)
{
    return op == IR_ADD || op == IR_MULTIPLY || (op >= IR_AND && op <= IR_MAX);
}

const char *op_spelling(unsigned op)
{
    static const char *const spellings[] = {
        [IR_COPY] = "copy",
        [IR_CONVERT] = "convert",
        [IR_NEGATE] = "-",
        [IR_NOT] = "~",
        [IR_ABS] = "abs",
        [IR_ADD] = "+",
        [IR_SUBTRACT] = "-",
        [IR_MULTIPLY] = "*",
        [IR_DIVIDE] = "/",
        [IR_REMAINDER] = "%",
        [IR_SHIFT_LEFT] = "<<",
        [IR_SHIFT_RIGHT] = ">>",
        [IR_AND] = "&",
        [IR_OR] = "|",
        [IR_XOR] = "^",
        [IR_MIN] = "min",
        [IR_MAX] = "max",
        [IR_COMPARE] = "compare",
        [IR_OPAQUE] = "opaque",
        [IR_LOAD] = "load",
        [IR_STORE] = "store",
        [IR_COPY_MEMORY] = "copy-memory",
        [IR_USE_MEMORY] = "use-memory",
        [IR_UNDEFINE] = "undefine",
        [IR_CHECK_INDEX] = "check-index",
        [IR_CALL] = "call",
        [IR_BARRIER] = "barrier",
        [IR_BRANCH] = "if",
        [IR_SWITCH] = "switch",
        [IR_RETURN] = "return",
    };
    return spellings[op];
}

const char *relation_spelling(unsigned relation)
{
    static const char *const spellings[] = {"never", "<", "==", "<=", ">", "!=", ">=", "always"};
    return spellings[relation & REL_ANY];
}
