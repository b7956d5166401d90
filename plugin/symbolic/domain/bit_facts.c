/*
 * Tests of masks and shifts of one value can contradict each other although each range looks
 * fine: `x & 3` is neither 0 nor has bit 0 nor bit 1. Few bits take part, so this tries them.
 */
#include "symbolic/domain/facts.h"

enum {
    MOST_VALUES_TRIED = 256,
    MOST_BITS_TRIED = 8,
};

/* The bits of the atom that the `wanted` bits of a value depend on. */
static uint64_t demanded_bits(const struct value *value, uint64_t wanted)
{
    for (; value != value->atom; value = value->a) {
        uint64_t operand = value->b ? (uint64_t)value->b->number : 0;
        uint64_t sign =
            scalar_is_signed(value->a->type) ? UINT64_C(1) << (value->a->type.bits - 1) : 0;
        wanted &= low_bits(value->type.bits);
        if (value->op == IR_AND)
            wanted &= operand;
        else if (value->op == IR_OR)
            wanted &= ~operand;
        else if (value->op == IR_CONVERT)
            wanted |= wanted & ~low_bits(value->a->type.bits) ? sign : 0;
        else if (value->op == IR_SHIFT_LEFT && operand < 64)
            wanted >>= operand;
        else if (value->op == IR_SHIFT_RIGHT && operand < 64)
            wanted =
                wanted << operand | (wanted & ~(low_bits(value->type.bits) >> operand) ? sign : 0);
        else if (value->op != IR_XOR && value->op != IR_NOT)
            wanted = UINT64_MAX;
    }
    return wanted & low_bits(value->type.bits);
}

static bool is_on_atom(const struct fact *fact, const struct value *atom)
{
    return !fact->b && fact->a != atom && fact->a->atom == atom;
}

/* Checks the facts that depend on no bits outside `known`. */
static bool allows(const struct facts *facts, const struct value *atom, uint64_t pattern,
                   uint64_t known)
{
    int64_t result = 0;
    ARRAY_EACH (fact, facts->list)
        if (is_on_atom(fact, atom) &&
            (known == UINT64_MAX || !(demanded_bits(fact->a, UINT64_MAX) & ~known)) &&
            value_evaluate(fact->a, scalar_wrap(atom->type, pattern), &result) &&
            !range_contains(fact->a->type, fact->range, result))
            return false;
    return true;
}

static bool allows_a_member(const struct facts *facts, const struct value *atom,
                            struct range_set set)
{
    for (uint32_t nth = 0; nth < set.count; nth++)
        for (uint64_t step = 0; step <= set.items[nth].high - set.items[nth].low; step++)
            if (allows(facts, atom, set.items[nth].low + step, UINT64_MAX))
                return true;
    return false;
}

/* A fact `x & mask == k` fixes the bits of the mask. */
static bool collect_fixed_bits(const struct facts *facts, const struct value *atom, uint64_t *fixed,
                               uint64_t *ones)
{
    ARRAY_EACH (fact, facts->list) {
        if (!is_on_atom(fact, atom) || !value_is(fact->a, IR_AND) || !range_is_single(fact->range))
            continue;
        const struct value *masked = fact->a->a;
        if (masked != atom && !(value_is(masked, IR_CONVERT) && masked->a == atom))
            continue;
        uint64_t mask =
            (uint64_t)fact->a->b->number & low_bits(atom->type.bits) & low_bits(masked->type.bits);
        if ((*ones ^ fact->range.items[0].low) & mask & *fixed)
            return false;
        *fixed |= mask;
        *ones |= fact->range.items[0].low & mask;
    }
    return true;
}

bool facts_bits_agree(const struct facts *facts, const struct value *changed)
{
    const struct value *atom = changed->atom;
    uint64_t involved = changed == atom ? 0 : demanded_bits(changed, UINT64_MAX), fixed = 0,
             ones = 0;
    bool has_facts = false;
    for (unsigned sweep = 0; sweep < 2; sweep++)
        ARRAY_EACH (fact, facts->list) {
            uint64_t bits = is_on_atom(fact, atom) ? demanded_bits(fact->a, UINT64_MAX) : 0;
            has_facts |= bits != 0;
            if ((bits & involved) && bits != low_bits(atom->type.bits))
                involved |= bits;
        }
    if (!has_facts)
        return true;
    struct range_set members = facts_range(facts, atom);
    if (range_has_at_most(members, MOST_VALUES_TRIED) && __builtin_popcountll(involved) != 1)
        return allows_a_member(facts, atom, members);
    if (range_has_at_most(members, MOST_BITS_TRIED))
        return allows_a_member(facts, atom, members);
    if (!collect_fixed_bits(facts, atom, &fixed, &ones))
        return false;
    uint64_t open = involved & ~fixed, choice = 0;
    if (__builtin_popcountll(open) > MOST_BITS_TRIED)
        return true;
    do {
        if (allows(facts, atom, ones | choice, involved | fixed))
            return true;
        choice = (choice - open) & open;
    } while (choice);
    return false;
}
