/* Doubts about a bad value that no assignment on the path makes: nothing shows that it can occur.
 */
#include "finding/evidence/review.h"

static const struct step *fault_of(const struct review *review)
{
    return &review->trace->steps.items[review->trace->steps.count - 1];
}

static const struct host *host_of(const struct review *review)
{
    return review->search->engine->context->unit->host;
}

/* A call whose result is dropped, and that nothing shows to return. */
static bool may_not_return(const struct step *step)
{
    if (!step_passes_over_call(step) || step->instr->dest != IR_NONE)
        return false;
    return !step->instr->call->callee->is_modelled;
}

bool ends_in_call(const struct review *review, const struct step *branch)
{
    const struct ir_function *function = branch->frame->function;
    const struct dominator_tree *dominators = engine_dominators(review->search->engine, function);
    bool has_call = false;
    for (const struct step *step = branch + 1;
         step->kind != STEP_FAULT && step->frame->depth >= branch->frame->depth; step++) {
        if (step->frame == branch->frame &&
            !edge_dominates(function, dominators, branch->edge, step->block))
            return has_call;
        has_call |= may_not_return(step);
    }
    return has_call;
}

const struct step *test_of_result(const struct review *review, const struct step *call)
{
    for (const struct step *step = call + 1; step->kind != STEP_FAULT; step++)
        if (step_is_choice(step) && step->a &&
            bits_test(trace_slice(review->arena, review->trace, number_of(review, step)),
                      number_of(review, call)))
            return step;
    return NULL;
}

const char *unwitnessed_outcome(const struct review *review, const struct step *step)
{
    if (step->is_forced)
        return NULL;
    if (step->outcome->is_inexact)
        return "the path needs a call to end in a way that may not be possible";
    const struct step *test = test_of_result(review, step);
    if (test && ends_in_call(review, test))
        return "the path goes on after a call that handles this very case";
    bool is_tested = test && test->frame == step->frame &&
                     !host_of(review)->in_macro_body(test->instr->location);
    return step->outcome->cause == CAUSE_ENVIRONMENT || is_tested
               ? NULL
               : "the path needs a call to fail, and nothing shows that it can";
}

static bool has_open_guard(const struct step *step)
{
    for (step++; step->kind != STEP_FAULT; step++)
        if (step->role != ROLE_NONE && !step->is_forced)
            return true;
    return false;
}

/* `if (valid (i))` or `if (table[i])` may rule out what a plain test lets through. */
static bool is_vetted_otherwise(const struct review *review, const struct value *unknown)
{
    ARRAY_EACH (step, review->trace->steps) {
        if (!step_is_choice(step) || step->is_forced || !step->a || step->a->atom == unknown->atom)
            continue;
        if (step_tests(step, unknown))
            return true;
        const uint64_t *slice = trace_slice(review->arena, review->trace, number_of(review, step));
        BITS_EACH (nth, slice, number_of(review, step)) {
            const struct step *source = &review->trace->steps.items[nth];
            if (step_passes_over_call(source) && source->result != unknown->atom &&
                roots_meet(source->arguments.roots, unknown->provenance.roots))
                return true;
        }
    }
    return false;
}

/* The value is one that a test lets through: zero after `if (!n)`, or 12 after `if (i < 13)`. */
const char *unwitnessed_limit(const struct review *review, const struct step *step)
{
    if (!review->is_about_constant || step != review->limiting_test)
        return NULL;
    const struct step *fault = fault_of(review);
    const struct ir_function *function = step->frame->function;
    if (step->frame->depth && !step->frame->goal)
        return "the value is one that only a callee tests for";
    if (host_of(review)->in_macro_body(step->instr->location))
        return "the value is one that only a macro tests for";
    if (is_vetted_otherwise(review, fault->a && fault->a->symbols ? fault->a : fault->b))
        return "another test of the value may rule it out";
    const struct frame *frame = fault->frame;
    uint32_t block = fault->block;
    for (; frame->depth > step->frame->depth; frame = frame->caller)
        block = frame->call_block;
    if (edge_dominates(function, engine_dominators(review->search->engine, function), step->edge,
                       block))
        return NULL;
    if (ends_in_call(review, step))
        return "the path goes on after a call that handles this very case";
    return is_loop_test(review, step) || has_open_guard(step)
               ? "the value was only tested for earlier, and is used after the branches join"
               : NULL;
}

/* `f (NULL, flags)` counts on the callee's own test, of memory that the caller knows better. */
const char *guard_in_callee(const struct review *review, const struct step *step)
{
    if (!review->is_about_constant || !step->frame->goal || step->role != ROLE_GUARDS)
        return NULL;
    struct provenance provenance =
        branch_provenance(review->arena, review->trace, number_of(review, step));
    return provenance.origins & (ORIGIN_MEMORY | ORIGIN_CALL)
               ? "the callee uses the value only if memory or a call allows it"
               : NULL;
}

/* `require (p); *p = 1;` in a callee: the call may be what keeps the bad value out. */
const char *vetted_in_callee(const struct review *review)
{
    const struct step *fault = fault_of(review);
    if (!review->is_about_constant || !fault->frame->depth || !fault->a ||
        fault->instr->op == IR_CALL)
        return NULL;
    const struct ir_operand *used = ir_without_casts(fault->frame->function, &fault->instr->a);
    for (const struct step *step = fault; step->frame->depth >= fault->frame->depth; step--)
        if (step->frame == fault->frame && may_not_return(step) &&
            !step->instr->call->callee->body && used->kind == OPERAND_VAR &&
            ir_reads_register(step->instr, used->var))
            return "the callee first hands the value to a call that may not return";
    return NULL;
}
