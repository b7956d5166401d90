/* An assumption must not rest on a widened value, or on a guess at what unknown code does. */
#include "finding/evidence/review.h"

enum {
    FEWEST_CALLS_FOR_HABIT = 3
};

static bool tests_widened_value(const struct review *review, const struct step *step)
{
    return step->role != ROLE_NONE && !step->is_forced &&
           (origins_of(step) & (ORIGIN_LOOP | ORIGIN_COUNTER)) &&
           !can_leave_loop(review->search->engine, step);
}

/* Whether a later test, of constants alone, ends the loop that a step is in. */
static bool runs_to_constant_limit(const struct review *review, const struct step *step)
{
    const struct loop_forest *loops = engine_loops(review->search->engine, step->frame->function);
    for (const struct step *later = step + 1; later->kind != STEP_FAULT; later++)
        if (later->kind == STEP_EDGE && later->frame == step->frame &&
            edge_leaves_loop(loops, later->edge))
            return !(origins_of(later) & ~(unsigned)ORIGIN_COUNTER) &&
                   source_shared_with_fault(review, later);
    return false;
}

/* Unlike a scan for a terminator, `for (i = 0; i <= 8; i++) if (a[i] == key)` may find nothing. */
static bool is_bounded_search(const struct review *review, const struct step *step,
                              bool scans_table)
{
    if (step->instr->op != IR_BRANCH || !step->a ||
        (scans_table ? step->instr->b.kind == OPERAND_CONSTANT : !value_is_pure_result(step->a)))
        return false;
    const struct step *bound = step;
    while (bound != review->trace->steps.items && !step_is_choice(--bound))
        ;
    return step_is_choice(bound) && bound->frame == step->frame &&
           !(origins_of(bound) & ~(unsigned)ORIGIN_COUNTER) &&
           can_leave_loop(review->search->engine, bound) && source_shared_with_fault(review, bound);
}

static bool reads_element(const struct ir_function *function, const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    return source && source->op == IR_LOAD && source->b.kind != OPERAND_NONE;
}

/* `for (i = 0; i < n; i++) a[i]` is out of bounds for some n, which the caller never passes. */
static bool needs_trip_count(const struct review *review, const struct step *step)
{
    if (!review->is_about_value || !step->instr || review->fault->is_relative ||
        (step->role == ROLE_NONE && !can_leave_loop(review->search->engine, step)))
        return false;
    bool scans_table = reads_element(step->frame->function, &step->instr->a) ||
                       reads_element(step->frame->function, &step->instr->b);
    if (!scans_table && (step->is_forced || !(origins_of(step) & ~(unsigned)ORIGIN_COUNTER)))
        return false;
    const struct step *shared = source_shared_with_fault(review, step);
    bool is_counted =
        shared && shared->instr && shared->instr->a.kind == OPERAND_VAR &&
        engine_loops(review->search->engine, shared->frame->function)->innermost[shared->block] !=
            IR_NONE;
    return is_counted && !runs_to_constant_limit(review, step) &&
           !is_bounded_search(review, step, scans_table);
}

/* `if (i == n - 1) v = ...` is met in some iteration, which widening may have jumped over. */
static bool skips_iterations(const struct review *review, const struct step *step)
{
    const struct loop_forest *loops = engine_loops(review->search->engine, step->frame->function);
    if (step->role != ROLE_SKIPS || !step->a || (origins_of(step) & ~(unsigned)ORIGIN_INPUT) ||
        loops->innermost[step->block] == IR_NONE)
        return false;
    const struct step *later = step + 1;
    while (later->kind != STEP_FAULT && !(later->kind == STEP_EDGE && later->frame == step->frame &&
                                          (origins_of(later) & (ORIGIN_LOOP | ORIGIN_COUNTER))))
        later++;
    if (later->kind == STEP_FAULT || later->instr == step->instr)
        return false;
    const uint64_t *own = slice_of(review, step);
    const uint64_t *counted = slice_of(review, later);
    BITS_EACH (source, own, number_of(review, step))
        if (bits_test(counted, source))
            return true;
    return false;
}

/* `if (length + 1 > capacity)` is false for a capacity of 0 only if the sum wraps round. */
static bool needs_sum_to_wrap(const struct step *step)
{
    if (!decides(step) || step->is_forced || !is_two_way(step))
        return false;
    bool sum_is_first = step->b->kind == VALUE_CONSTANT;
    const struct value *sum = sum_is_first ? step->a : step->b,
                       *bound = sum_is_first ? step->b : step->a;
    unsigned relation =
        sum_is_first ? relation_taken(step) : relation_swapped(relation_taken(step));
    if (bound->kind != VALUE_CONSTANT || sum->type.kind != SCALAR_UNSIGNED ||
        !value_has_constant_operand(sum, IR_ADD) || (relation & REL_GT))
        return false;
    uint64_t addend = (uint64_t)sum->b->number;
    return addend <= INT16_MAX && (uint64_t)bound->number < addend + (relation == REL_LT);
}

