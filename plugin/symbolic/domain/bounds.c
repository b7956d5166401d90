/* Evaluates values and comparisons under the facts, from the operands up. */
#include "symbolic/domain/facts.h"

struct bounds {
    int64_t low, high;
};

static struct bounds bounds_of(struct ir_scalar type, struct range_set set)
{
    return (struct bounds){range_min(type, set), range_max(type, set)};
}

static struct range_set plus_constant(struct arena *arena, const struct value *sum,
                                      struct range_set a)
{
    struct ir_scalar type = sum->type;
    int64_t addend = sum->b->number;
    if (scalar_is_signed(type) && !sum->wraps) {
        struct range_set defined =
            addend > 0 ? range_related(arena, type, REL_LE, scalar_max(type) - addend)
                       : range_related(arena, type, REL_GE, scalar_min(type) - addend);
        defined = range_intersection(arena, a, defined);
        a = defined.count ? defined : a;
    }
    return range_plus(arena, type, a, addend);
}

/* For operations that are monotone in each operand, when none is negative. */
static struct range_set from_corners(struct arena *arena, const struct value *value,
                                     struct bounds a, struct bounds b)
{
    struct operation operation = value_operator(value);
    bool falls_with_b =
        value->op == IR_SUBTRACT || value->op == IR_DIVIDE || value->op == IR_SHIFT_RIGHT;
    int64_t low = 0, high = 0;
    enum fold_status lowest = scalar_fold(operation, a.low, falls_with_b ? b.high : b.low, &low);
    enum fold_status highest = scalar_fold(operation, a.high, falls_with_b ? b.low : b.high, &high);
    if (scalar_is_signed(value->type) && !value->wraps && highest == FOLD_OVERFLOW) {
        high = scalar_max(value->type);
        highest = FOLD_EXACT;
    }
    int64_t exact = 0;
    bool wraps_round =
        value->op == IR_ADD        ? __builtin_add_overflow(a.high, b.high, &exact) || exact != high
        : value->op == IR_MULTIPLY ? __builtin_mul_overflow(a.high, b.high, &exact) || exact != high
                                   : value->op == IR_SUBTRACT && a.low < b.high;
    if (lowest != FOLD_EXACT || highest != FOLD_EXACT ||
        (wraps_round && !scalar_is_signed(value->type)))
        return range_full(arena, value->type);
    return range_between(arena, value->type, low, high);
}

static struct range_set binary_range(struct arena *arena, const struct value *value,
                                     struct range_set set_a, struct range_set set_b)
{
    struct ir_scalar type = value->type;
    struct bounds a = bounds_of(value->a->type, set_a), b = bounds_of(value->b->type, set_b);
    bool a_is_natural = a.low >= 0 && a.high >= 0, b_is_natural = b.low >= 0 && b.high >= 0;
    switch (value->op) {
    case IR_AND:
        if (a_is_natural || b_is_natural)
            return range_between(arena, type, 0,
                                 a_is_natural && (!b_is_natural || a.high < b.high) ? a.high
                                                                                    : b.high);
        break;
    case IR_OR:
        if (!range_contains(type, set_a, 0) || !range_contains(type, set_b, 0))
            return range_related(arena, type, a_is_natural && b_is_natural ? REL_GT : REL_NE, 0);
        break;
    case IR_REMAINDER:
        if (b_is_natural && b.high > 0)
            return range_between(
                arena, type, a_is_natural || !scalar_is_signed(type) ? 0 : 1 - b.high, b.high - 1);
        break;
    case IR_MIN:
    case IR_MAX: {
        int64_t low = 0, high = 0;
        scalar_fold(value_operator(value), a.low, b.low, &low);
        scalar_fold(value_operator(value), a.high, b.high, &high);
        return range_between(arena, type, low, high);
    }
    case IR_SHIFT_RIGHT:
    case IR_DIVIDE:
        if ((a_is_natural || !scalar_is_signed(type)) && b_is_natural)
            return from_corners(arena, value, a, b);
        break;
    case IR_ADD:
    case IR_SUBTRACT:
    case IR_MULTIPLY:
        if (a_is_natural && b_is_natural)
            return from_corners(arena, value, a, b);
        break;
    default:
        break;
    }
    return range_full(arena, type);
}

/* Leaves out the least value of a signed type, which has no negation unless that wraps round. */
static struct range_set negatable(struct arena *arena, const struct value *value,
                                  struct range_set a)
{
    struct ir_scalar type = value->a->type;
    if (value->wraps || !scalar_is_signed(type))
        return a;
    struct range_set defined =
        range_intersection(arena, a, range_related(arena, type, REL_GT, scalar_min(type)));
    return defined.count ? defined : a;
}

