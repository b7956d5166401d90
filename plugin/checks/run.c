#include "checks/run.h"

#include "checks/checker.h"
#include "infer/infer.h"
#include "symbolic/machine/engine.h"

static const struct {
    check_set serves;
    void (*run)(struct checker *checker, const struct ir_function *function);
} passes[] = {
    {1 << CHECK_DEAD_STORE, check_dead_stores},
    {1 << CHECK_REDUNDANT_EXPRESSION, check_redundant_expressions},
    {1 << CHECK_HOISTABLE_EXPRESSION, check_hoistable_expressions},
    {1 << CHECK_UNINITIALIZED | 1 << CHECK_MAYBE_UNINITIALIZED, check_uninitialized},
    {1 << CHECK_CONSTANT_CONDITION, check_constant_conditions},
    {1 << CHECK_DIV_BY_ZERO | 1 << CHECK_NULL_DEREFERENCE | 1 << CHECK_SHIFT_COUNT |
         1 << CHECK_ARRAY_BOUNDS | 1 << CHECK_OVERFLOW,
     check_bad_values},
    {1 << CHECK_LATE_NULL_CHECK | 1 << CHECK_DIV_BY_ZERO, check_late_tests},
};

static void check_function(void *visitor, struct dataflow *dataflow)
{
    struct checker *checker = visitor;
    const struct ir_function *function = dataflow->function;
    struct check_stats *stats = &checker->results->stats;
    if (checker->settings.stops_at_first && checker->results->list.findings.count)
        return;
    stats->functions++;
    stats->blocks += function->block_count;
    stats->instructions += function->instr_count;
    if (function->flags & FUNCTION_ARTIFICIAL) {
        stats->skipped[SKIP_GENERATED]++;
        return;
    }
    uint32_t earlier_limits = checker->results->limits.count;
    checker->dataflow = dataflow;
    engine_begin_function(checker->engine, function);
    struct arena_mark mark = arena_here(&checker->context.scratch);
    for (size_t nth = 0; nth < COUNT_OF(passes); nth++) {
        if (checker->settings.enabled & passes[nth].serves) {
            passes[nth].run(checker, function);
            arena_rewind(&checker->context.scratch, mark);
        }
    }
    if (checker->engine->function_budget < 0)
        checker_note_limit(checker, function, "some possible faults are not examined");
    stats->skipped[SKIP_TOO_LARGE] += checker->results->limits.count > earlier_limits;
}

void run_checks(const struct ir_unit *unit, struct check_settings settings,
                struct check_results *results)
{
    struct checker checker = {
        .context = {.unit = unit, .strict = settings.strict},
        .sources = {.arena = &checker.context.lasting, .charset = unit->host->input_charset()},
        .settings = settings,
        .results = results};
    struct path_engine engine = {.context = &checker.context};
    checker.engine = &engine;
    checker.texts.sources = &checker.sources;
    infer_unit(&checker.context, INFER_CALLED, check_function, &checker);
    if (check_in(settings.enabled, CHECK_MAYBE_UNINITIALIZED))
        check_members_never_set(&checker);
    results->stats.solver_visits += checker.context.solver_visits;
    results->stats.summaries = checker.context.summary_count;
    results->stats.searches = engine.searches;
    results->stats.search_steps = engine.steps;
    results->stats.searches_out_of_budget = engine.searches_out_of_budget;
    engine_release(&engine);
    context_release(&checker.context);
}

bool has_finding_in_text(const struct ir_unit *unit)
{
    struct check_results results = {0};
    struct checker checker = {
        .context.unit = unit,
        .sources = {.arena = &checker.context.lasting, .charset = unit->host->input_charset()},
        .results = &results};
    ARRAY_EACH (function, unit->functions) {
        if (!((*function)->flags & FUNCTION_ARTIFICIAL))
            check_written_conditions(&checker, *function);
        arena_rewind(&checker.context.scratch, (struct arena_mark){0});
    }
    context_release(&checker.context);
    arena_release(&results.list.arena);
    return results.list.findings.count != 0;
}
