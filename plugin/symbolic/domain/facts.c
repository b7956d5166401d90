/*
 * A restriction is pushed through invertible operations down to a symbol, so that differently
 * written tests of one value meet. Relations between two values then narrow both ranges.
 */
#include "symbolic/domain/facts.h"

enum {
    PROPAGATION_ROUNDS = 4
};

static void record(struct facts *facts, struct fact fact)
{
    fact.range_hash = range_hash(fact.range);
    struct fact *old = facts_find(facts, fact.a, fact.b);
    *(old ? old : ARRAY_PUSH(facts->pool->arena, facts->list)) = fact;
    facts->revision++;
}

static bool narrow(struct facts *facts, const struct value *value, struct range_set allowed);
static bool relate(struct facts *facts, const struct value *a, unsigned relation,
                   const struct value *b);

/* Whether `narrow` can pass a restriction on to the operand, and lose nothing. */
static bool is_invertible(const struct value *value, struct range_set allowed)
{
    if (value->kind != VALUE_OPERATION)
        return false;
    if (value->op == IR_COMPARE)
        return range_is_single(allowed);
    if (!scalar_is_exact(value->a->type))
        return false;
    return value->op == IR_NEGATE || value->op == IR_NOT ||
           value_has_constant_operand(value, IR_ADD) ||
           (value->op == IR_CONVERT && value->a->type.bits <= value->type.bits);
}

static bool narrow_operand(struct facts *facts, const struct value *value, struct range_set allowed)
{
    struct arena *arena = facts->pool->arena;
    struct ir_scalar type = value->type;
    switch (value->op) {
    case IR_COMPARE:
        return relate(facts, value->a,
                      allowed.items[0].low ? value->detail : relation_negated(value->detail),
                      value->b);
    case IR_CONVERT:
        return narrow(facts, value->a, range_converted(arena, allowed, type, value->a->type));
    case IR_ADD:
        return narrow(facts, value->a,
                      range_plus(arena, type, allowed, (int64_t) - (uint64_t)value->b->number));
    case IR_NOT:
        return narrow(facts, value->a,
                      range_plus(arena, type, range_negated(arena, type, allowed), -1));
    default:
        return narrow(facts, value->a, range_negated(arena, type, allowed));
    }
}

/* Restricts `operand & mask`, where `masked` has the mask. */
static bool narrow_masked(struct facts *facts, const struct value *masked,
                          const struct value *operand, struct range_set allowed)
{
    return narrow(facts,
                  value_operation(facts->pool, value_operator(masked), true, operand, masked->b),
                  allowed);
}

/* What a restriction on a two-operand result says about the operands. */
static bool narrow_both(struct facts *facts, const struct value *value, struct range_set allowed)
{
    struct ir_scalar type = value->type;
    struct arena *arena = facts->pool->arena;
    bool has_zero = range_contains(type, allowed, 0),
         is_zero = has_zero && range_is_single(allowed);
    if (value_is_signed_difference(value))
        return relate(facts, value->a,
                      (range_min(type, allowed) < 0 ? REL_LT : 0) | (has_zero ? REL_EQ : 0) |
                          (range_max(type, allowed) > 0 ? REL_GT : 0),
                      value->b);
    if (is_zero && value_has_constant_operand(value, IR_AND) && value_is(value->a, IR_OR))
        return narrow_masked(facts, value, value->a->a, allowed) &&
               narrow_masked(facts, value, value->a->b, allowed);
    if (value_is(value, IR_MIN))
        allowed = range_related(arena, type, REL_GE, range_min(type, allowed));
    else if (value_is(value, IR_MAX))
        allowed = range_related(arena, type, REL_LE, range_max(type, allowed));
    else if ((value_is(value, IR_AND) || value_is(value, IR_MULTIPLY)) && !has_zero &&
             value->b->kind != VALUE_CONSTANT)
        allowed = range_related(arena, type, REL_NE, 0);
    else if ((value_is(value, IR_SUBTRACT) || value_is(value, IR_XOR)) && (is_zero || !has_zero))
        return relate(facts, value->a, is_zero ? REL_EQ : REL_NE, value->b);
    else if (!value_is(value, IR_OR) || !is_zero)
        return true;
    return value->a->type.bits != type.bits || value->b->type.bits != type.bits ||
           (narrow(facts, value->a, allowed) && narrow(facts, value->b, allowed));
}

