/* Operations on arrivals. */
#include "dataflow/values/arrival.h"

enum {
    INHERITED = ARRIVAL_UNSURE | ARRIVAL_LITERAL | ARRIVAL_COMPUTED | ARRIVAL_RISES | ARRIVAL_FALLS,
    POINTER_FLAGS = ARRIVAL_POINTER | ARRIVAL_NULL | ARRIVAL_FOUND_NULL | ARRIVAL_UNTESTED_BASE |
                    ARRIVAL_OTHER | ARRIVAL_NEVER_ZERO | ARRIVAL_ERROR_CODE,
};

/* Folds the corners. That is exact for monotone operations, and a fair guess for the others. */
static struct limits folded_constants(struct operation operation, struct limits a, struct limits b)
{
    struct limits hull = NO_LIMITS;
    /* `n > 8 ? 8 : n` is folded to a minimum, which is the constant on one of two paths. */
    if ((operation.op == IR_MIN || operation.op == IR_MAX) && limits_are_empty(a))
        return b;
    if (limits_are_empty(a) || limits_are_empty(b))
        return hull;
    if (operation.op == IR_COMPARE && (a.low != a.high || b.low != b.high))
        return (struct limits){0, 1};
    for (unsigned corner = 0; corner < 4; corner++) {
        int64_t result = 0;
        if (scalar_fold(operation, corner & 1 ? a.high : a.low, corner & 2 ? b.high : b.low,
                        &result) != FOLD_UNKNOWN)
            limits_include(&hull, result);
    }
    bool is_masked = operation.op == IR_AND || operation.op == IR_REMAINDER;
    if (is_masked && a.low != a.high && b.low == b.high && b.low > 0) {
        int64_t most = b.low - (operation.op == IR_REMAINDER);
        hull = (struct limits){0, a.low >= 0 && a.high < most ? a.high : most};
    }
    return hull;
}

/* False if the end does not fit 64 bits. */
static bool end_of(unsigned op, int64_t a, int64_t b, int64_t *end)
{
    return !(op == IR_ADD        ? __builtin_add_overflow(a, b, end)
             : op == IR_SUBTRACT ? __builtin_sub_overflow(a, b, end)
                                 : __builtin_mul_overflow(a, b, end));
}

/* A fixed operand stands in the way of neither end. */
static bool is_tested(const struct arrival *value, bool is_high)
{
    return arrival_is_fixed(value) ||
           (value->flags & (is_high ? ARRIVAL_HIGH_TESTED : ARRIVAL_LOW_TESTED));
}

/* For a sum, a difference, or a product with a fixed b. */
static void find_linear_range(struct arrival *result, struct operation operation, bool wraps,
                              const struct arrival *a, const struct arrival *b)
{
    struct limits all = result->range;
    bool a_falls = operation.op == IR_MULTIPLY && b->range.low < 0;
    bool b_falls = operation.op == IR_SUBTRACT;
    int64_t ends[2] = {all.low, all.high};
    uint32_t tested = 0;
    for (int is_high = 0; is_high < 2; is_high++) {
        int64_t end = 0;
        if (end_of(operation.op, is_high != a_falls ? a->range.high : a->range.low,
                   is_high != b_falls ? b->range.high : b->range.low, &end) &&
            limits_have(all, end)) {
            ends[is_high] = end;
            if (is_tested(a, is_high != a_falls) && is_tested(b, is_high != b_falls))
                tested |= is_high ? ARRIVAL_HIGH_TESTED : ARRIVAL_LOW_TESTED;
        } else if (wraps) {
            return;
        }
    }
    result->range = (struct limits){ends[0], ends[1]};
    result->flags |= tested;
}

/* A quotient rises with its dividend, so the same tests set its ends. */
static void find_quotient_range(struct arrival *result, struct operation operation,
                                const struct arrival *a, int64_t divisor)
{
    struct limits ends = NO_LIMITS;
    if (a->range.low < 0 ||
        scalar_fold(operation, a->range.low, divisor, &ends.low) != FOLD_EXACT ||
        scalar_fold(operation, a->range.high, divisor, &ends.high) != FOLD_EXACT)
        return;
    result->range = ends;
    result->flags |= a->flags & (ARRIVAL_LOW_TESTED | ARRIVAL_HIGH_TESTED);
}

