#include "dataflow/constants/constant_value.h"

static const struct constant_value varying = {0, 0, 0};

static bool is_open(struct constant_value value, int64_t bound)
{
    return (bound == OPEN_LOW || bound == OPEN_HIGH) && value.low != value.high;
}

bool constant_may_exceed(struct constant_value value, int64_t limit)
{
    bool low_is_bad = !is_open(value, value.low) && (value.low < 0 || value.low >= limit);
    bool high_is_bad = !is_open(value, value.high) && (value.high < 0 || value.high >= limit);
    bool may_stop_beyond = (is_open(value, value.low) || is_open(value, value.high)) &&
                           (value.flags & CONSTANT_STOPPED);
    return value.flags && (low_is_bad || high_is_bad || may_stop_beyond);
}

static void include(struct constant_value *hull, int64_t low, int64_t high)
{
    hull->low = !hull->flags || low < hull->low ? low : hull->low;
    hull->high = !hull->flags || high > hull->high ? high : hull->high;
    hull->flags |= CONSTANT_POSSIBLE;
}

/* Folds the corners. That is exact for monotone operations, and a fair guess for the others. */
static struct constant_value operate_on_bounds(const struct ir_instr *instr,
                                               struct constant_value a, struct constant_value b)
{
    struct constant_value hull = varying;
    bool reverses = instr->op == IR_NEGATE || instr->op == IR_NOT;
    for (unsigned corner = 0; corner < 4; corner++) {
        int64_t x = corner & 1 ? a.high : a.low, y = corner & 2 ? b.high : b.low, result = 0;
        if (is_open(a, x) || is_open(b, y)) {
            bool is_up =
                is_open(a, x) ? (x > 0) != reverses : (y > 0) != (instr->op == IR_SUBTRACT);
            result = is_up ? OPEN_HIGH : OPEN_LOW;
        } else if (scalar_fold(ir_operation(instr), x, y, &result) == FOLD_UNKNOWN) {
            continue;
        }
        include(&hull, result, result);
    }
    bool is_masked = instr->op == IR_AND || instr->op == IR_REMAINDER;
    if (is_masked && hull.flags && a.low != a.high && b.low == b.high && b.low > 0) {
        int64_t most = b.low - (instr->op == IR_REMAINDER);
        hull = (struct constant_value){0, a.low >= 0 && a.high < most ? a.high : most, hull.flags};
    }
    return hull.low == hull.high && is_open(a, hull.low) ? varying : hull;
}

struct constant_value constant_operate(const struct ir_instr *instr, struct constant_value a,
                                       struct constant_value b)
{
    if (instr->op == IR_COPY && instr->type.kind == instr->a.type.kind &&
        instr->type.bits == instr->a.type.bits)
        return a;
    if (op_is_unary(instr->op))
        b = certain_constant(0);
    /* `n > 8 ? 8 : n` is folded to a minimum, which is the constant on one of two paths. */
    if ((instr->op == IR_MIN || instr->op == IR_MAX) && !a.flags && b.flags)
        return (struct constant_value){b.low, b.high, CONSTANT_POSSIBLE};
    if (!a.flags || !b.flags)
        return varying;
    struct constant_value result = varying;
    if (a.flags & b.flags & CONSTANT_CERTAIN) {
        int64_t value = 0;
        enum fold_status status = scalar_fold(ir_operation(instr), a.low, b.low, &value);
        if (status == FOLD_EXACT || (status == FOLD_OVERFLOW && (instr->flags & INSTR_WRAPS)))
            result = certain_constant(value);
    } else if (instr->op == IR_COMPARE) {
        result = (struct constant_value){0, 1, CONSTANT_POSSIBLE};
    } else {
        result = operate_on_bounds(instr, a, b);
    }
    if (result.flags)
        result.flags |= ((a.flags | b.flags) & (CONSTANT_TESTED | CONSTANT_COMPUTED)) |
                        (instr->op > IR_CONVERT ? CONSTANT_COMPUTED : 0);
    return result;
}

struct constant_value constant_joined(struct constant_value a, struct constant_value b,
                                      struct constant_join how)
{
    if ((a.flags & b.flags & CONSTANT_CERTAIN) && a.low == b.low) {
        a.flags &= b.flags | ~(uint32_t)CONSTANT_TESTED;
        return a;
    }
    if (!how.keeps_tested) {
        a = a.flags & CONSTANT_TESTED ? varying : a;
        b = b.flags & CONSTANT_TESTED ? varying : b;
    }
    if (!a.flags || !b.flags) {
        a = a.flags ? a : b;
        a.flags &= ~(uint32_t)CONSTANT_CERTAIN;
        return a;
    }
    if (how.widens && (b.flags & CONSTANT_COMPUTED)) {
        b.low = b.low < a.low ? OPEN_LOW : b.low;
        b.high = b.high > a.high ? OPEN_HIGH : b.high;
    }
    include(&a, b.low, b.high);
    a.flags = CONSTANT_POSSIBLE | (a.flags & b.flags & CONSTANT_TESTED) |
              ((a.flags | b.flags) & (CONSTANT_COMPUTED | CONSTANT_STOPPED));
    return a;
}

struct constant_value constant_refined(struct constant_value value, struct ir_scalar type,
                                       unsigned relation, int64_t bound)
{
    if (constant_is_certain(value))
        return value;
    if (relation == REL_EQ) {
        bool was_assigned = constant_may_be(value, bound) && !(value.flags & CONSTANT_TESTED);
        value = certain_constant(bound);
        value.flags |= was_assigned ? 0 : CONSTANT_TESTED;
        return value;
    }
    if (!value.flags || bound == OPEN_LOW || bound == OPEN_HIGH)
        return value;
    if (relation == REL_NE) {
        value.low += value.low == bound;
        value.high -= value.high == bound;
    } else if (!scalar_is_signed(type) && bound < 0) {
        return value;
    } else if (relation & REL_LT) {
        int64_t most = bound - !(relation & REL_EQ);
        value.flags |= is_open(value, value.low) && most < 0 ? CONSTANT_STOPPED : 0;
        value.high = value.high < most ? value.high : most;
        value.low = !scalar_is_signed(type) && value.low < 0 ? 0 : value.low;
    } else if (scalar_is_signed(type) || value.low >= 0 || value.low == OPEN_LOW) {
        int64_t least = bound + !(relation & REL_EQ);
        value.flags |= is_open(value, value.high) && least > 1 ? CONSTANT_STOPPED : 0;
        value.low = value.low > least ? value.low : least;
    }
    return value.low <= value.high ? value : varying;
}
