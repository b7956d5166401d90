/* Doubts about paths on which something fails, and the author has reason to ignore that. */
#include "finding/evidence/review.h"

static bool was_assigned(const struct review *review, const struct step *step, uint32_t var)
{
    for (const struct step *earlier = step;
         earlier-- != review->trace->steps.items && earlier->frame->depth >= step->frame->depth;)
        if (earlier->frame == step->frame && earlier->instr && earlier->instr->dest == var)
            return true;
    return false;
}

const char *defensive_null_test(const struct review *review, const struct step *step)
{
    const struct ir_instr *test = step->instr;
    if ((!decides(step) && !review->is_about_constant) || !step->frame->depth || step->is_forced ||
        test->op != IR_BRANCH || test->a.kind != OPERAND_VAR ||
        test->a.type.kind != SCALAR_POINTER || test->b.kind != OPERAND_CONSTANT)
        return NULL;
    return says_equal(step) && test->a.var < step->frame->function->parameter_count &&
                   !was_assigned(review, step, test->a.var)
               ? "the path needs a callee's check for a null argument to fail"
               : NULL;
}

/* The assignment of the bad constant, if that is the first thing on a branch's way; else null. */
static const struct ir_instr *constant_chosen_by(const struct review *review,
                                                 const struct step *step)
{
    const struct ir_instr *next = step[1].kind == STEP_INSTR ? step[1].instr : NULL;
    bool is_chosen = review->is_about_constant && step->a && step->instr->op == IR_BRANCH &&
                     step->a->kind != VALUE_CONSTANT && next && next->op == IR_COPY &&
                     next->a.kind == OPERAND_CONSTANT &&
                     bits_test(review->fault_slice, number_of(review, step) + 1);
    return is_chosen ? next : NULL;
}

/* C++ converts a pointer with a hidden `p ? p + offset : 0`: no sign that p can be null. */
const char *hidden_null_test(const struct review *review, const struct step *step)
{
    const struct ir_instr *test = step->instr, *next = constant_chosen_by(review, step);
    if (!next || test->a.type.kind != SCALAR_POINTER || !says_equal(step))
        return NULL;
    const struct host *host = review->search->engine->context->unit->host;
    bool is_one_place = !host->precedes(test->location, next->location) &&
                        !host->precedes(next->location, test->location);
    return is_one_place ? "the path needs a pointer that is only converted to be null" : NULL;
}

/* `ALLOCATE (n)` is null for no elements, and then none is used. */
const char *null_from_macro(const struct review *review, const struct step *step)
{
    const struct ir_instr *next = constant_chosen_by(review, step);
    return next && next->type.kind == SCALAR_POINTER && scalar_is_integer(step->instr->a.type) &&
                   review->search->engine->context->unit->host->in_macro_body(step->instr->location)
               ? "the null is what a macro yields for a case that may not happen here"
               : NULL;
}

/* Whether a step lies in a call whose null result is what the fault is about. */
static bool leads_to_null_result(const struct review *review, const struct step *step)
{
    while (step->frame->depth && step->kind != STEP_FAULT)
        step++;
    return step->kind == STEP_LEAVE && step->instr->type.kind == SCALAR_POINTER &&
           bits_test(review->fault_slice, number_of(review, step));
}

/* Whether the caller tests the result of the call that a step lies in, and so expects a failure. */
static bool result_is_tested(const struct review *review, const struct step *step)
{
    while (step->frame->depth && step->kind != STEP_FAULT)
        step++;
    const struct step *test = step->kind == STEP_LEAVE ? test_of_result(review, step) : NULL;
    return test && !test->frame->depth && !ends_in_call(review, test) &&
           !review->search->engine->context->unit->host->in_macro_body(test->instr->location);
}

/* A lookup or a checked cast has a failure value, which callers that know better do not test. */
const char *failed_lookup(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_CHOOSES &&
        !(review->is_about_constant && step->frame->depth &&
          (step->role == ROLE_SKIPS || leads_to_null_result(review, step))))
        return NULL;
    bool is_hidden =
        step->frame->depth ||
        review->search->engine->context->unit->host->in_macro_body(step->instr->location);
    bool is_opaque =
        branch_provenance(review->arena, review->trace, number_of(review, step)).origins &
        (ORIGIN_MEMORY | ORIGIN_CALL);
    return is_hidden && is_opaque && !(step->role == ROLE_SKIPS && result_is_tested(review, step))
               ? "the value is how a callee or a macro reports a failure that may not happen here"
               : NULL;
}

/* `if (!p) report (...);` and on it goes: that call may well not return. */
const char *handled_failure(const struct review *review, const struct step *step)
{
    if (!step->is_forced || step->instr->op != IR_BRANCH || step->b->kind != VALUE_CONSTANT ||
        step->b->number || !says_equal(step))
        return NULL;
    const struct step *next = step + 1;
    while (next->kind == STEP_INSTR &&
           !(next->instr && next->instr->op == IR_CALL && next->instr->dest == IR_NONE))
        next++;
    bool calls = (next->kind == STEP_INSTR || next->kind == STEP_ENTER) &&
                 step->frame->function->blocks[step->edge->to].predecessor_count == 1;
    return calls && source_shared_with_fault(review, step)
               ? "the path goes on after a call that handles this very case"
               : NULL;
}

/* `else err = fail (...);` says that err is nonzero, though nothing declares it. */
const char *error_result(const struct review *review, const struct step *step)
{
    if ((step->role != ROLE_GUARDS && step->role != ROLE_SKIPS) || !step->a || step->is_forced ||
        !review->has_decided || !(origins_of(step) & (ORIGIN_MEMORY | ORIGIN_CALL)))
        return NULL;
    uint32_t number = number_of(review, step);
    if (number <= review->latest_rejoins_at)
        return NULL;
    const uint64_t *slice = trace_slice(review->arena, review->trace, number);
    bool is_replacement = (origins_of(step) & ORIGIN_CALL) &&
                          roots_meet(step->a->provenance.roots, review->replacement_roots);
    BITS_EACH (source, slice, number) {
        const struct ir_instr *instr = review->trace->steps.items[source].instr;
        is_replacement |= bits_test(review->in_place_of_repair, source) && instr &&
                          (instr->op == IR_CALL || instr->op == IR_LOAD);
    }
    return is_replacement ? "the path needs a value from the failing branch to mean success" : NULL;
}