static bool narrow(struct facts *facts, const struct value *value, struct range_set allowed)
{
    struct range_set known = facts_range(facts, value);
    allowed = range_intersection(facts->pool->arena, known, allowed);
    if (!allowed.count)
        return false;
    if (range_equals(allowed, known))
        return true;
    if (is_invertible(value, allowed))
        return narrow_operand(facts, value, allowed);
    record(facts, (struct fact){.a = value, .range = allowed});
    return facts_bits_agree(facts, value) && narrow_both(facts, value, allowed);
}

/* The values that stand in `relation` to some member of a set. */
static struct range_set related_to_any(struct arena *arena, struct ir_scalar type,
                                       unsigned relation, struct range_set set)
{
    if (relation == REL_EQ)
        return set;
    if (relation == REL_NE && !range_is_single(set))
        return range_full(arena, type);
    return range_related(arena, type, relation,
                         relation & REL_LT ? range_max(type, set) : range_min(type, set));
}

static bool narrow_by_relation(struct facts *facts, const struct value *a, unsigned relation,
                               const struct value *b)
{
    struct range_set bounds = facts_range(facts, b);
    return bounds.count &&
           narrow(facts, a, related_to_any(facts->pool->arena, a->type, relation, bounds));
}

static bool have_ranges(const struct value *a, const struct value *b)
{
    return scalar_is_exact(a->type) && scalar_is_exact(b->type) && a->type.bits == b->type.bits;
}

static bool relate(struct facts *facts, const struct value *a, unsigned relation,
                   const struct value *b)
{
    if (have_ranges(a, b) && b->kind == VALUE_CONSTANT)
        return narrow(facts, a, range_related(facts->pool->arena, a->type, relation, b->number));
    if (have_ranges(a, b) && a->kind == VALUE_CONSTANT)
        return relate(facts, b, relation_swapped(relation), a);
    unsigned possible = facts_compare(facts, a, b);
    if (!(possible & ~relation) || !(possible & relation))
        return possible & relation;
    relation &= possible;
    if (a->hash < b->hash)
        record(facts, (struct fact){.a = a, .b = b, .relation = relation});
    else
        record(facts, (struct fact){.a = b, .b = a, .relation = relation_swapped(relation)});
    return true;
}

/* Checks again each fact that shares a symbol with one that has changed. */
static bool propagate(struct facts *facts, uint64_t changed, uint32_t revision)
{
    for (unsigned round = 0; round < PROPAGATION_ROUNDS && revision != facts->revision; round++) {
        revision = facts->revision;
        for (uint32_t nth = 0; nth < facts->list.count; nth++) {
            struct fact fact = facts->list.items[nth];
            if (!(fact_symbols(&fact) & changed))
                continue;
            if (!fact.b && fact.a->kind == VALUE_OPERATION && !facts_range(facts, fact.a).count)
                return false;
            if (!fact.b || !have_ranges(fact.a, fact.b))
                continue;
            changed |= fact_symbols(&fact);
            if (!narrow_by_relation(facts, fact.a, fact.relation, fact.b) ||
                !narrow_by_relation(facts, fact.b, relation_swapped(fact.relation), fact.a))
                return false;
        }
    }
    return true;
}

bool facts_assume(struct facts *facts, const struct value *a, unsigned relation,
                  const struct value *b)
{
    uint32_t revision = facts->revision;
    return relate(facts, a, relation, b) && propagate(facts, a->symbols | b->symbols, revision);
}

bool facts_restrict(struct facts *facts, const struct value *value, struct range_set allowed)
{
    uint32_t revision = facts->revision;
    return narrow(facts, value, allowed) && propagate(facts, value->symbols, revision);
}

struct facts_backup facts_back_up(const struct facts *facts)
{
    size_t size = facts->list.count * sizeof(struct fact);
    return (struct facts_backup){arena_copy(facts->pool->arena, facts->list.items, size),
                                 facts->list.count, facts->revision};
}

void facts_roll_back(struct facts *facts, const struct facts_backup *backup)
{
    if (facts->revision != backup->revision && backup->count)
        memcpy(facts->list.items, backup->items, backup->count * sizeof(struct fact));
    facts->list.count = backup->count;
    facts->revision = backup->revision;
}
