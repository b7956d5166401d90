/* Facts never refute what has a model: random tests, each made to agree with chosen inputs. */
#include "symbolic/domain/facts.h"

#include <stdio.h>

#include "graphs.h"
#include "unit.h"

enum {
    ROUNDS = 20000,
    INPUTS = 3,
    TERMS = 14,
    ASSUMPTIONS = 10,
};

static const struct ir_scalar i32 = {SCALAR_SIGNED, 32, 0}, u32 = {SCALAR_UNSIGNED, 32, 0};
static const struct ir_scalar types[] = {
    {SCALAR_SIGNED, 4, 0},    {SCALAR_UNSIGNED, 4, 0}, {SCALAR_SIGNED, 10, 0},
    {SCALAR_UNSIGNED, 10, 0}, {SCALAR_SIGNED, 64, 0},  {SCALAR_UNSIGNED, 64, 0},
};

/* A symbolic value, and what it is for the chosen inputs. */
struct term {
    const struct value *value;
    int64_t number;
};

struct world {
    struct workshop shop;
    struct value_pool pool;
    struct facts facts;
    bool wraps;
    struct term terms[TERMS];
    uint32_t count;
};

static void start(struct world *world, uint64_t seed)
{
    *world = (struct world){.pool.is_for_trace = true};
    workshop_open(&world->shop, seed);
    world->pool.arena = &world->shop.arena;
    world->facts.pool = &world->pool;
}

static const struct value *symbol(struct world *world, struct ir_scalar type)
{
    return value_symbol(&world->pool, (struct symbol_spec){.type = type});
}

/* Mostly near zero or a limit, where the mistakes are. */
static int64_t draw_number(struct world *world, struct ir_scalar type)
{
    const uint64_t centres[] = {0, 0, (uint64_t)scalar_max(type), draw(&world->shop, 1024)};
    uint64_t centre = centres[draw(&world->shop, COUNT_OF(centres))];
    return scalar_wrap(type, centre + draw(&world->shop, 9) - 3);
}

static struct term constant(struct world *world, struct ir_scalar type, int64_t number)
{
    return (struct term){value_constant(&world->pool, type, number), number};
}

static struct term draw_term(struct world *world)
{
    return world->terms[draw(&world->shop, world->count)];
}

static struct term draw_partner(struct world *world, struct ir_scalar type)
{
    for (unsigned tries = draw(&world->shop, 4); tries; tries--) {
        struct term term = draw_term(world);
        if (term.value->type.kind == type.kind && term.value->type.bits == type.bits)
            return term;
    }
    return constant(world, type, draw_number(world, type));
}

/* Adds nothing if the operation is undefined for the chosen inputs. */
static void add_operation(struct world *world)
{
    struct term a = draw_term(world), b = draw_partner(world, a.value->type), result = {0};
    uint8_t op = (uint8_t)(IR_CONVERT + draw(&world->shop, IR_COMPARE));
    struct operation operation = {op, 0, a.value->type, a.value->type};
    if (op == IR_CONVERT || op == IR_COMPARE)
        operation.type = types[draw(&world->shop, COUNT_OF(types))];
    if (op == IR_COMPARE)
        operation.detail = (uint16_t)(1 + draw(&world->shop, REL_ANY - 1));
    enum fold_status status = scalar_fold(operation, a.number, b.number, &result.number);
    if (status == FOLD_UNKNOWN || (status == FOLD_OVERFLOW && !world->wraps))
        return;
    result.value = value_operation(&world->pool, operation, world->wraps, a.value,
                                   op_is_unary(op) ? NULL : b.value);
    if (result.value)
        world->terms[world->count++] = result;
}

static void draw_terms(struct world *world)
{
    struct ir_scalar type = types[draw(&world->shop, COUNT_OF(types))];
    while (world->count < INPUTS) {
        struct term input = {symbol(world, type), draw_number(world, type)};
        world->terms[world->count++] = input;
    }
    while (world->count < TERMS)
        add_operation(world);
}

