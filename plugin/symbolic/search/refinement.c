/* Tracks more after each trace that cannot run, so that exploration does not find it again. */
#include "symbolic/search/search.h"

enum {
    MOST_REFINEMENTS = 48
};

enum blame {
    BLAME_SOURCES,       /* what the step was computed from */
    BLAME_RELATED_TESTS, /* and the tests of the same values, under whatever name */
    BLAME_EVERYTHING,
};

static bool track_step(struct tracking *tracking, const struct step *step)
{
    const struct ir_instr *instr = step->instr;
    struct tracked_function *tracked = step->frame->tracked;
    if (step->kind == STEP_ARGUMENT) {
        bool added = track_operand(tracking, tracked, &instr->call->arguments[step->argument]);
        return (step->argument < step->callee->parameter_count &&
                bits_add(tracking_of(tracking, step->callee)->vars, step->argument)) ||
               added;
    }
    if (!instr)
        return false;
    bool reads_summary = instr->op == IR_CALL && (step->reads_arguments || instr->call->dispatch);
    bool added = reads_summary && track_summary(tracking, tracked, instr);
    return track_instr(tracking, tracked, instr) || added;
}

/* Adds the tests that may share a symbol with `symbols`, and yields all of theirs. */
static uint64_t add_tests_of(const struct trace *trace, uint64_t symbols, uint64_t *steps)
{
    for (uint32_t nth = trace->steps.count; nth-- > 0;) {
        const struct step *step = &trace->steps.items[nth];
        if (step->reads_arguments || (step->kind == STEP_EDGE && (step_symbols(step) & symbols))) {
            bits_set(steps, nth);
            symbols |= step_symbols(step);
        }
    }
    return symbols;
}

static bool track_conflict(struct tracking *tracking, const struct trace *trace, uint32_t conflict,
                           enum blame blame)
{
    uint32_t count = trace->steps.count;
    uint64_t *steps = trace_slice(tracking->arena, trace, conflict), symbols = 0;
    if (blame == BLAME_RELATED_TESTS) {
        BITS_EACH (nth, steps, count)
            symbols |= step_symbols(&trace->steps.items[nth]);
        add_tests_of(trace, add_tests_of(trace, symbols, steps), steps);
    }
    for (uint32_t nth = 0; blame == BLAME_EVERYTHING && nth < count; nth++)
        bits_set(steps, nth);
    bool added = false;
    trace_add_sources(trace, steps);
    BITS_EACH (nth, steps, count)
        added |= track_step(tracking, &trace->steps.items[nth]);
    return added;
}

/* Whether a step depends on arithmetic that a loop repeats. */
static bool depends_on_loop(struct search *search, const struct trace *trace, uint32_t conflict)
{
    const uint64_t *slice = trace_slice(&search->engine->context->scratch, trace, conflict);
    BITS_EACH (nth, slice, trace->steps.count) {
        const struct step *step = &trace->steps.items[nth];
        if (step->kind == STEP_INSTR && step->instr && step->instr->op > IR_CONVERT &&
            op_is_pure(step->instr->op) &&
            (step->frame->loop_depth ||
             engine_loops(search->engine, step->frame->function)->depth[step->block]))
            return true;
    }
    return false;
}

static bool learn_from(struct search *search, const struct trace *trace, uint32_t conflict)
{
    if (track_conflict(&search->tracking, trace, conflict, BLAME_SOURCES))
        return true;
    if (!search->mode.exact_iterations && depends_on_loop(search, trace, conflict)) {
        search->mode.exact_iterations = EXACT_ITERATIONS;
        return true;
    }
    return track_conflict(&search->tracking, trace, conflict, BLAME_RELATED_TESTS);
}

/* The conflict nearest the fault is the likeliest to be why the code is right. */
void search_refine(struct search *search, const struct trace *trace)
{
    bool has_learned = false;
    for (uint32_t nth = trace->steps.count; !has_learned && search->budget >= 0 && nth-- > 0;) {
        if (!trace->steps.items[nth].is_impossible)
            continue;
        has_learned = learn_from(search, trace, nth);
        search_spend(search, trace->steps.count / 8);
    }
    if (!has_learned && !search->mode.exact_iterations) {
        search->mode.exact_iterations = EXACT_ITERATIONS;
        has_learned = true;
    }
    has_learned = has_learned || (trace->steps.count &&
                                  track_conflict(&search->tracking, trace, 0, BLAME_EVERYTHING));
    if (!has_learned || ++search->refinements == MOST_REFINEMENTS)
        search->budget = -1;
}