static void find_range(struct arrival *result, struct operation operation, bool wraps,
                       const struct arrival *a, const struct arrival *b)
{
    unsigned op = operation.op;
    int64_t fixed = 0;
    if (arrival_is_fixed(a) && arrival_is_fixed(b) &&
        scalar_fold(operation, a->range.low, b->range.low, &fixed) == FOLD_EXACT)
        result->range = (struct limits){fixed, fixed};
    else if (op == IR_ADD || op == IR_SUBTRACT || (op == IR_MULTIPLY && arrival_is_fixed(b)))
        find_linear_range(result, operation, wraps, a, b);
    else if (op == IR_AND && b->range.low >= 0)
        result->range = (struct limits){0, b->range.high};
    else if ((op == IR_DIVIDE || op == IR_SHIFT_RIGHT) && arrival_is_fixed(b) && b->range.low > 0)
        find_quotient_range(result, operation, a, b->range.low);
}

static struct linear_term scaled(struct linear_term term, int64_t factor, int64_t addend)
{
    bool fits = term.symbol && factor && !__builtin_mul_overflow(term.scale, factor, &term.scale) &&
                !__builtin_mul_overflow(term.addend, factor, &term.addend) &&
                !__builtin_add_overflow(term.addend, addend, &term.addend);
    return fits ? term : (struct linear_term){0, 0, 0};
}

/* False if the result is no linear function of one operand. */
static bool find_terms(struct arrival *result, unsigned op, struct ir_scalar type,
                       const struct arrival *a, const struct arrival *b)
{
    bool is_swapped = !arrival_is_fixed(b);
    const struct arrival *varying = is_swapped ? b : a, *fixed = is_swapped ? a : b;
    if (!arrival_is_fixed(fixed) || (op != IR_ADD && op != IR_SUBTRACT && op != IR_MULTIPLY))
        return false;
    int64_t number =
        scalar_wrap((struct ir_scalar){SCALAR_SIGNED, type.bits, 0}, (uint64_t)fixed->range.low);
    int64_t factor = op == IR_MULTIPLY ? number : op == IR_SUBTRACT && is_swapped ? -1 : 1;
    int64_t addend = op == IR_MULTIPLY                  ? 0
                     : op == IR_SUBTRACT && !is_swapped ? (int64_t) - (uint64_t)number
                                                        : number;
    result->term = scaled(varying->term, factor, addend);
    if (factor > 0)
        result->bound = scaled(varying->bound, factor, addend);
    result->flags |= varying->flags & (ARRIVAL_OTHER | ARRIVAL_MIXED | ARRIVAL_MODULAR);
    return result->term.symbol || !varying->term.symbol;
}

static struct arrival computed(struct operation operation, bool wraps, const struct arrival *a,
                               const struct arrival *b, uint32_t symbol)
{
    struct arrival result = arrival_none();
    result.flags = ARRIVES | ARRIVAL_COMPUTED | ((a->flags | b->flags) & INHERITED);
    if ((a->flags | b->flags) & ARRIVAL_UNDEFINED)
        result.flags |= ARRIVAL_UNSURE;
    result.constants = folded_constants(operation, a->constants, b->constants);
    if ((!limits_are_empty(a->constants) && !(a->flags & ARRIVAL_LITERAL)) ||
        limits_are_empty(result.constants) || !(b->flags & ARRIVAL_LITERAL))
        result.flags &= ~(uint32_t)ARRIVAL_LITERAL;
    result.range = limits_of_type(operation.type);
    find_range(&result, operation, wraps, a, b);
    if (!limits_have(result.range, 0))
        result.flags |= ARRIVAL_NEVER_ZERO;
    if (!arrival_is_fixed(&result) && !find_terms(&result, operation.op, operation.type, a, b))
        result.term = (struct linear_term){0, 1, symbol};
    else if (wraps && result.term.symbol)
        result.flags |= ARRIVAL_MODULAR;
    return result;
}

