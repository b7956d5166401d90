/*
 * A number that the path computes depends on every turn that the path takes, and most such
 * combinations never happen. It needs a limit that the author wrote, or a path with no opaque turn.
 */
#include "finding/evidence/review.h"

/* Arithmetic on one of the author's variables, as opposed to the scaling of an index. */
static bool updates_variable(const struct step *step)
{
    const struct ir_instr *instr = step->instr;
    if (step->kind != STEP_INSTR || !instr || !op_is_pure(instr->op) || op_is_cast(instr->op))
        return false;
    const struct ir_instr *next = step[1].kind == STEP_INSTR ? step[1].instr : NULL;
    return !(step->frame->function->vars[instr->dest].flags & VAR_TEMPORARY) ||
           (next && next->op == IR_STORE && next->memory->c.kind == OPERAND_VAR &&
            next->memory->c.var == instr->dest);
}

static bool is_fixed_bound(const struct step *step, const struct ir_operand *operand,
                           const struct value *value)
{
    operand = ir_without_casts(step->frame->function, operand);
    return !value->symbols && (operand->kind != OPERAND_VAR ||
                               step->frame->function->vars[operand->var].definition_count <= 1);
}

static bool is_unforced_choice(const struct step *step)
{
    return step_is_choice(step) && !step->is_forced;
}

/* Whether the call that returns here made a choice by memory, or by a further call. */
static bool has_opaque_choice(const struct step *leave)
{
    for (const struct step *step = leave - 1; step->frame->depth > leave->frame->depth; step--)
        if (is_unforced_choice(step) && is_opaque(origins_of(step)))
            return true;
    return false;
}

/* Whether a callee's loop has counted up its result, to wherever the path lets it end. */
static bool is_counted_by_loop(const struct review *review, const struct step *leave)
{
    const uint64_t *slice = slice_of(review, leave);
    bool has_ended = false;
    for (const struct step *step = leave - 1; step->frame->depth > leave->frame->depth; step--) {
        if (has_ended && step->kind == STEP_INSTR && bits_test(slice, number_of(review, step)))
            return true;
        has_ended |= is_unforced_choice(step) && can_leave_loop(review->search->engine, step);
    }
    return false;
}

static bool is_null_test(const struct step *step)
{
    return step->instr->b.kind == OPERAND_CONSTANT && step->instr->b.type.kind == SCALAR_POINTER;
}

/* `if (count > 1024) fail ();` says nothing of a path on which the count is 1. */
static bool is_near_limit(const struct step *step)
{
    return step->a->kind != VALUE_CONSTANT || step->b->kind != VALUE_CONSTANT ||
           (uint64_t)step->a->number - (uint64_t)step->b->number + 1 <= 2;
}

/* `level <= max_level (device)` has the limit of whichever device the path chooses. */
static bool is_chosen_by_callee(const struct review *review, const struct step *step)
{
    EACH_SOURCE (source, review, step)
        if ((source->outcome && !source->is_forced && !source->instr->call->callee->is_modelled) ||
            (source->kind == STEP_LEAVE && has_opaque_choice(source)))
            return true;
    return false;
}

static bool limits_number(const struct review *review, const struct step *step)
{
    if (!is_two_way(step) || review->host->in_macro_body(step->instr->location))
        return false;
    bool is_equality = step->instr->detail == REL_EQ || step->instr->detail == REL_NE;
    const struct value *tested = is_fixed_bound(step, &step->instr->b, step->b)   ? step->a
                                 : is_fixed_bound(step, &step->instr->a, step->a) ? step->b
                                                                                  : NULL;
    return tested && !is_opaque(tested->provenance.origins) &&
           (can_leave_loop(review->search->engine, step) || is_near_limit(step)) &&
           (!is_equality ||
            (can_leave_loop(review->search->engine, step) && !is_null_test(step))) &&
           source_shared_with_fault(review, step) && !is_chosen_by_callee(review, step);
}