static bool assume_a_truth(struct world *world)
{
    struct term a = draw_term(world), b = draw_partner(world, a.value->type);
    if (!draw(&world->shop, 3))
        b = constant(world, a.value->type,
                     scalar_wrap(a.value->type, (uint64_t)a.number + draw(&world->shop, 3) - 1));
    unsigned relation = scalar_compare(a.value->type, a.number, b.number);
    if (!(facts_compare(&world->facts, a.value, b.value) & relation))
        return false;
    return facts_assume(&world->facts, a.value, relation | 1U << draw(&world->shop, 3), b.value);
}

static bool keeps_its_model(struct world *world)
{
    draw_terms(world);
    for (unsigned nth = 0; nth < ASSUMPTIONS; nth++)
        if (!assume_a_truth(world))
            return false;
    for (const struct term *term = world->terms; term < world->terms + TERMS; term++)
        if (!range_contains(term->value->type, facts_range(&world->facts, term->value),
                            term->number))
            return false;
    return true;
}

TEST(true_assumptions_are_never_refuted)
{
    unsigned failures = 0;
    for (unsigned round = 1; round <= ROUNDS && failures < 5; round++) {
        struct world world;
        start(&world, round);
        world.wraps = round % 2;
        if (!CHECK(keeps_its_model(&world))) {
            printf("with seed %u\n", round);
            failures++;
        }
        workshop_close(&world.shop);
    }
}

static const struct value *apply(struct world *world, uint8_t op, const struct value *a,
                                 const struct value *b)
{
    return value_operation(&world->pool, (struct operation){op, 0, a->type, a->type}, false, a, b);
}

static const struct value *with(struct world *world, uint8_t op, const struct value *a, int64_t b)
{
    return apply(world, op, a, value_constant(&world->pool, a->type, b));
}

static bool assume(struct world *world, const struct value *a, unsigned relation, int64_t b)
{
    return facts_assume(&world->facts, a, relation, value_constant(&world->pool, a->type, b));
}

TEST(a_bound_passes_through_a_sum)
{
    struct world world;
    start(&world, 1);
    const struct value *x = symbol(&world, i32);
    CHECK(assume(&world, with(&world, IR_SUBTRACT, x, 4), REL_GT, 0));
    CHECK(assume(&world, x, REL_LE, 5));
    CHECK(!assume(&world, x, REL_NE, 5));
    workshop_close(&world.shop);
}

TEST(order_is_transitive)
{
    struct world world;
    start(&world, 1);
    const struct value *x = symbol(&world, i32), *y = symbol(&world, i32), *z = symbol(&world, i32);
    CHECK(facts_assume(&world.facts, x, REL_LT, y));
    CHECK(facts_assume(&world.facts, y, REL_LE, z));
    CHECK(!facts_assume(&world.facts, z, REL_LE, x));
    workshop_close(&world.shop);
}

TEST(a_difference_has_the_sign_of_the_order)
{
    struct world world;
    start(&world, 1);
    const struct value *x = symbol(&world, i32), *y = symbol(&world, i32);
    CHECK(assume(&world, apply(&world, IR_SUBTRACT, x, y), REL_GT, 0));
    CHECK_EQUAL(facts_compare(&world.facts, x, y), REL_GT);
    CHECK(!assume(&world, apply(&world, IR_SUBTRACT, y, x), REL_GE, 0));
    workshop_close(&world.shop);
}

TEST(masks_of_one_value_must_agree)
{
    struct world world;
    start(&world, 1);
    const struct value *x = symbol(&world, u32);
    CHECK(assume(&world, with(&world, IR_AND, x, 3), REL_NE, 0));
    CHECK(assume(&world, with(&world, IR_AND, x, 1), REL_EQ, 0));
    CHECK(!assume(&world, with(&world, IR_AND, with(&world, IR_SHIFT_RIGHT, x, 1), 1), REL_EQ, 0));
    workshop_close(&world.shop);
}
