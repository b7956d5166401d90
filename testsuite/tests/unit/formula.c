/* The solver against brute force on narrow types, and on wide cases whose answer is known. */
#include "symbolic/solver/formula.h"

#include <stdio.h>

#include "graphs.h"
#include "unit.h"

enum {
    ROUNDS = 3000,
    VALUES = 9,
    BUDGET = 1500000,
};

static const struct ir_scalar i32 = {SCALAR_SIGNED, 32, 0}, u32 = {SCALAR_UNSIGNED, 32, 0};
static const struct ir_scalar narrow_types[] = {
    {SCALAR_SIGNED, 4, 0}, {SCALAR_UNSIGNED, 4, 0}, {SCALAR_SIGNED, 6, 0}, {SCALAR_UNSIGNED, 6, 0}};

static struct workshop shop;
static struct value_pool pool;
static struct formula formula;

static void start(uint64_t seed)
{
    workshop_open(&shop, seed);
    pool = (struct value_pool){.arena = &shop.arena, .is_for_trace = true};
    formula = (struct formula){.arena = pool.arena};
}

static const struct value *unknown(struct ir_scalar type)
{
    return value_symbol(&pool, (struct symbol_spec){.type = type});
}

static const struct value *with(const struct value *a, unsigned op, int64_t number)
{
    return value_operation(&pool, (struct operation){op, 0, a->type, a->type}, false, a,
                           value_constant(&pool, a->type, number));
}

static void relate(const struct value *a, unsigned relation, const struct value *b)
{
    CHECK(formula_require(&formula, (struct fact){.a = a, .b = b, .relation = relation}, a));
}

static void require(const struct value *a, unsigned relation, int64_t number)
{
    relate(a, relation, value_constant(&pool, a->type, number));
}

static enum solvability solve(void)
{
    int64_t budget = BUDGET;
    return formula_solve(&formula, &budget);
}

struct inputs {
    const struct value *x;
    int64_t numbers[2];
    bool shifts_too_far;
};

static bool compute(const struct value *value, struct inputs *inputs, int64_t *result)
{
    if (value->kind != VALUE_OPERATION) {
        *result =
            value->kind == VALUE_CONSTANT ? value->number : inputs->numbers[value != inputs->x];
        return true;
    }
    int64_t a = 0, b = 0;
    if (!compute(value->a, inputs, &a) || (value->b && !compute(value->b, inputs, &b)))
        return false;
    enum fold_status status = scalar_fold(value_operator(value), a, b, result);
    inputs->shifts_too_far |=
        status == FOLD_UNKNOWN && (value->op == IR_SHIFT_LEFT || value->op == IR_SHIFT_RIGHT);
    return status == FOLD_EXACT || (status == FOLD_OVERFLOW && value->wraps);
}

static bool all_hold(struct inputs *inputs)
{
    ARRAY_EACH (requirement, formula.requirements) {
        const struct fact *fact = &requirement->fact;
        int64_t a = 0, b = 0;
        if (!compute(fact->a, inputs, &a) || (fact->b && !compute(fact->b, inputs, &b)) ||
            !(fact->b ? scalar_compare(fact->a->type, a, b) & fact->relation
                      : range_contains(fact->a->type, fact->range, a)))
            return false;
    }
    return true;
}

static int64_t any_number(struct ir_scalar type)
{
    return scalar_wrap(type, draw(&shop, 64));
}

static const struct value *any_operand(const struct value *const *values, uint32_t count,
                                       struct ir_scalar type)
{
    return draw(&shop, 3) ? value_converted(&pool, values[draw(&shop, count)], type)
                          : value_constant(&pool, type, any_number(type));
}

static void draw_formula(const struct value **values)
{
    for (uint32_t count = 2; count < VALUES; count++) {
        struct ir_scalar type = narrow_types[draw(&shop, COUNT_OF(narrow_types))];
        unsigned op = IR_NEGATE + draw(&shop, IR_COMPARE - IR_NEGATE + 1);
        const struct value *a = value_converted(&pool, values[draw(&shop, count)], type);
        const struct value *b = op_is_unary(op) ? NULL : any_operand(values, count, type);
        struct operation operation = {op, op == IR_COMPARE ? 1 + draw(&shop, 6) : 0, type, type};
        const struct value *made =
            a ? value_operation(&pool, operation, draw(&shop, 2), a, b) : NULL;
        values[count] = made && made->depth < 9 ? made : values[0];
    }
    for (uint32_t count = 1 + draw(&shop, 4); count; count--) {
        const struct value *a = values[draw(&shop, VALUES)];
        struct range_set range =
            range_related(pool.arena, a->type, 1 + draw(&shop, 6), any_number(a->type));
        if (draw(&shop, 3))
            relate(a, 1 + draw(&shop, 6), any_operand(values, VALUES, a->type));
        else
            formula_require(&formula, (struct fact){.a = a, .range = range}, NULL);
    }
}

