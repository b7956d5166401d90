/* Loops that cannot be entered, and flags that a loop never sets. */
#include "checks/conditions/constant_condition.h"

/* REL_GT if the variable only counts up, REL_LT if it only counts down, and otherwise 0. */
static unsigned counting_direction(struct settled_test *test)
{
    uint32_t var = test->comparison.var;
    unsigned directions = 0;
    for (uint32_t block = 0; block < test->function->block_count; block++) {
        IR_EACH_INSTR (instr, test->function, block) {
            if (instr->dest != var || !block_is_dead(test, block))
                continue;
            struct ir_scalar as_signed = {SCALAR_SIGNED, instr->b.type.bits, 0};
            if (instr->op != IR_ADD || instr->b.kind != OPERAND_CONSTANT ||
                !ir_reads_register(instr, var))
                return 0;
            directions |= scalar_wrap(as_signed, (uint64_t)instr->b.value) < 0 ? REL_LT : REL_GT;
        }
    }
    return directions == REL_NE ? 0 : directions;
}

/* `i = 0; i > N; i++` is wrong whatever N is. An unsigned `i < N; i--` ends by wrapping. */
static bool counts_away_from_bound(struct settled_test *test)
{
    unsigned stays = comparison_along(&test->comparison, test->dead_edge);
    unsigned direction = counting_direction(test);
    bool may_wrap =
        direction == REL_LT && !scalar_is_signed(test->function->vars[test->comparison.var].type);
    return direction && !may_wrap && !(stays & relation_swapped(direction)) &&
           test->assignment_count == test->origins.count;
}

static bool never_comes_back(struct settled_test *test, uint32_t header)
{
    const struct ir_function *function = test->function;
    for (uint32_t nth = 0; nth < function->blocks[header].predecessor_count; nth++) {
        const struct ir_edge *edge = ir_predecessor(function, header, nth);
        if (ir_is_back_edge(function, edge) && edge != test->dead_edge &&
            !block_is_dead(test, edge->from))
            return false;
    }
    return true;
}

/* The `while` that ends a `do` loop does not. */
static bool heads_loop(const struct settled_test *test)
{
    const struct token_list *text = tokens_of(test);
    return token_is(text, test->statement.keyword, "for") ||
           (token_is(text, test->statement.keyword, "while") &&
            !token_is(text, test->statement.body.first, ";"));
}

static const struct loop_forest *loops_of(const struct settled_test *test)
{
    struct condition_search *search = test->search;
    if (!search->loops.innermost)
        search->loops = graph_loops(search->arena, test->function);
    return &search->loops;
}

const struct ir_edge *loop_entry(const struct settled_test *test)
{
    if (!(test->function->flags & FUNCTION_HAS_LOOP))
        return NULL;
    const struct ir_edge *edges =
        &test->function->edges[test->function->blocks[test->block].first_successor];
    bool first_leaves = edge_leaves_loop(loops_of(test), edges);
    return first_leaves == edge_leaves_loop(loops_of(test), edges + 1) ? NULL
                                                                       : edges + first_leaves;
}

bool skips_loop(struct settled_test *test, const struct ir_edge *entry)
{
    if (test->dead_edge != entry ||
        !never_comes_back(test, loops_of(test)->innermost[test->block]) || !read_statement(test) ||
        !heads_loop(test))
        return false;
    test->accident = ACCIDENT_UNENTERED_LOOP;
    return counts_away_from_bound(test) || constants_are_fixed(test);
}

/* The header of the outermost loop that an edge leaves, or IR_NONE. */
static uint32_t loop_left_by(const struct loop_forest *loops, const struct ir_edge *edge)
{
    uint32_t left = IR_NONE;
    for (uint32_t header = loops->innermost[edge->from];
         header != IR_NONE && !loop_contains(loops, header, edge->to);
         header = loops->parent[header])
        left = header;
    return left;
}

/* The header of the loop that ends just before the test, or IR_NONE. */
static uint32_t loop_before(const struct settled_test *test)
{
    const struct ir_function *function = test->function;
    uint32_t *blocks = test->search->pending, count = 1;
    blocks[0] = test->block;
    for (uint32_t next = 0; next < count; next++) {
        for (uint32_t nth = 0; nth < function->blocks[blocks[next]].predecessor_count; nth++) {
            const struct ir_edge *edge = ir_predecessor(function, blocks[next], nth);
            if (!lies_after_origin(test, edge->from))
                continue;
            uint32_t header = loop_left_by(loops_of(test), edge);
            if (header != IR_NONE)
                return header;
            if (edge->kind == EDGE_ALWAYS)
                blocks[count++] = edge->from;
        }
    }
    return IR_NONE;
}

struct loop_shape {
    uint32_t choices; /* its branches and switches */
    uint32_t exits;   /* the edges that leave it, other than by an exception */
    uint32_t exits_to_test;
    bool drops_status;
    bool feeds_live_arm; /* it assigns something that the arm which always runs reads */
};

