/* The solver on all four kinds of bit-vector problem, against slower ways to the same answer. */
#include "dataflow/solver/genkill.h"
#include "unit.h"
#include "walk.h"

enum {
    SEEDS = 1200,
    BIT_COUNT = 150,
    WORDS = 3
};

struct set {
    uint64_t words[WORDS];
};

struct trial {
    struct workshop shop;
    const struct ir_function *function;
    struct genkill_problem problem;
    struct set gen[MOST_BLOCKS], kill[MOST_BLOCKS];
    const struct genkill *sets;
};

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    const struct trial *trial = analysis;
    BITS_EACH (bit, trial->kill[block].words, BIT_COUNT)
        genkill_kill(sets, bit);
    BITS_EACH (bit, trial->gen[block].words, BIT_COUNT)
        genkill_gen(sets, bit);
}

/* The seed's low bits choose the direction and the confluence. */
static void open_trial(struct trial *trial, uint32_t seed, enum graph_shape shape,
                       uint32_t most_blocks)
{
    *trial = (struct trial){.problem = {seed & 1, seed >> 1 & 1, describe}};
    struct workshop *shop = &trial->shop;
    workshop_open(shop, seed);
    struct sketch sketch = random_sketch(shop, shape, most_blocks);
    trial->function = function_of_sketch(shop, &sketch);
    for (uint32_t block = 0; block < sketch.block_count; block++) {
        for (uint32_t left = draw(shop, 40); left > 0; left--) {
            bits_set(trial->gen[block].words, draw(shop, BIT_COUNT));
            bits_set(trial->kill[block].words, draw(shop, BIT_COUNT));
        }
    }
    trial->sets = genkill_solve(&shop->arena, trial->function, &trial->problem, trial, BIT_COUNT);
}

static struct set through(const struct trial *trial, uint32_t block, struct set set)
{
    for (unsigned word = 0; word < WORDS; word++)
        set.words[word] =
            trial->gen[block].words[word] | (set.words[word] & ~trial->kill[block].words[word]);
    return set;
}

static bool meet(const struct trial *trial, struct set *into, struct set from)
{
    return (trial->problem.confluence == MAY ? bits_unite : bits_intersect)(into->words, from.words,
                                                                            WORDS);
}

static bool is_boundary(const struct trial *trial, uint32_t block)
{
    return trial->problem.direction == FORWARD ? block == IR_ENTRY
                                               : !trial->function->blocks[block].successor_count;
}

static void start_at_top(const struct trial *trial, struct set *before)
{
    memset(before, 0, MOST_BLOCKS * sizeof *before);
    EACH_REACHABLE_BLOCK (block, trial->function)
        for (uint32_t bit = 0; bit < BIT_COUNT; bit++)
            if (trial->problem.confluence == MUST && !is_boundary(trial, block))
                bits_set(before[block].words, bit);
}

/* An edge as the facts flow along it. False if the entry does not reach it. */
static bool flow_of(const struct trial *trial, uint32_t number, uint32_t *from, uint32_t *to)
{
    const struct ir_edge *edge = &trial->function->edges[number];
    *from = trial->problem.direction == FORWARD ? edge->from : edge->to;
    *to = trial->problem.direction == FORWARD ? edge->to : edge->from;
    return trial->function->blocks[edge->from].rank != IR_NONE;
}

static void round_robin(const struct trial *trial, struct set *before)
{
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t edge = 0, from, to; edge < trial->function->edge_count; edge++)
            if (flow_of(trial, edge, &from, &to))
                changed |= meet(trial, &before[to], through(trial, from, before[from]));
    }
}

static void follow_all_paths(const struct trial *trial, uint32_t block, struct set set,
                             struct set *before)
{
    meet(trial, &before[block], set);
    for (uint32_t edge = 0, from, to; edge < trial->function->edge_count; edge++)
        if (flow_of(trial, edge, &from, &to) && from == block)
            follow_all_paths(trial, to, through(trial, block, set), before);
}

static void compare_and_close(struct trial *trial, const struct set *before)
{
    for (uint32_t block = 0; block < trial->function->block_count; block++) {
        const uint64_t *solved = genkill_before(trial->sets, block);
        if (trial->function->blocks[block].rank == IR_NONE)
            CHECK(!solved);
        else
            CHECK(solved && memcmp(solved, &before[block], sizeof *before) == 0);
    }
    workshop_close(&trial->shop);
}