/* No model, result or habit shows that the call returns, and not every `die` says `noreturn`. */
static bool may_not_return(const struct review *review, const struct step *step)
{
    if (!step_passes_over_call(step) || step->instr->call->callee->returns_value ||
        step->instr->call->callee->is_modelled)
        return false;
    const struct summary *summary =
        summary_of_call(review->search->engine->context, step->instr->call);
    /* Other calls through pointers of its type may well reach other functions. */
    if (!step->instr->call->callee->declaration && review->is_about_value)
        return summary->reach == REACH_ANYTHING;
    struct habit habit = habit_of(review, step);
    return summary->reach == REACH_ANYTHING && 2 * habit.followed < habit.calls &&
           (review->is_about_value || habit.calls >= FEWEST_CALLS_FOR_HABIT);
}

/* `if (!a || !b) fail ();` has two ways into one handler. */
static bool is_entered_by_tests(const struct ir_function *function, uint32_t block)
{
    for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++)
        if (!ir_edge_is_branch(ir_predecessor(function, block, nth)))
            return false;
    return true;
}

/* Whether the code that only a branch's way leads to ends in such a call. */
static bool way_may_stop(const struct review *review, const struct step *branch)
{
    const struct ir_function *function = branch->frame->function;
    const struct dominator_tree *dominators = engine_dominators(review->search->engine, function);
    bool may_stop = false, is_shared = is_entered_by_tests(function, branch->edge->to);
    for (const struct step *step = branch + 1;
         step <= review->fault && step->frame->depth >= branch->frame->depth; step++) {
        if (step->frame == branch->frame &&
            !(is_shared ? dominates(dominators, branch->edge->to, step->block)
                        : edge_dominates(function, dominators, branch->edge, step->block)))
            return may_stop;
        if (step_passes_over_call(step))
            may_stop = may_not_return(review, step);
    }
    return false;
}

/* Whether a branch is the author's test for the very case that leads to the fault. */
static bool tests_for_fault(const struct review *review, const struct step *branch)
{
    if (branch == review->limiting_test ||
        (finds_zero(branch) && branch->is_forced && source_shared_with_fault(review, branch)))
        return true;
    const uint64_t *slice = branch->a && review->decisions.exist ? slice_of(review, branch) : NULL;
    for (uint32_t nth = 0; slice && nth < number_of(review, branch); nth++) {
        const struct step *source = &review->trace->steps.items[nth];
        if (bits_test(slice, nth) && (source->kind == STEP_LEAVE || source->outcome) &&
            branch->is_forced)
            return true;
    }
    return false;
}

/* `check (parse (&v)); use (v);` */
static bool failure_is_handed_on(const struct review *review, const struct step *step)
{
    const struct step *call = step->outcome        ? step
                              : step->frame->depth ? return_to_depth(step, step->frame->depth - 1)
                                                   : NULL;
    if (!call || !call->result || (!step->outcome && call->result->kind != VALUE_CONSTANT))
        return false;
    for (const struct step *next = call + 1; next < review->fault && !step_is_choice(next);
         next++) {
        const struct ir_callee *callee =
            step_passes_over_call(next) ? next->instr->call->callee : NULL;
        if (!callee || callee->returns_value || callee->body || callee->is_modelled)
            continue;
        for (uint32_t nth = 0; nth < next->instr->call->argument_count; nth++) {
            const struct ir_operand *argument = &next->instr->call->arguments[nth];
            for (const struct step *source = next; source-- > call;)
                if (argument->kind == OPERAND_VAR && source->frame == next->frame &&
                    source->instr && source->instr->dest == argument->var &&
                    bits_test(slice_of(review, source), number_of(review, call)))
                    return true;
        }
    }
    return false;
}

enum flaw judge_exactness(const struct review *review, const struct step *step)
{
    if (decides(step) && !(step->outcome && step->is_forced) && failure_is_handed_on(review, step))
        return FLAW_MAY_STOP;
    if (step->role == ROLE_SKIPS && result_is_misread(review, step))
        return FLAW_GUESSED;
    if (step->outcome)
        return FLAW_NONE;
    if (step->edge->kind == EDGE_COMPUTED || needs_sum_to_wrap(step) ||
        (step->role == ROLE_SKIPS && step->repair == REPAIR_SOME_ELEMENT))
        return FLAW_GUESSED;
    if (tests_widened_value(review, step) || needs_trip_count(review, step) ||
        skips_iterations(review, step))
        return FLAW_TRIP_COUNT;
    return way_may_stop(review, step) && tests_for_fault(review, step) ? FLAW_MAY_STOP : FLAW_NONE;
}

/* `require (p); *p = 1;` */
const struct step *call_that_may_vet(const struct review *review)
{
    const struct step *fault = review->fault;
    if (!review->is_about_value || !fault->frame->depth || fault->instr->op == IR_CALL)
        return NULL;
    const struct ir_operand *used = ir_without_casts(fault->frame->function, &fault->instr->a);
    for (const struct step *step = fault; step->frame->depth >= fault->frame->depth; step--)
        if (step->frame == fault->frame && step_passes_over_call(step) &&
            step->instr->dest == IR_NONE && !step->instr->call->callee->body &&
            !step->instr->call->callee->is_modelled && used->kind == OPERAND_VAR &&
            ir_reads_register(step->instr, used->var))
            return step;
    return NULL;
}