static bool live_arm_reads(const struct settled_test *test, uint32_t var)
{
    IR_EACH_INSTR (instr, test->function, test->live_edge->to)
        if (ir_reads_register(instr, var))
            return true;
    return false;
}

static struct loop_shape survey_loop(const struct settled_test *test, uint32_t header)
{
    const struct ir_function *function = test->function;
    const struct loop_forest *loops = loops_of(test);
    struct loop_shape shape = {0};
    for (uint32_t block = 0; block < function->block_count; block++) {
        if (!loop_contains(loops, header, block))
            continue;
        IR_EACH_INSTR (instr, function, block) {
            shape.choices += instr->op == IR_BRANCH || instr->op == IR_SWITCH;
            shape.drops_status |= drops_result(instr) &&
                                  scalar_is_integer(instr->call->callee->result) &&
                                  !(instr->call->callee->flags & CALLEE_ROUTINE);
            shape.feeds_live_arm |= instr->dest != IR_NONE && live_arm_reads(test, instr->dest);
        }
        IR_EACH_SUCCESSOR (edge, function, block) {
            bool leaves = edge->kind != EDGE_THROW && !loop_contains(loops, header, edge->to);
            shape.exits += leaves;
            shape.exits_to_test += leaves && lies_after_origin(test, edge->to);
        }
    }
    return shape;
}

/* A switch for the author is tested wherever it matters; a flag, only once the loop has run. */
static bool is_tested_earlier(const struct settled_test *test)
{
    const struct ir_function *function = test->function;
    for (uint32_t rank = 0; rank < function->blocks[test->block].rank; rank++) {
        uint32_t block = function->order[rank];
        struct comparison other;
        if (!read_comparison(function, block, &other) || other.var != test->comparison.var)
            continue;
        bool ends_loop = false;
        IR_EACH_SUCCESSOR (edge, function, block)
            ends_loop |= edge_leaves_loop(loops_of(test), edge);
        if (!ends_loop)
            return true;
    }
    return false;
}

static bool has_dead_call(struct settled_test *test)
{
    for (uint32_t block = 0; block < test->function->block_count; block++)
        IR_EACH_INSTR (instr, test->function, block)
            if (instr->op == IR_CALL && block_is_dead(test, block))
                return true;
    return false;
}

/* `while (running) serve();` is meant. With a choice inside and work after it, it is not. */
static bool keeps_loop_going(struct settled_test *test)
{
    const struct loop_forest *loops = loops_of(test);
    if (!edge_leaves_loop(loops, test->dead_edge))
        return false;
    struct loop_shape shape = survey_loop(test, loops->innermost[test->block]);
    if (shape.choices <= 1)
        return false;
    /* Nobody writes `while (tries < 3)` for a loop that is to run for ever. */
    bool counts = test->comparison.relation != REL_EQ && test->comparison.relation != REL_NE;
    bool is_endless = shape.exits == 1 && has_dead_call(test);
    test->accident = is_endless ? ACCIDENT_ENDLESS_LOOP : ACCIDENT_STUCK_COUNTER;
    return (is_endless || counts) && read_statement(test) && heads_loop(test);
}

static bool looks_like_flag(struct settled_test *test, struct loop_shape shape)
{
    bool stops_at_match = shape.exits_to_test > 1, is_set_again = test->assignment_count > 1;
    bool ends_outer_loop = edge_leaves_loop(loops_of(test), test->live_edge);
    bool tells_of_no_match =
        test->statement.keyword && !first_dead_token(test) && !shape.feeds_live_arm;
    return stops_at_match || is_set_again || ends_outer_loop || tells_of_no_match ||
           handles_failure(test);
}

static bool follows_search(struct settled_test *test)
{
    uint32_t header = loop_before(test);
    if (header == IR_NONE || is_tested_earlier(test))
        return false;
    struct loop_shape shape = survey_loop(test, header);
    bool chooses = shape.choices > 1;
    if ((!chooses && !shape.drops_status) || !read_statement(test) || heads_loop(test))
        return false;
    test->accident = ACCIDENT_UNSET_FLAG;
    test->culprit = ir_last_instr(test->function, header);
    bool is_sure = chooses ? looks_like_flag(test, shape) : handles_failure(test);
    test->doubt = is_sure ? NULL : "the variable may be a switch that is meant to be edited";
    return true;
}

bool tests_unset_flag(struct settled_test *test)
{
    if (!(test->function->flags & FUNCTION_HAS_LOOP) ||
        test->comparison.bound.kind != OPERAND_CONSTANT ||
        !has_one_value(test->search, test->comparison.var))
        return false;
    return (keeps_loop_going(test) || follows_search(test)) && constants_are_fixed(test);
}