static struct range_set absolute_range(struct arena *arena, const struct value *value,
                                       struct range_set set)
{
    struct bounds a = bounds_of(value->a->type, negatable(arena, value, set));
    if (!scalar_is_signed(value->a->type) || a.low == scalar_min(value->a->type))
        return range_full(arena, value->type);
    int64_t least = a.low > 0    ? a.low
                    : a.high < 0 ? -a.high
                                 : !range_contains(value->a->type, set, 0);
    return range_between(arena, value->type, least, a.high > -a.low ? a.high : -a.low);
}

static struct range_set unary_range(struct arena *arena, const struct value *value,
                                    struct range_set a)
{
    struct ir_scalar type = value->type;
    switch (value->op) {
    case IR_CONVERT:
        return range_converted(arena, a, value->a->type, type);
    case IR_NEGATE:
        return range_negated(arena, type, negatable(arena, value, a));
    case IR_NOT:
        return range_plus(arena, type, range_negated(arena, type, a), -1);
    default:
        return absolute_range(arena, value, a);
    }
}

static struct range_set operation_range(const struct facts *facts, const struct value *value)
{
    struct arena *arena = facts->pool->arena;
    struct ir_scalar type = value->type;
    if (value->op == IR_COMPARE) {
        unsigned possible = facts_compare(facts, value->a, value->b);
        return range_between(arena, type, !(possible & ~value->detail),
                             (possible & value->detail) != 0);
    }
    if (value->op == IR_OPAQUE || !scalar_is_exact(value->a->type) ||
        (value->b && !scalar_is_exact(value->b->type)))
        return range_full(arena, type);
    struct range_set a = facts_range(facts, value->a),
                     b = value->b ? facts_range(facts, value->b) : a;
    if (!a.count || !b.count)
        return (struct range_set){NULL, 0};
    if (!value->b)
        return unary_range(arena, value, a);
    int64_t result = 0;
    if (range_is_single(a) && range_is_single(b) &&
        scalar_fold(value_operator(value), range_min(value->a->type, a),
                    range_min(value->b->type, b), &result) != FOLD_UNKNOWN)
        return range_between(arena, type, result, result);
    if (value->op == IR_ADD && type.kind == SCALAR_POINTER && !range_contains(type, a, 0))
        return range_related(arena, type, REL_NE, 0);
    if (facts->trusts_sizes && value->op == IR_SHIFT_LEFT && value->a->kind == VALUE_CONSTANT &&
        value->a->number > 0)
        return range_related(arena, type, REL_GE, value->a->number);
    if (value_has_constant_operand(value, IR_ADD))
        return plus_constant(arena, value, a);
    if (!value_is_signed_difference(value))
        return binary_range(arena, value, a, b);
    return range_intersection(
        arena, binary_range(arena, value, a, b),
        range_related(arena, type, facts_compare(facts, value->a, value->b), 0));
}

struct range_set facts_range(const struct facts *facts, const struct value *value)
{
    struct arena *arena = facts->pool->arena;
    if (value->kind == VALUE_CONSTANT)
        return range_between(arena, value->type, value->number, value->number);
    if (value->kind == VALUE_ADDRESS)
        return range_related(arena, value->type, REL_NE, 0);
    const struct fact *fact = facts_find(facts, value, NULL);
    if (value->kind == VALUE_OPERATION) {
        struct range_set computed = operation_range(facts, value);
        return fact ? range_intersection(arena, computed, fact->range) : computed;
    }
    if (fact)
        return fact->range;
    return value->range.count ? value->range : range_full(arena, value->type);
}

static unsigned compare_ranges(const struct facts *facts, const struct value *a,
                               const struct value *b)
{
    struct range_set set_a = facts_range(facts, a), set_b = facts_range(facts, b);
    if (!set_a.count || !set_b.count)
        return 0;
    struct bounds x = bounds_of(a->type, set_a), y = bounds_of(a->type, set_b);
    unsigned possible = range_intersection(facts->pool->arena, set_a, set_b).count ? REL_EQ : 0;
    possible |= scalar_compare(a->type, x.low, y.high) & REL_LT;
    return possible | (scalar_compare(a->type, x.high, y.low) & REL_GT);
}

/* Strips an added constant where that cannot wrap round. */
static const struct value *without_addend(const struct value *value, int64_t *addend)
{
    bool is_ordered =
        value->type.kind == SCALAR_POINTER || (scalar_is_signed(value->type) && !value->wraps);
    *addend = 0;
    if (!is_ordered || !value_has_constant_operand(value, IR_ADD))
        return value;
    *addend = scalar_wrap((struct ir_scalar){SCALAR_SIGNED, value->type.bits, 0},
                          (uint64_t)value->b->number);
    return value->a;
}

/* Strips casts and added constants. The low `bits` of the value are those of the rest plus `sum`.
 */
static const struct value *low_bits_source(const struct value *value, uint64_t *sum, unsigned *bits)
{
    for (; value != value->atom && (value->op == IR_CONVERT || value->op == IR_ADD);
         value = value->a) {
        *sum += value->b ? (uint64_t)value->b->number : 0;
        *bits = value->a->type.bits < *bits ? value->a->type.bits : *bits;
    }
    return value;
}

