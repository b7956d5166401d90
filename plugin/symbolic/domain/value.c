#include "symbolic/domain/value.h"

#include "dataflow/memory/pointers.h"

enum {
    DEEPEST_VALUE = 12,
    NAMES_PER_SITE = 6,
};

static uint64_t start_hash(unsigned kind, struct ir_scalar type, uint64_t word)
{
    return hash_mix(hash_mix(kind | (uint64_t)type.kind << 8 | (uint64_t)type.bits << 16, 1), word);
}

/* Yields the value with this hash; `*fresh` is set, and zeroed, only if it is new. */
static const struct value *intern(struct value_pool *pool, uint64_t hash, unsigned kind,
                                  struct ir_scalar type, struct value **fresh)
{
    uint32_t *number = table_slot(pool->arena, &pool->numbers, hash);
    *fresh = NULL;
    if (*number)
        return pool->values.items[*number - 1];
    struct value *value = *fresh = ARENA_RAW(pool->arena, struct value, 1);
    *value = (struct value){.hash = hash, .kind = (uint8_t)kind, .type = type, .atom = value};
    *ARRAY_PUSH(pool->arena, pool->values) = value;
    *number = pool->values.count;
    return value;
}

const struct value *value_constant(struct value_pool *pool, struct ir_scalar type, int64_t number)
{
    struct value *fresh = NULL;
    const struct value *value = intern(pool, start_hash(VALUE_CONSTANT, type, (uint64_t)number),
                                       VALUE_CONSTANT, type, &fresh);
    if (fresh)
        fresh->number = number;
    return value;
}

const struct value *value_symbol(struct value_pool *pool, struct symbol_spec spec)
{
    uint64_t site = start_hash(VALUE_SYMBOL, spec.type, spec.site) + spec.is_limited;
    if (spec.range.count)
        site = hash_mix(site, range_hash(spec.range));
    for (uint64_t name = pool->is_for_trace ? NAMES_PER_SITE : 0;; name++) {
        uint64_t suffix = name < NAMES_PER_SITE ? name : name + pool->values.count;
        struct value *fresh = NULL;
        const struct value *symbol =
            intern(pool, hash_mix(site, suffix), VALUE_SYMBOL, spec.type, &fresh);
        if (fresh) {
            fresh->symbols = UINT64_C(1) << pool->symbol_count++ % 64;
            fresh->provenance = spec.provenance;
            if (!spec.provenance.roots && pool->is_for_trace)
                fresh->provenance.roots = roots_single(pool->arena, pool->root_count++);
            fresh->is_fresh = spec.is_fresh;
            fresh->is_limited = spec.is_limited;
            fresh->range = spec.range;
            fresh->shape =
                hash_mix(start_hash(VALUE_SYMBOL, spec.type, range_hash(spec.range)),
                         (uint64_t)spec.step + (spec.provenance.origins & ORIGIN_COUNTER) +
                             8 * (uint64_t)spec.is_limited);
            fresh->mark = ARENA_NEW(pool->arena, struct symbol_mark, 1);
            fresh->number = spec.step;
        } else if ((symbol->symbols & pool->symbols_in_use) || pool->is_for_trace) {
            continue;
        }
        pool->symbols_in_use |= symbol->symbols;
        return symbol;
    }
}

const struct value *value_literal(struct value_pool *pool, struct ir_scalar type, int64_t name,
                                  uint32_t number)
{
    struct value *fresh = NULL;
    const struct value *value =
        intern(pool, hash_mix(start_hash(VALUE_SYMBOL, type, (uint64_t)name), UINT64_MAX),
               VALUE_SYMBOL, type, &fresh);
    if (fresh)
        fresh->object = number;
    if (fresh && type.kind == SCALAR_FLOAT)
        fresh->number = name;
    if (fresh && type.kind == SCALAR_POINTER)
        fresh->range = range_related(pool->arena, type, REL_NE, 0);
    return value;
}

const struct value *value_address(struct value_pool *pool, struct ir_scalar type, uint32_t object,
                                  int64_t offset, const struct value *displacement)
{
    uint64_t hash = hash_mix(start_hash(VALUE_ADDRESS, type, object), (uint64_t)offset);
    struct value *fresh = NULL;
    const struct value *value = intern(pool, hash_mix(hash, displacement ? displacement->hash : 0),
                                       VALUE_ADDRESS, type, &fresh);
    if (!fresh)
        return value;
    fresh->shape = hash;
    fresh->object = object;
    fresh->number = offset;
    fresh->a = displacement;
    if (displacement) {
        fresh->symbols = displacement->symbols;
        fresh->provenance = displacement->provenance;
    }
    if (pool->is_for_trace) {
        uint32_t *root = table_slot(pool->arena, &pool->object_roots, object + 1);
        *root = *root ? *root : ++pool->root_count;
        fresh->provenance.roots =
            roots_union(pool->arena, fresh->provenance.roots, roots_single(pool->arena, *root - 1));
    }
    return value;
}

