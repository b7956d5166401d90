/*
 * constant-condition: a test that has one outcome by accident. Most settled tests are meant, so
 * one is reported only where it has the shape of a known slip. form/ has those that the front end
 * folds; the others are branches in the IR. The stages, cheapest first: find
 * what settles a branch, match a shape in the IR, rule out configuration in the source text, and
 * ask constant propagation whether the test can run at all.
 */
#include "checks/conditions/constant_condition.h"

#include "checks/conditions/form/form.h"
#include "dataflow/constants/constants.h"

enum {
    STEPS_PER_INSTRUCTION = 64,
};

static bool can_run(struct settled_test *test)
{
    struct condition_search *search = test->search;
    if (!search->constants)
        search->constants = constants_solve(&search->checker->context, test->function);
    return cursor_enter(&search->constants->cursor, test->block);
}

static bool is_accident(struct settled_test *test)
{
    const struct ir_edge *entry = loop_entry(test);
    if (entry) {
        /* What is open on the first arrival is open for good. */
        if (!find_origins(test, entry))
            return false;
        if (skips_loop(test, entry))
            return true;
    }
    return find_origins(test, NULL) &&
           (repeats_earlier_test(test) || tests_wrong_variable(test) || tests_unset_flag(test) ||
            is_shadowed(test) || follows_dropped_result(test) || tests_unchanged_local(test));
}

static void examine(struct condition_search *search, uint32_t block, struct comparison comparison)
{
    const struct ir_function *function = search->function;
    if (!search->visits) {
        uint32_t definition_count = search->chains->reaching->definitions.bit_count;
        search->visits = ARENA_NEW(search->arena, uint32_t, definition_count);
        search->pending =
            ARENA_RAW(search->arena, uint32_t, function->block_count + definition_count);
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
    if (info->definition_count == 1 &&
        constant_assigned(function, &function->instrs[info->definition]))
        return !(info->flags & VAR_CONST);
    return was_tested || info->definition_count > 1;
}

const struct function_text *check_written_conditions(struct checker *checker,
                                                     const struct ir_function *function)
{
    const struct function_text *text = function_text_read(
        &checker->context.scratch, &checker->sources, checker->context.unit->host, function);
    if (!text || !text->is_whole)
        return NULL;
    /* A function that a macro writes does not end in a brace of its own. */
    if (text->host->declarations && token_is(&text->tokens, text->tokens.all.count - 1, "}"))
        check_forms(checker, text);
    return text;
}

void check_constant_conditions(struct checker *checker, const struct ir_function *function)
{
    const struct function_text *text = check_written_conditions(checker, function);
    if (!text)
        return;
    if (!checker->dataflow->flow) {
        checker_note_limit(checker, function, "some conditions are not checked");
        return;
    }
    struct condition_search search = {.checker = checker,
                                      .text = text,
                                      .chains = checker->dataflow->chains,
                                      .host = checker->context.unit->host,
                                      .function = function,
                                      .arena = &checker->context.scratch,
                                      .steps_left =
                                          (int64_t)function->instr_count * STEPS_PER_INSTRUCTION};
    uint64_t *is_tested = bits_new(search.arena, function->var_count);
    for (uint32_t rank = 0; rank < function->order_count && search.steps_left > 0; rank++) {
        uint32_t block = function->order[rank];
        struct comparison comparison;
        if (function->blocks[block].successor_count != 2 ||
            !read_comparison(function, block, &comparison))
            continue;
        check_lost_sign(&search, block, &comparison);
        if (may_be_settled(function, comparison.var, !bits_add(is_tested, comparison.var)))
            examine(&search, block, comparison);
    }
    if (search.steps_left <= 0)
        checker_note_limit(checker, function, "some conditions are not checked");
}
