/* Sets of integers, against a bit for each value of a narrow type. */
#include "symbolic/domain/range_set.h"
#include "graphs.h"
#include "support/array.h"
#include "unit.h"

enum {
    ROUNDS = 3000
};

static const struct ir_scalar types[] = {
    {SCALAR_UNSIGNED, 1, 0}, {SCALAR_SIGNED, 3, 0},   {SCALAR_UNSIGNED, 3, 0},
    {SCALAR_SIGNED, 6, 0},   {SCALAR_UNSIGNED, 6, 0},
};

struct sample {
    struct ir_scalar type;
    struct range_set set;
    uint64_t members; /* by bit pattern */
};

static uint64_t member(struct ir_scalar type, int64_t value)
{
    return UINT64_C(1) << ((uint64_t)value & low_bits(type.bits)) % 64;
}

static struct sample draw_set(struct workshop *shop, struct ir_scalar type)
{
    struct sample sample = {.type = type};
    uint32_t count = draw(shop, 5), size = 1U << type.bits;
    struct interval *items = ARENA_RAW(&shop->arena, struct interval, count);
    for (uint32_t nth = 0; nth < count; nth++) {
        uint32_t low = draw(shop, size), high = low + draw(shop, size - low) / (1 + nth);
        items[nth] = (struct interval){low, high};
        sample.members |= low_bits(high + 1) & ~low_bits(low);
    }
    sample.set = range_of_intervals(items, count);
    return sample;
}

/* Equal sets must be spelled alike, so the intervals must be sorted and must not touch. */
static bool holds_exactly(struct ir_scalar type, struct range_set set, uint64_t members)
{
    for (uint32_t nth = 0; nth < set.count; nth++)
        if (set.items[nth].high > low_bits(type.bits) ||
            (nth && set.items[nth].low <= set.items[nth - 1].high + 1))
            return false;
    for (int64_t value = scalar_min(type); value <= scalar_max(type); value++)
        if (range_contains(type, set, value) != ((members & member(type, value)) != 0))
            return false;
    return true;
}

static void for_random_sets(bool (*holds)(struct workshop *shop, struct sample a))
{
    struct workshop shop;
    workshop_open(&shop, 1);
    for (unsigned round = 0; round < ROUNDS; round++)
        if (!CHECK(holds(&shop, draw_set(&shop, types[round % COUNT_OF(types)]))))
            break;
    workshop_close(&shop);
}

static bool set_algebra_holds(struct workshop *shop, struct sample a)
{
    struct sample b = draw_set(shop, a.type);
    return holds_exactly(a.type, a.set, a.members) &&
           holds_exactly(a.type, range_complement(&shop->arena, a.type, a.set), ~a.members) &&
           holds_exactly(a.type, range_intersection(&shop->arena, a.set, b.set),
                         a.members & b.members) &&
           range_equals(a.set, b.set) == (a.members == b.members) &&
           (range_hash(a.set) == range_hash(b.set)) == (a.members == b.members);
}

TEST(union_intersection_and_complement_are_exact)
{
    for_random_sets(set_algebra_holds);
}

static bool arithmetic_holds(struct workshop *shop, struct sample a)
{
    int64_t addend = (int64_t)draw(shop, 200) - 100;
    struct ir_scalar other = types[draw(shop, COUNT_OF(types))];
    uint64_t sums = 0, negations = 0, casts = 0;
    for (int64_t value = scalar_min(a.type); value <= scalar_max(a.type); value++) {
        if (!(a.members & member(a.type, value)))
            continue;
        sums |= member(a.type, value + addend);
        negations |= member(a.type, -value);
        casts |= member(other, value);
    }
    return holds_exactly(a.type, range_plus(&shop->arena, a.type, a.set, addend), sums) &&
           holds_exactly(a.type, range_negated(&shop->arena, a.type, a.set), negations) &&
           holds_exactly(other, range_converted(&shop->arena, a.set, a.type, other), casts);
}

TEST(sums_negations_and_casts_are_exact)
{
    for_random_sets(arithmetic_holds);
}

static bool measures_hold(struct workshop *shop, struct sample a)
{
    int64_t least = scalar_min(a.type), most = scalar_max(a.type);
    if (!a.members)
        return range_has_at_most(a.set, 0);
    while (!(a.members & member(a.type, least)))
        least++;
    while (!(a.members & member(a.type, most)))
        most--;
    uint32_t size = (uint32_t)__builtin_popcountll(a.members), limit = size - draw(shop, 2);
    return range_min(a.type, a.set) == least && range_max(a.type, a.set) == most &&
           range_is_single(a.set) == (size == 1) &&
           range_has_at_most(a.set, limit) == (size <= limit);
}

TEST(ends_and_sizes_follow_the_order_of_the_type)
{
    for_random_sets(measures_hold);
}

static bool relation_holds(struct workshop *shop, struct sample a)
{
    unsigned relation = 1 + draw(shop, REL_ANY - 1);
    int64_t bound = scalar_wrap(a.type, draw(shop, 64));
    uint64_t related = 0;
    for (int64_t value = scalar_min(a.type); value <= scalar_max(a.type); value++)
        related |= scalar_compare(a.type, value, bound) & relation ? member(a.type, value) : 0;
    return holds_exactly(a.type, range_related(&shop->arena, a.type, relation, bound), related);
}

TEST(each_relation_gives_its_values)
{
    for_random_sets(relation_holds);
}

TEST(the_widest_types_wrap_at_their_ends)
{
    const struct ir_scalar i64 = {SCALAR_SIGNED, 64, 0}, u64 = {SCALAR_UNSIGNED, 64, 0};
    struct arena arena = {0};
    struct range_set all = range_full(&arena, i64), top = range_related(&arena, u64, REL_GE, -2);
    CHECK_EQUAL(range_min(i64, all), INT64_MIN);
    CHECK_EQUAL(range_max(i64, all), INT64_MAX);
    CHECK(!range_has_at_most(all, UINT64_MAX));
    CHECK(range_equals(range_plus(&arena, i64, all, 5), all));
    CHECK_EQUAL(range_complement(&arena, u64, all).count, 0);
    CHECK_EQUAL(range_related(&arena, i64, REL_GT, INT64_MAX).count, 0);
    CHECK(range_equals(range_plus(&arena, u64, top, 1), range_between(&arena, i64, -1, 0)));
    arena_release(&arena);
}