static int64_t solved_number(const struct value *value)
{
    const struct term *term = formula_term(&formula, value);
    return term ? term->number : 0;
}

TEST(it_agrees_with_trying_every_input)
{
    unsigned counts[3] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        start(round + 1);
        const struct value *values[VALUES] = {unknown(narrow_types[0]), unknown(narrow_types[1])};
        draw_formula(values);
        struct inputs inputs = {.x = values[0]};
        bool has_solution = false;
        for (int both = 0; both < 256 && !has_solution; both++) {
            inputs.numbers[0] = both / 16 - 8;
            inputs.numbers[1] = both % 16;
            has_solution = all_hold(&inputs);
        }
        enum solvability status = solve();
        counts[status]++;
        inputs.numbers[0] = solved_number(values[0]);
        inputs.numbers[1] = solved_number(values[1]);
        bool holds = all_hold(&inputs);
        if (!CHECK(status == SOLVABLE ? holds : status == SOLVER_GAVE_UP || !has_solution))
            printf("round %d\n", round);
        workshop_close(&shop);
    }
    CHECK(counts[SOLVABLE] > ROUNDS / 4 && counts[UNSOLVABLE] > ROUNDS / 4);
    /* Only a shift by too much leaves it undecided. */
    CHECK(counts[SOLVER_GAVE_UP] < ROUNDS / 10);
}

TEST(it_prefers_numbers_near_zero)
{
    start(1);
    const struct value *x = unknown(i32), *y = unknown(i32), *flags = unknown(u32);
    require(x, REL_LT, -3);
    require(with(y, IR_REMAINDER, 7), REL_EQ, 3);
    require(y, REL_GT, 100);
    require(with(flags, IR_AND, 0x30), REL_NE, 0);
    CHECK_EQUAL(solve(), SOLVABLE);
    CHECK_EQUAL(solved_number(x), -4);
    CHECK_EQUAL(solved_number(y), 101);
    CHECK_EQUAL(solved_number(flags), 0x10);
    workshop_close(&shop);
}

TEST(a_circle_of_orders_has_no_solution_and_takes_the_blame)
{
    start(1);
    const struct value *chain[5], *other = unknown(i32);
    for (int nth = 0; nth < 5; nth++)
        chain[nth] = unknown(wide_type);
    require(other, REL_GT, 2);
    for (int nth = 0; nth < 4; nth++)
        relate(chain[nth], REL_LT, chain[nth + 1]);
    CHECK_EQUAL(solve(), SOLVABLE);
    relate(chain[4], REL_LE, chain[0]);
    CHECK_EQUAL(solve(), UNSOLVABLE);
    ARRAY_EACH (requirement, formula.requirements)
        CHECK_EQUAL(formula_blames(&formula, requirement), requirement->cause != other);
    workshop_close(&shop);
}

TEST(a_solution_needs_no_signed_overflow)
{
    start(1);
    require(with(unknown(u32), IR_MULTIPLY, 3), REL_EQ, 7);
    CHECK_EQUAL(solve(), SOLVABLE);
    require(with(unknown(i32), IR_MULTIPLY, 3), REL_EQ, 7);
    CHECK_EQUAL(solve(), UNSOLVABLE);
    workshop_close(&shop);
}

TEST(it_gives_up_on_factoring)
{
    start(1);
    const struct value *x = unknown(wide_type), *y = unknown(wide_type);
    struct operation times = {IR_MULTIPLY, 0, wide_type, wide_type};
    require(value_operation(&pool, times, false, x, y), REL_EQ, INT64_C(2147483647) * 1000000007);
    require(x, REL_GT, 1);
    require(y, REL_GT, 1);
    CHECK_EQUAL(solve(), SOLVER_GAVE_UP);
    workshop_close(&shop);
}