static bool is_opaque_turn(const struct review *review, const struct step *step)
{
    return step_is_choice(step) && !step->is_forced && is_opaque(origins_of(step)) &&
           (step->role != ROLE_NONE || can_leave_loop(review->search->engine, step) ||
            engine_loops(review->search->engine, step->frame->function)->depth[step->block]);
}

static bool is_computed(const struct review *review)
{
    EACH_SOURCE (source, review, review->fault)
        if (updates_variable(source))
            return true;
    return false;
}

static bool has_written_limit(const struct review *review)
{
    for (const struct step *step = review->trace->steps.items;
         step < review->fault && review->search->budget >= 0; step++) {
        if (limits_number(review, step))
            return true;
        search_spend(review->search, step_is_choice(step) ? review->trace->steps.count / 32 : 0);
    }
    return false;
}

bool counts_to_written_limit(const struct review *review)
{
    return review->search->query->counts && !review->limiting_test && is_computed(review) &&
           has_written_limit(review);
}

const struct step *turn_behind_number(const struct review *review)
{
    bool has_begun = false;
    if (!review->search->query->counts || review->limiting_test || review->fault->is_relative ||
        (review->decisions.exist && !is_computed(review)) || has_written_limit(review))
        return NULL;
    for (const struct step *step = review->trace->steps.items; step < review->fault; step++) {
        has_begun |= bits_test(review->fault_slice, number_of(review, step));
        if (has_begun && (is_opaque_turn(review, step) ||
                          (is_two_way(step) && source_shared_with_fault(review, step) &&
                           is_chosen_by_callee(review, step))))
            return step;
    }
    return NULL;
}

/* `if (n > most) n = most;` and `n >= room ? room - 1 : n`, for an unknown n. */
static bool follows_test_of_limit(const struct review *review, const struct step *step)
{
    const struct step *test = step;
    while (test != review->trace->steps.items && !step_is_choice(test))
        test--;
    if (test->frame != step->frame || !test->instr || !is_two_way(test) || test->is_forced ||
        test->instr->detail == REL_EQ || test->instr->detail == REL_NE)
        return false;
    const struct value *limit = test->b->kind == VALUE_CONSTANT ? test->b : test->a;
    return limit->kind == VALUE_CONSTANT && limit->number > 1 &&
           (uint64_t)limit->number - (uint64_t)step->result->number + 1 <= 2;
}

static bool clamps(const struct review *review, const struct step *step)
{
    if (step->result->kind == VALUE_CONSTANT)
        return step->frame->goal && follows_test_of_limit(review, step);
    return !step->frame->goal && (step->instr->op == IR_MIN || step->instr->op == IR_MAX) &&
           step->result->symbols;
}

bool tests_huge_limit(const struct step *step)
{
    const int64_t huge = INT64_C(1) << 30;
    if (!is_two_way(step) || step->b->kind != VALUE_CONSTANT || !scalar_is_integer(step->b->type) ||
        step->instr->detail == REL_EQ || step->instr->detail == REL_NE)
        return false;
    int64_t limit = step->b->number;
    return scalar_is_signed(step->b->type) && limit < 0 ? limit <= -huge
                                                        : (uint64_t)limit >= (uint64_t)huge;
}

bool is_callees_extreme(const struct review *review)
{
    /* `return length > INT_MAX ? 0 : length` does not say that a length comes near that. */
    for (const struct step *step = review->trace->steps.items; step < review->fault; step++)
        if (step->frame->depth && !step->frame->goal && !step->is_forced &&
            tests_huge_limit(step) && source_shared_with_fault(review, step))
            return true;
    EACH_SOURCE (source, review, review->fault) {
        if (!source->instr || !source->result)
            continue;
        if (source->kind == STEP_LEAVE
                ? review->search->query->counts && scalar_is_integer(source->result->type) &&
                      is_counted_by_loop(review, source)
                : source->kind == STEP_INSTR && source->frame->depth && clamps(review, source))
            return true;
    }
    return false;
}