static struct arrival converted(struct operation operation, const struct arrival *a,
                                uint32_t symbol)
{
    struct ir_scalar type = operation.type;
    struct arrival result = *a;
    if (type.kind == SCALAR_POINTER && (a->flags & ARRIVAL_POINTER))
        return result;
    if (type.kind == SCALAR_POINTER || (a->flags & ARRIVAL_POINTER)) {
        arrival_take_as(&result, type);
        return result;
    }
    struct limits all = limits_of_type(type);
    if (a->range.low >= all.low && a->range.high <= all.high) {
        if (a->term.symbol && (a->flags & ARRIVAL_MODULAR))
            result.flags |= type.bits > operation.operand_type.bits ? ARRIVAL_OTHER : 0;
        return result;
    }
    if (arrival_is_fixed(a)) {
        result.range.low = result.range.high = scalar_wrap(type, (uint64_t)a->range.low);
    } else {
        result.range = all;
        result.flags &= ~(uint32_t)(ARRIVAL_LOW_TESTED | ARRIVAL_HIGH_TESTED);
    }
    result.flags |= ARRIVAL_OTHER;
    if (type.bits < operation.operand_type.bits)
        result.flags &= ~(uint32_t)ARRIVAL_NEVER_ZERO;
    operation.op = IR_CONVERT;
    result.constants = folded_constants(operation, a->constants, (struct limits){0, 0});
    if (!result.term.symbol && limits_are_empty(result.constants))
        result.term = (struct linear_term){0, 1, symbol};
    return result;
}

/* Whatever is added to a null pointer, it stays as bad. */
static struct arrival moved_pointer(struct operation operation, const struct arrival *pointer,
                                    const struct arrival *distance)
{
    struct ir_scalar offset_type = {SCALAR_SIGNED, 64, 0};
    struct arrival step = *distance, result = *pointer;
    if (arrival_is_fixed(&step) && !limits_are_empty(step.constants))
        step = arrival_constant(scalar_wrap(
            (struct ir_scalar){SCALAR_SIGNED, operation.type.bits, 0}, (uint64_t)step.range.low));
    if (!limits_are_empty(pointer->range)) {
        operation.type = operation.operand_type = offset_type;
        result = computed(operation, false, pointer, &step, 0);
        result.flags &= ~(uint32_t)ARRIVAL_NEVER_ZERO;
        result.flags |= !result.term.symbol && !arrival_is_fixed(&result) ? ARRIVAL_OTHER : 0;
        result.object = pointer->object;
        result.base = pointer->base;
    }
    result.flags = (result.flags & ~(uint32_t)ARRIVAL_ALWAYS_NULL) |
                   (pointer->flags & POINTER_FLAGS) | (distance->flags & ARRIVAL_UNSURE);
    if (pointer->flags & (ARRIVAL_NULL | ARRIVAL_FOUND_NULL | ARRIVAL_MAYBE_NULL))
        result.flags |= ARRIVAL_OTHER;
    return result;
}

struct arrival arrival_operate(struct operation operation, bool wraps, const struct arrival *a,
                               const struct arrival *b, uint32_t symbol)
{
    const struct arrival zero = arrival_constant(0);
    b = op_is_unary(operation.op) ? &zero : b;
    if (!(a->flags & b->flags & ARRIVES))
        return arrival_none();
    if (op_is_cast(operation.op) && scalar_is_exact(operation.operand_type))
        return converted(operation, a, symbol);
    if (operation.op == IR_ADD && (a->flags & ARRIVAL_POINTER) && !(b->flags & ARRIVAL_POINTER))
        return moved_pointer(operation, a, b);
    if (operation.op == IR_OPAQUE || !scalar_is_integer(operation.type) ||
        !scalar_is_integer(operation.operand_type) || ((a->flags | b->flags) & ARRIVAL_POINTER)) {
        struct arrival unknown = arrival_symbol(symbol);
        arrival_take_as(&unknown, operation.type);
        return unknown;
    }
    wraps |= !scalar_is_signed(operation.type);
    if (operation.op != IR_NEGATE)
        return computed(operation, wraps, a, b, symbol);
    operation.op = IR_SUBTRACT;
    return computed(operation, wraps, &zero, a, symbol);
}
