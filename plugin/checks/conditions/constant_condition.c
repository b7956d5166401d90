/*
 * constant-condition: a test that has one outcome by accident. Most settled tests are meant, so
 * one is reported only where it has the shape of a known slip. The stages, cheapest first: find
 * what settles a branch, match a shape in the IR, rule out configuration in the source text, and
 * ask constant propagation whether the test can run at all.
 */
#include "checks/conditions/constant_condition.h"

#include "dataflow/constants/constants.h"

enum {
    LONGEST_LOOP_CONDITION = 4, /* in blocks */
    STEPS_PER_INSTRUCTION = 64,
};

/* The header of the loop whose condition the block may be part of, or IR_NONE. */
static uint32_t header_before(const struct ir_function *function, uint32_t block)
{
    if (!(function->flags & FUNCTION_HAS_LOOP))
        return IR_NONE;
    for (unsigned steps = 0; steps < LONGEST_LOOP_CONDITION; steps++) {
        uint32_t count = function->blocks[block].predecessor_count;
        if (count == 1) {
            block = ir_predecessor(function, block, 0)->from;
            continue;
        }
        for (uint32_t nth = 0; nth < count; nth++)
            if (ir_is_back_edge(function, ir_predecessor(function, block, nth)))
                return block;
        break;
    }
    return IR_NONE;
}

static bool can_run(struct settled_test *test)
{
    struct condition_search *search = test->search;
    if (!search->constants)
        search->constants = constants_solve(&search->checker->context, test->function);
    return cursor_enter(&search->constants->cursor, test->block);
}

static bool is_accident(struct settled_test *test)
{
    uint32_t header = header_before(test->function, test->block);
    if (header != IR_NONE) {
        /* What is open on the first arrival is open for good. */
        if (!find_origins(test, header))
            return false;
        if (skips_loop(test, header))
            return true;
    }
    return find_origins(test, IR_NONE) &&
           (repeats_earlier_test(test) || tests_wrong_variable(test) || tests_unset_flag(test) ||
            is_shadowed(test) || follows_dropped_result(test));
}

static void examine(struct condition_search *search, uint32_t block, struct comparison comparison)
{
    const struct ir_function *function = search->function;
    if (!search->visits) {
        search->visits = ARENA_NEW(search->arena, uint32_t, function->block_count);
        search->pending = ARENA_RAW(search->arena, uint32_t, function->block_count);
    }
    struct settled_test test = {.search = search,
                                .function = function,
                                .block = block,
                                .branch = ir_last_instr(function, block),
                                .comparison = comparison};
    if (is_accident(&test) && (!test.doubt || search->checker->settings.strict) &&
        !may_be_configured(&test) && can_run(&test))
        report_settled_test(&test);
}

static bool may_be_settled(const struct ir_function *function, uint32_t var, bool was_tested)
{
    const struct ir_var *info = &function->vars[var];
    if (info->definition_count == 1 && assigns_constant(&function->instrs[info->definition]))
        return !(info->flags & VAR_CONST);
    return was_tested || info->definition_count > 1;
}

void check_constant_conditions(struct checker *checker, const struct ir_function *function)
{
    if (!ir_has_op(function, IR_BRANCH))
        return;
    struct condition_search search = {.checker = checker,
                                      .host = checker->context.unit->host,
                                      .function = function,
                                      .arena = &checker->context.scratch,
                                      .steps_left =
                                          (int64_t)function->instr_count * STEPS_PER_INSTRUCTION};
    uint64_t *is_tested = bits_new(search.arena, function->var_count);
    for (uint32_t rank = 0; rank < function->order_count && search.steps_left > 0; rank++) {
        uint32_t block = function->order[rank];
        struct comparison comparison;
        if (function->blocks[block].successor_count == 2 &&
            read_comparison(function, block, &comparison) &&
            may_be_settled(function, comparison.var, !bits_add(is_tested, comparison.var)))
            examine(&search, block, comparison);
    }
    if (search.steps_left <= 0)
        checker_note_limit(checker, function, "some conditions are not checked");
}
