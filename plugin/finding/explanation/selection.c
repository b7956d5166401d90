#include "finding/explanation/selection.h"

#include "ir/describe_edge.h"
#include "symbolic/search/roles.h"

enum {
    MOST_GUARDS_SHOWN = 3,
    MOST_SKIPS_SHOWN = 32,
};

struct selection {
    struct path_engine *engine;
    struct arena *arena;
    const struct trace *trace;
    const struct step *steps, *fault;
    uint32_t first_decision;
    bool is_about_undefined;
    uint64_t *is_shown; /* by step */
};

static bool has_name(const struct step *step)
{
    const struct ir_instr *instr = step->instr;
    if (step->kind == STEP_LEAVE)
        return true;
    if (step->kind != STEP_INSTR || !instr)
        return false;
    if (instr->op == IR_STORE || instr->op == IR_COPY_MEMORY || instr->op == IR_UNDEFINE ||
        (instr->op == IR_CALL && instr->dest == IR_NONE))
        return true;
    return instr->dest != IR_NONE &&
           !(step->frame->function->vars[instr->dest].flags & VAR_TEMPORARY);
}

/* A loop repeats its steps; only the last of each is shown. */
static void show_unless_repeated(struct selection *selection, uint32_t nth)
{
    const struct step *steps = selection->steps;
    BITS_EACH (later, selection->is_shown, selection->trace->steps.count)
        if (steps[later].instr == steps[nth].instr && steps[later].edge == steps[nth].edge &&
            steps[later].kind == steps[nth].kind)
            return;
    bits_set(selection->is_shown, nth);
}

/* A guard seems to rule the fault out until one sees what changed it after the skip. */
static void show_changes_to_guard(struct selection *selection, uint32_t guard)
{
    const uint64_t *slice = trace_slice(selection->arena, selection->trace, guard);
    bool is_loop_test = can_leave_loop(selection->engine, &selection->steps[guard]);
    for (uint32_t nth = guard; nth-- > selection->first_decision;) {
        const struct step *step = &selection->steps[nth];
        if (!bits_test(slice, nth) || step->kind != STEP_INSTR || !has_name(step) ||
            step->instr->op == IR_UNDEFINE)
            continue;
        bool starts_counter = is_loop_test && step->instr->op == IR_COPY &&
                              step->instr->a.kind == OPERAND_CONSTANT &&
                              !selection->steps[guard].is_forced;
        if (!starts_counter)
            show_unless_repeated(selection, nth);
        return;
    }
}

bool is_real_skip(struct path_engine *engine, const struct step *step)
{
    return step->role == ROLE_SKIPS &&
           !(step->is_forced && can_leave_loop(engine, step) &&
             !edge_leaves_loop(engine_loops(engine, step->frame->function), step->edge));
}

/* A callee that has returned, and has not died on the way, needs no word on why it did not. */
static bool is_open_at_fault(const struct selection *selection, const struct frame *frame)
{
    const struct frame *open = selection->fault->frame;
    while (open->depth > frame->depth)
        open = open->caller;
    return open == frame;
}

/* The slice of a bad value also has the pointers that it was loaded through, and the like. */
static bool brings_bad_value(const struct selection *selection, const struct step *step)
{
    const struct value *result = step->result, *a = selection->fault->a, *b = selection->fault->b;
    if (!result || !a || result->kind == VALUE_CONSTANT || step->role == ROLE_SKIPS)
        return true;
    if (result->kind == VALUE_ADDRESS || result->is_fresh)
        return a->type.kind != SCALAR_POINTER || result == a;
    return values_share_symbol(result, a) || values_share_symbol(result, b) ||
           (result->symbols && ((a->provenance.origins | (b ? b->provenance.origins : 0)) &
                                (ORIGIN_LOOP | ORIGIN_COUNTER)));
}

static bool is_worth_showing(const struct selection *selection, const struct step *step,
                             bool is_in_slice)
{
    if (step->kind == STEP_INSTR && (step->gets_subject || decides(step)))
        return selection->is_about_undefined || brings_bad_value(selection, step);
    if (selection->is_about_undefined)
        return is_in_slice && step->carries_undefined && step->kind == STEP_INSTR;
    return is_in_slice && has_name(step) && step->instr->op != IR_UNDEFINE &&
           brings_bad_value(selection, step);
}

/* The compiler keeps the outcome of `a && b` in a temporary, and tests that again. */
static bool tests_hidden_flag(const struct selection *selection, const struct step *step)
{
    struct describer words = {selection->arena, selection->engine->context->unit->host,
                              step->frame->function};
    return step->is_forced && step->a && step->a->kind == VALUE_CONSTANT &&
           ir_edge_is_branch(step->edge) && scalar_is_boolean(step->instr->a.type) &&
           !ir_temporary_source(words.function, &step->instr->a) &&
           !describe_operand(&words, &step->instr->a);
}