TEST(agrees_with_round_robin_on_any_graph)
{
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct trial trial;
        struct set before[MOST_BLOCKS];
        open_trial(&trial, seed, seed % SHAPE_COUNT, MOST_BLOCKS);
        start_at_top(&trial, before);
        round_robin(&trial, before);
        compare_and_close(&trial, before);
    }
}

TEST(agrees_with_the_meet_over_all_paths_on_acyclic_graphs)
{
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct trial trial;
        struct set before[MOST_BLOCKS];
        open_trial(&trial, seed, ACYCLIC, 14);
        start_at_top(&trial, before);
        EACH_REACHABLE_BLOCK (block, trial.function)
            if (is_boundary(&trial, block))
                follow_all_paths(&trial, block, (struct set){0}, before);
        compare_and_close(&trial, before);
    }
}

static uint32_t most_back_edges_from(const struct ir_function *function, uint32_t block,
                                     uint32_t visited)
{
    uint32_t most = 0;
    visited |= 1U << block;
    IR_EACH_SUCCESSOR (edge, function, block) {
        if (visited >> edge->to & 1)
            continue;
        uint32_t count =
            ir_is_back_edge(function, edge) + most_back_edges_from(function, edge->to, visited);
        most = count > most ? count : most;
    }
    return most;
}

/* d is the most back edges on a path without a cycle. */
TEST(settles_within_d_plus_2_passes_on_reducible_graphs)
{
    uint32_t deepest = 0, at_the_bound = 0;
    for (uint32_t seed = 0; seed < 4 * SEEDS; seed++) {
        struct trial trial;
        open_trial(&trial, seed, REDUCIBLE, 18);
        uint32_t d = 0;
        EACH_REACHABLE_BLOCK (block, trial.function) {
            uint32_t count = most_back_edges_from(trial.function, block, 0);
            d = count > d ? count : d;
        }
        uint32_t passes = trial.sets->solution.work.passes;
        CHECK(passes <= d + 2);
        at_the_bound += passes == d + 2;
        deepest = d > deepest ? d : deepest;
        workshop_close(&trial.shop);
    }
    CHECK(deepest >= 3);
    CHECK(at_the_bound > 0);
}

static struct set set_of_digits(const char *digits)
{
    struct set set = {0};
    for (uint32_t bit = 0; digits[bit]; bit++)
        if (digits[bit] == '1')
            bits_set(set.words, bit);
    return set;
}

TEST(reaching_definitions_of_a_known_loop)
{
    enum {
        B1 = 2,
        B2,
        B3,
        B4
    };
    static const struct {
        const char *gen, *kill, *in, *out;
    } rows[] = {
        [B1] = {"1110000", "0001111", "0000000", "1110000"},
        [B2] = {"0001100", "1100001", "1110111", "0011110"},
        [B3] = {"0000010", "0010000", "0011110", "0001110"},
        [B4] = {"0000001", "1001000", "0011110", "0010111"},
    };
    static const struct sketch sketch = {B4 + 1,
                                         {[IR_ENTRY] = 1 << B1,
                                          [B1] = 1 << B2,
                                          [B2] = 1 << B3 | 1 << B4,
                                          [B3] = 1 << B4,
                                          [B4] = 1 << B2}};
    struct trial trial = {.problem = {FORWARD, MAY, describe}};
    workshop_open(&trial.shop, 0);
    for (uint32_t block = B1; block <= B4; block++) {
        trial.gen[block] = set_of_digits(rows[block].gen);
        trial.kill[block] = set_of_digits(rows[block].kill);
    }
    const struct genkill *sets = genkill_solve(
        &trial.shop.arena, function_of_sketch(&trial.shop, &sketch), &trial.problem, &trial, 7);
    for (uint32_t block = B1; block <= B4; block++) {
        uint64_t fact = *genkill_before(sets, block);
        CHECK_EQUAL(fact, set_of_digits(rows[block].in).words[0]);
        genkill_apply(sets, block, &fact);
        CHECK_EQUAL(fact, set_of_digits(rows[block].out).words[0]);
    }
    workshop_close(&trial.shop);
}

static void kill_a_range(void *analysis, uint32_t block, struct genkill *sets)
{
    const uint32_t *range = analysis;
    (void)block;
    for (uint32_t bit = 0; bit < BIT_COUNT; bit++)
        genkill_gen(sets, bit);
    genkill_kill_range(sets, range[0], range[1]);
}