const struct value *value_undefined(struct value_pool *pool)
{
    struct value *fresh = NULL;
    struct ir_scalar none = {SCALAR_OPAQUE, 0, 0};
    return intern(pool, start_hash(VALUE_UNDEFINED, none, 0), VALUE_UNDEFINED, none, &fresh);
}

static const struct value *make_operation(struct value_pool *pool, struct operation operation,
                                          bool wraps, const struct value *a, const struct value *b)
{
    unsigned depth = 1U + (b && b->depth > a->depth ? b->depth : a->depth);
    if (depth > DEEPEST_VALUE)
        return NULL;
    uint64_t hash =
        start_hash(VALUE_OPERATION, operation.type, operation.op | (unsigned)operation.detail << 8);
    struct value *fresh = NULL;
    const struct value *value = intern(pool, hash_mix(hash_mix(hash, a->hash), b ? b->hash : 0),
                                       VALUE_OPERATION, operation.type, &fresh);
    if (!fresh)
        return value;
    fresh->shape = hash;
    fresh->op = operation.op;
    fresh->detail = operation.detail;
    fresh->wraps = wraps;
    fresh->depth = (uint8_t)depth;
    fresh->a = a;
    fresh->b = b;
    fresh->symbols = a->symbols | (b ? b->symbols : 0);
    fresh->provenance =
        b ? provenance_union(pool->arena, a->provenance, b->provenance) : a->provenance;
    if (operation.op == IR_OPAQUE)
        fresh->provenance.origins |= operation.detail == OPAQUE_CALL ? ORIGIN_CALL : ORIGIN_INPUT;
    else if ((!b || b->kind == VALUE_CONSTANT) && scalar_is_exact(a->type) &&
             scalar_is_exact(fresh->type))
        fresh->atom = a->atom;
    return value;
}

const struct value *value_converted(struct value_pool *pool, const struct value *value,
                                    struct ir_scalar type)
{
    if (value->type.kind == type.kind && value->type.bits == type.bits)
        return value;
    bool is_exact = scalar_is_exact(type) && scalar_is_exact(value->type);
    if (is_exact && value->kind == VALUE_CONSTANT)
        return value_constant(pool, type, scalar_wrap(type, (uint64_t)value->number));
    /* A cast that drops no more than an inner one added makes the inner one moot. */
    if (is_exact && value_is(value, IR_CONVERT) && scalar_is_exact(value->a->type) &&
        type.bits <= value->type.bits)
        return value_converted(pool, value->a, type);
    return make_operation(pool, (struct operation){IR_CONVERT, 0, type, value->type}, true, value,
                          NULL);
}

static const struct value *moved_address(struct value_pool *pool, const struct value *address,
                                         const struct value *distance)
{
    int64_t step = 0;
    if (distance->kind == VALUE_CONSTANT && pointer_step(distance->type, distance->number, &step))
        return value_address(pool, address->type, address->object, address->number + step,
                             address->a);
    bool is_sum = address->a && address->a->type.kind == distance->type.kind;
    struct operation both = {is_sum ? IR_ADD : IR_OPAQUE, 0, distance->type, distance->type};
    if (address->a)
        distance = make_operation(pool, both, true, address->a, distance);
    return value_address(pool, address->type, address->object, address->number,
                         distance ? distance : address->a);
}

static bool widens_for_mask(const struct value *value, const struct value *mask)
{
    return value_is(value, IR_CONVERT) && scalar_is_integer(value->a->type) &&
           value->a->type.bits < value->type.bits && mask->number > 0 &&
           mask->number <= scalar_max(value->a->type);
}

/* GCC masks a narrow value now before it is widened, now after. This makes the two one value. */
static const struct value *masked_then_widened(struct value_pool *pool, const struct value *narrow,
                                               int64_t mask, struct ir_scalar type)
{
    struct operation masking = {IR_AND, 0, narrow->type, narrow->type};
    const struct value *masked =
        value_operation(pool, masking, true, narrow, value_constant(pool, narrow->type, mask));
    return masked ? value_converted(pool, masked, type) : NULL;
}