/* `(short) (x + 1)` is not x, however it wraps round. */
static bool low_bits_differ(const struct value *a, const struct value *b)
{
    uint64_t sum_a = 0, sum_b = 0;
    unsigned bits = a->type.bits;
    return a->atom == b->atom &&
           low_bits_source(a, &sum_a, &bits) == low_bits_source(b, &sum_b, &bits) &&
           ((sum_a - sum_b) & low_bits(bits));
}

static bool is_float_literal(const struct value *value)
{
    return value->type.kind == SCALAR_FLOAT && value->kind == VALUE_SYMBOL && !value->symbols;
}

static unsigned compare_floats(double a, double b)
{
    return a < b ? REL_LT : a > b ? REL_GT : a == b ? REL_EQ : REL_ANY;
}

static unsigned compare_shapes(const struct value *a, const struct value *b)
{
    if (is_float_literal(a) && is_float_literal(b))
        return compare_floats(scalar_float(a->number), scalar_float(b->number));
    const struct ir_scalar offsets = {SCALAR_SIGNED, 64, 0};
    if (a->kind == VALUE_ADDRESS && b->kind == VALUE_ADDRESS) {
        if (a->object != b->object)
            return REL_NE;
        return a->a == b->a ? scalar_compare(offsets, a->number, b->number) : REL_ANY;
    }
    int64_t added_a = 0, added_b = 0;
    if (without_addend(a, &added_a) == without_addend(b, &added_b))
        return a->type.kind == SCALAR_FLOAT ? REL_ANY : scalar_compare(offsets, added_a, added_b);
    return low_bits_differ(a, b) ? REL_NE : REL_ANY;
}

static unsigned recorded(const struct facts *facts, const struct value *a, const struct value *b)
{
    const struct fact *fact = a->hash < b->hash ? facts_find(facts, a, b) : facts_find(facts, b, a);
    if (!fact)
        return REL_ANY;
    return fact->a == a ? fact->relation : relation_swapped(fact->relation);
}

/* From `a first x` and `x second b`. */
static unsigned composed(unsigned first, unsigned second)
{
    unsigned either = first | second;
    if (((first & REL_LT) && (second & REL_GT)) || ((first & REL_GT) && (second & REL_LT)))
        return REL_ANY;
    return (either & REL_NE) | (first & second & REL_EQ);
}

/* `start + n * size` against `start`. The sum does not wrap round; an unsigned `n` is a length. */
static unsigned compare_with_start(const struct facts *facts, const struct value *end,
                                   const struct value *start)
{
    if (!value_is(end, IR_ADD) || (end->a != start && end->b != start) ||
        end->b->kind == VALUE_CONSTANT)
        return REL_ANY;
    if (scalar_is_signed(end->type) ? end->wraps
                                    : end->type.kind != SCALAR_POINTER && !facts->trusts_sizes)
        return REL_ANY;
    const struct value *count = end->a == start ? end->b : end->a;
    bool is_pointer = end->type.kind == SCALAR_POINTER;
    if (is_pointer && value_has_constant_operand(count, IR_MULTIPLY) && count->b->number > 0)
        count = count->a;
    if (is_pointer && value_is(count, IR_CONVERT) && count->a->type.bits <= count->type.bits)
        count = count->a;
    if (!scalar_is_integer(count->type) || value_is(count, IR_NEGATE) || value_is(count, IR_NOT))
        return REL_ANY;
    unsigned sign = compare_ranges(facts, count, value_constant(facts->pool, count->type, 0));
    return sign == REL_GE ? REL_ANY : sign;
}

/* `x % n` against n. */
static unsigned compare_with_divisor(const struct facts *facts, const struct value *rest,
                                     const struct value *divisor)
{
    if (!value_is(rest, IR_REMAINDER) || rest->b != divisor || !scalar_is_integer(divisor->type))
        return REL_ANY;
    unsigned sign = compare_ranges(facts, divisor, value_constant(facts->pool, divisor->type, 0));
    return sign & REL_LT ? REL_NE : REL_LT;
}

unsigned facts_compare(const struct facts *facts, const struct value *a, const struct value *b)
{
    unsigned possible =
        compare_shapes(a, b) & recorded(facts, a, b) & compare_with_start(facts, a, b) &
        relation_swapped(compare_with_start(facts, b, a)) & compare_with_divisor(facts, a, b) &
        relation_swapped(compare_with_divisor(facts, b, a));
    ARRAY_EACH (fact, facts->list) {
        if (!fact->b || (fact->a != a && fact->b != a))
            continue;
        const struct value *between = fact->a == a ? fact->b : fact->a;
        possible &= composed(fact->a == a ? fact->relation : relation_swapped(fact->relation),
                             recorded(facts, between, b) & compare_shapes(between, b));
    }
    if (scalar_is_exact(a->type) && scalar_is_exact(b->type) && a->type.bits == b->type.bits)
        possible &= compare_ranges(facts, a, b);
    return possible;
}