TEST(a_killed_range_may_start_and_end_anywhere)
{
    static const struct genkill_problem problem = {FORWARD, MAY, kill_a_range, NULL};
    struct workshop shop;
    workshop_open(&shop, 0);
    const struct ir_function *function =
        function_of_sketch(&shop, &(struct sketch){2, {1 << IR_EXIT}});
    for (uint32_t first = 0; first < BIT_COUNT;
         first += first % 64 < 2 || first % 64 > 61 ? 1 : 10) {
        for (uint32_t end = first; end <= BIT_COUNT; end++) {
            uint32_t range[] = {first, end};
            const uint64_t *left = genkill_before(
                genkill_solve(&shop.arena, function, &problem, range, BIT_COUNT), IR_EXIT);
            for (uint32_t bit = 0; bit < BIT_COUNT; bit++)
                CHECK_EQUAL(bits_test(left, bit), bit < first || bit >= end);
        }
    }
    workshop_close(&shop);
}

enum {
    WIDE_BITS = 40 * WORD_BITS
};

/* The entry sets four words in five, and the next block kills the range. */
static void kill_a_long_range(void *analysis, uint32_t block, struct genkill *sets)
{
    const uint32_t *range = analysis;
    for (uint32_t bit = 0; block == IR_ENTRY && bit < WIDE_BITS; bit++)
        if (bit / WORD_BITS % 5)
            genkill_gen(sets, bit);
    if (block > IR_EXIT)
        genkill_kill_range(sets, range[0], range[1]);
}

TEST(a_row_of_equal_words_is_kept_once)
{
    static const struct genkill_problem problem = {FORWARD, MAY, kill_a_long_range, NULL};
    struct workshop shop;
    workshop_open(&shop, 0);
    const struct ir_function *function =
        function_of_sketch(&shop, &(struct sketch){3, {1 << 2, 0, 1 << IR_EXIT}});
    for (uint32_t first = 0; first < 3 * WORD_BITS; first += 16) {
        uint32_t range[] = {first, WIDE_BITS - 2 * first};
        const struct genkill *sets =
            genkill_solve(&shop.arena, function, &problem, range, WIDE_BITS);
        CHECK(sets->runs[2].count <= 3);
        for (uint32_t bit = 0; bit < WIDE_BITS; bit++)
            CHECK_EQUAL(bits_test(genkill_before(sets, IR_EXIT), bit),
                        bit / WORD_BITS % 5 && (bit < range[0] || bit >= range[1]));
    }
    workshop_close(&shop);
}

static void count_block(void *analysis, uint32_t block, void *fact)
{
    (void)analysis;
    (void)block;
    ++*(uint64_t *)fact;
}

static bool refuse_false_edges(void *analysis, const struct ir_edge *edge, void *fact)
{
    (void)analysis;
    (void)fact;
    return edge->kind != EDGE_IF_FALSE;
}

static bool keep_least(void *analysis, const struct ir_edge *edge, void *into, const void *from)
{
    (void)analysis;
    (void)edge;
    bool is_less = *(const uint64_t *)from < *(uint64_t *)into;
    if (is_less)
        *(uint64_t *)into = *(const uint64_t *)from;
    return is_less;
}

TEST(another_lattice_with_edges_that_cannot_be_taken)
{
    static const struct problem distance = {
        .transfer = count_block, .cross = refuse_false_edges, .join = keep_least};
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        struct workshop shop;
        workshop_open(&shop, seed);
        struct sketch sketch = random_sketch(&shop, TANGLED, MOST_BLOCKS);
        const struct ir_function *function = function_of_sketch(&shop, &sketch);
        struct solution solution = solve(&shop.arena, function, &distance, NULL, sizeof(uint64_t));
        uint32_t seen = 0, frontier = 1U << IR_ENTRY;
        for (uint64_t steps = 0; frontier; steps++) {
            uint32_t next = 0;
            EACH_REACHABLE_BLOCK (block, function) {
                if (!(frontier >> block & 1))
                    continue;
                const uint64_t *solved = solution_before(&solution, block);
                CHECK(solved && *solved == steps);
                IR_EACH_SUCCESSOR (edge, function, block)
                    next |= (uint32_t)(edge->kind != EDGE_IF_FALSE) << edge->to;
            }
            seen |= frontier;
            frontier = next & ~seen;
        }
        CHECK_EQUAL(solution.reached[0], seen);
        workshop_close(&shop);
    }
}