static const struct value *with_constant(struct value_pool *pool, struct operation operation,
                                         bool wraps, const struct value *a, const struct value *b)
{
    unsigned op = operation.op;
    struct ir_scalar type = operation.type;
    if (op == IR_SUBTRACT && a->type.kind == type.kind) {
        operation.op = op = IR_ADD;
        wraps |= scalar_is_signed(type) && b->number == scalar_min(type);
        b = value_constant(pool, b->type, scalar_wrap(b->type, -(uint64_t)b->number));
    }
    int64_t merged = 0;
    if ((op == IR_ADD || op == IR_AND || op == IR_OR) && value_has_constant_operand(a, op) &&
        scalar_fold(operation, a->b->number, b->number, &merged) == FOLD_EXACT) {
        b = value_constant(pool, b->type, scalar_wrap(b->type, (uint64_t)merged));
        wraps |= a->wraps;
        a = a->a;
    }
    bool keeps_a =
        op == IR_ADD || op == IR_OR || op == IR_XOR || op == IR_SHIFT_LEFT || op == IR_SHIFT_RIGHT;
    if ((b->number == 0 && keeps_a) || (b->number == 1 && (op == IR_MULTIPLY || op == IR_DIVIDE)))
        return value_converted(pool, a, type);
    if (b->number == 0 && (op == IR_AND || op == IR_MULTIPLY))
        return value_constant(pool, type, 0);
    if (op == IR_AND && widens_for_mask(a, b))
        return masked_then_widened(pool, a->a, b->number, type);
    return make_operation(pool, operation, wraps, a, b);
}

const struct value *value_operation(struct value_pool *pool, struct operation operation, bool wraps,
                                    const struct value *a, const struct value *b)
{
    if (operation.op == IR_COPY || operation.op == IR_CONVERT)
        return value_converted(pool, a, operation.type);
    int64_t result = 0;
    if (a->kind == VALUE_CONSTANT && (!b || b->kind == VALUE_CONSTANT) &&
        scalar_fold(operation, a->number, b ? b->number : 0, &result) != FOLD_UNKNOWN)
        return value_constant(pool, operation.type, result);
    if (!b || operation.op == IR_OPAQUE)
        return make_operation(pool, operation, wraps, a, b);
    if (a->kind == VALUE_ADDRESS && operation.op == IR_ADD)
        return moved_address(pool, a, b);
    /* As `-x + 32`, a difference is a function of x with constants alone. */
    if (operation.op == IR_SUBTRACT && a->kind == VALUE_CONSTANT && scalar_is_integer(a->type) &&
        scalar_is_integer(b->type)) {
        operation.op = IR_NEGATE;
        b = make_operation(pool, operation, wraps, b, NULL);
        operation.op = IR_ADD;
        return b ? with_constant(pool, operation, wraps, b, a) : NULL;
    }
    bool may_swap = operation.op == IR_COMPARE ||
                    (op_is_commutative(operation.op) && a->type.kind == b->type.kind);
    if (may_swap && b->kind != VALUE_CONSTANT && (a->kind == VALUE_CONSTANT || a->hash > b->hash)) {
        const struct value *first = b;
        b = a;
        a = first;
        operation.detail =
            operation.op == IR_COMPARE ? (uint16_t)relation_swapped(operation.detail) : 0;
    }
    if (b->kind == VALUE_CONSTANT && scalar_is_exact(operation.type))
        return with_constant(pool, operation, wraps, a, b);
    return make_operation(pool, operation, wraps, a, b);
}

static bool has_symbol(const struct value *value, const struct value *symbol)
{
    return value && (value->symbols & symbol->symbols) &&
           (value == symbol || has_symbol(value->a, symbol) || has_symbol(value->b, symbol));
}

bool values_share_symbol(const struct value *a, const struct value *b)
{
    if (!a || !b || !(a->symbols & b->symbols))
        return false;
    return a->kind == VALUE_SYMBOL ? has_symbol(b, a)
                                   : values_share_symbol(a->a, b) || values_share_symbol(a->b, b);
}

bool value_evaluate(const struct value *value, int64_t number, int64_t *result)
{
    if (value->atom == value) {
        *result = number;
        return true;
    }
    return value_evaluate(value->a, number, &number) &&
           scalar_fold(value_operator(value), number, value->b ? value->b->number : 0, result) !=
               FOLD_UNKNOWN;
}