static void show_branch(struct selection *selection, uint32_t nth)
{
    if (!tests_hidden_flag(selection, &selection->steps[nth])) {
        show_unless_repeated(selection, nth);
        return;
    }
    while (nth && !(step_is_choice(&selection->steps[nth - 1]) &&
                    selection->steps[nth - 1].frame == selection->steps[nth].frame))
        nth--;
    if (nth)
        show_branch(selection, nth - 1);
}

static void choose_steps(struct selection *selection)
{
    const struct step *fault = selection->fault;
    uint32_t last = (uint32_t)(fault - selection->steps);
    const uint64_t *slice = trace_slice(selection->arena, selection->trace, last);
    unsigned guards = 0, skips = 0;
    bool is_pinned = false;
    for (uint32_t nth = last; nth-- > 0;) {
        const struct step *step = &selection->steps[nth];
        if (!step_is_choice(step) || step->edge->kind == EDGE_ALWAYS) {
            if (is_worth_showing(selection, step, bits_test(slice, nth)))
                show_unless_repeated(selection, nth);
            continue;
        }
        bool pins_value = !is_pinned && !step->is_forced &&
                          (step_tests(step, fault->a) || step_tests(step, fault->b));
        is_pinned |= pins_value;
        if (!pins_value && step->role != ROLE_CHOOSES &&
            !(is_real_skip(selection->engine, step) && skips++ < MOST_SKIPS_SHOWN) &&
            !(step->role == ROLE_GUARDS && nth > selection->first_decision &&
              is_open_at_fault(selection, step->frame) && guards++ < MOST_GUARDS_SHOWN))
            continue;
        if (step->role == ROLE_GUARDS)
            show_changes_to_guard(selection, nth);
        show_branch(selection, nth);
    }
}

static bool shows_skip(const struct selection *selection)
{
    BITS_EACH (nth, selection->is_shown, selection->trace->steps.count)
        if (selection->steps[nth].role == ROLE_SKIPS)
            return true;
    return false;
}

/*
 * A call is shown if the fault or any shown step lies inside it. So is one that is handed the
 * subject, if it is a constructor or nothing else explains why the subject is unset.
 */
static void choose_calls(struct selection *selection)
{
    const struct step *steps = selection->steps;
    uint32_t count = selection->trace->steps.count;
    bool is_explained = shows_skip(selection);
    for (uint32_t enter = count; enter-- > 0;) {
        if (steps[enter].kind != STEP_ENTER)
            continue;
        uint32_t leave = enter + 1;
        while (leave < count &&
               !(steps[leave].kind == STEP_LEAVE && steps[leave].frame == steps[enter].frame))
            leave++;
        bool is_constructor = steps[enter].callee->flags & FUNCTION_CONSTRUCTOR;
        if (leave < count && bits_next(selection->is_shown, leave, enter) == leave &&
            !(steps[enter].gets_subject && (is_constructor || !is_explained)))
            continue;
        is_explained |= leave < count && steps[enter].gets_subject;
        bits_set(selection->is_shown, enter);
        if (leave < count)
            bits_set(selection->is_shown, leave);
    }
}

/* Where a call's outcome matters, the reader asks next whether the caller looked at it. */
static void show_test_of_result(struct selection *selection, uint32_t call)
{
    const struct trace *trace = selection->trace;
    const struct step *steps = selection->steps;
    uint64_t *derived = bits_new(selection->arena, trace->steps.count);
    bits_set(derived, call);
    for (uint32_t nth = call + 1; steps + nth < selection->fault; nth++) {
        const struct step *step = &steps[nth];
        bool is_elsewhere = step->kind == STEP_INSTR && step->instr && step->instr->op == IR_LOAD &&
                            step->result != steps[call].result;
        for (uint32_t at = step->first_source; at < step[1].first_source && !is_elsewhere; at++)
            if (bits_test(derived, trace->sources.items[at]))
                bits_set(derived, nth);
        if (step_is_choice(step) && bits_test(derived, nth) &&
            step->frame->depth <= steps[call].frame->depth) {
            show_unless_repeated(selection, nth);
            return;
        }
    }
}

static void choose_tests_of_results(struct selection *selection)
{
    BITS_EACH (nth, selection->is_shown, selection->trace->steps.count) {
        const struct step *step = &selection->steps[nth];
        if (step->result && step->result->kind != VALUE_ADDRESS &&
            (step->kind == STEP_LEAVE || step_passes_over_call(step)))
            show_test_of_result(selection, nth);
    }
}

const uint64_t *select_steps(struct path_engine *engine, const struct trace *trace,
                             bool is_about_undefined)
{
    struct arena *arena = &engine->context->scratch;
    struct selection selection = {.engine = engine,
                                  .arena = arena,
                                  .trace = trace,
                                  .steps = trace->steps.items,
                                  .fault = &trace->steps.items[trace->steps.count - 1],
                                  .is_about_undefined = is_about_undefined,
                                  .is_shown = bits_new(arena, trace->steps.count)};
    while (selection.first_decision + 1 < trace->steps.count &&
           !decides(&selection.steps[selection.first_decision]))
        selection.first_decision++;
    choose_steps(&selection);
    choose_calls(&selection);
    choose_tests_of_results(&selection);
    choose_calls(&selection);
    return selection.is_shown;
}
