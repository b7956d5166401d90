/*
 * Two assumptions may contradict each other in a way that their author knows and the engine does
 * not. They cannot if they rest on other inputs, or on scalars that the engine decides exactly.
 */
#include "finding/evidence/review.h"

/* The call with no arguments that a branch tests the result of, or null. */
static const struct step *question_behind(const struct review *review, const struct step *branch)
{
    EACH_SOURCE (step, review, branch) {
        if ((step_passes_over_call(step) || step->kind == STEP_LEAVE) &&
            !step->instr->call->argument_count && step->instr->call->callee->declaration)
            return step;
    }
    return NULL;
}

static bool calls_for_effect(const struct step *step)
{
    if (!step_passes_over_call(step))
        return false;
    const struct ir_callee *callee = step->instr->call->callee;
    return !callee->returns_value && callee->declared->reach == REACH_ANYTHING;
}

void note_decision(struct review *review, const struct step *step)
{
    struct decisions *decisions = &review->decisions;
    uint32_t number = number_of(review, step);
    const struct step *question = step->is_forced ? NULL : question_behind(review, step);
    decisions->exist = true;
    decisions->are_inexact |= !step->is_forced && step->a &&
                              step->a->atom->kind == VALUE_OPERATION &&
                              !value_is_pure_result(step->a->atom);
    decisions->question = question ? question : decisions->question;
    const struct step *leave =
        step->outcome && step->frame->depth ? return_to_depth(step, 0) : NULL;
    decisions->latest_rejoins_at = leave ? number_of(review, leave) : step->rejoins_at;
    if (!step->outcome && (step == review->limiting_test || is_opaque(origins_of(step))))
        decisions->opaque_test = step;
    if (step->last_rejoins_at > decisions->bypassed_until)
        decisions->bypassed_until = step->last_rejoins_at;
    decisions->roots =
        roots_union(review->arena, decisions->roots, provenance_of(review, step).roots);
    for (uint32_t nth = number + 1; nth <= decisions->latest_rejoins_at; nth++) {
        const struct step *inner = &review->trace->steps.items[nth];
        bits_set(decisions->consequences, nth);
        if (calls_for_effect(inner))
            decisions->notified =
                roots_union(review->arena, decisions->notified, inner->arguments.roots);
        if (inner->result && inner->instr->op == IR_CALL && !inner->arguments.roots)
            decisions->results =
                roots_union(review->arena, decisions->results, inner->result->provenance.roots);
    }
}

/*
 * `if (tracing ()) v = ...; if (tracing ()) use (v);` counts on the same answer twice. An integer
 * that is only compared with zero is as often the status of an action.
 */
static bool repeats_question(const struct review *review, const struct step *step)
{
    const struct step *asked = review->decisions.question;
    const struct step *again = step->role == ROLE_GUARDS && !step->is_forced && step->b && asked
                                   ? question_behind(review, step)
                                   : NULL;
    return again && again->instr != asked->instr &&
           again->instr->call->callee == asked->instr->call->callee &&
           (scalar_is_boolean(asked->instr->type) || step->b->number);
}

/* The call whose result alone a branch compares with a constant, if it only asks; else null. */
static const struct step *question_tested_by(const struct review *review, const struct step *branch)
{
    if (!step_is_choice(branch) || branch->is_forced || !branch->b ||
        branch->b->kind != VALUE_CONSTANT || !(origins_of(branch) & ORIGIN_CALL))
        return NULL;
    const struct value *answer = branch->a->atom;
    if (answer->kind != VALUE_SYMBOL && !value_is_pure_result(answer))
        return NULL;
    for (const struct step *call = branch; call-- != review->trace->steps.items;)
        if (step_passes_over_call(call) && call->result == answer)
            return call->question ? call : NULL;
    return NULL;
}

static bool admits(const struct step *branch, int64_t answer)
{
    int64_t tested = 0;
    return !value_evaluate(branch->a, scalar_wrap(branch->a->atom->type, (uint64_t)answer),
                           &tested) ||
           (scalar_compare(branch->a->type, tested, branch->b->number) & relation_taken(branch));
}

static bool can_agree(const struct step *first, const struct step *second)
{
    const int64_t bounds[] = {0, first->b->number, second->b->number};
    for (size_t nth = 0; nth < 3 * COUNT_OF(bounds); nth++) {
        int64_t answer = (int64_t)((uint64_t)bounds[nth / 3] + nth % 3 - 1);
        if (admits(first, answer) && admits(second, answer))
            return true;
    }
    return false;
}

/* `if (is_a (p) || is_b (p)) { if (is_a (p)) v = ...; else if (is_b (p)) v = ...; use (v); }` */
static bool is_answered_otherwise(const struct review *review, const struct step *step)
{
    const struct step *first = question_tested_by(review, step);
    for (const struct step *later = step + 1; first && later < review->fault; later++) {
        const struct step *again = decides(later) ? question_tested_by(review, later) : NULL;
        if (again && again->question == first->question && again->instr != first->instr &&
            !can_leave_loop(review->search->engine, later) && !can_agree(step, later))
            return true;
    }
    return false;
}

/* The assignment of the constant that a block ends by returning, or null. */
static const struct ir_instr *constant_returned(const struct ir_function *function, uint32_t number)
{
    const struct ir_instr *last = ir_last_instr(function, number);
    const struct ir_block *block = &function->blocks[number];
    if (!last || last->op != IR_COPY || last->a.kind != OPERAND_CONSTANT ||
        block->successor_count != 1)
        return NULL;
    const struct ir_instr *next =
        ir_last_instr(function, function->edges[block->first_successor].to);
    return next && next->op == IR_RETURN && next->a.kind == OPERAND_VAR && next->a.var == last->dest
               ? last
               : NULL;
}

static bool is_error_code(const struct ir_instr *constant)
{
    return constant && scalar_is_signed(constant->type) && constant->a.value < 0;
}

static bool other_way_returns_error(const struct step *step)
{
    IR_EACH_SUCCESSOR (edge, step->frame->function, step->block)
        if (edge != step->edge && is_error_code(constant_returned(step->frame->function, edge->to)))
            return true;
    return false;
}

/* `if (!start (p)) { stop (p->part); return NULL; }`: a null only makes the failure likelier. */
static bool leads_to_clean_up(const struct review *review, const struct step *guard)
{
    const struct step *fault = review->fault;
    const struct ir_instr *result = constant_returned(guard->frame->function, guard->edge->to);
    if (!review->is_about_value || review->search->query->counts || !guard->a ||
        fault->frame != guard->frame || fault->block != guard->edge->to ||
        !ir_has_place(fault->instr) || fault->instr->a.kind != OPERAND_VAR ||
        !(is_error_code(result) ||
          (result && result->type.kind == SCALAR_POINTER && !result->a.value)))
        return false;
    EACH_SOURCE (source, review, guard)
        if (source->frame == guard->frame && source->result &&
            source->result->atom == guard->a->atom && source->instr &&
            source->instr->op == IR_CALL && ir_reads_register(source->instr, fault->instr->a.var))
            return true;
    return false;
}

/* `if ((rc = act (p)) < 0) return rc;` */
static bool finds_success(const struct step *step)
{
    if (!is_two_way(step) || step->b->kind != VALUE_CONSTANT || step->b->number ||
        !scalar_is_signed(step->a->type) || !(origins_of(step) & ORIGIN_CALL) ||
        step->a->kind != VALUE_SYMBOL)
        return false;
    const struct ir_operand *tested = ir_without_casts(step->frame->function, &step->instr->a);
    return relation_taken(step) == REL_GE ||
           (relation_taken(step) == REL_EQ && tested->kind == OPERAND_VAR &&
            !(step->frame->function->vars[tested->var].flags & VAR_TEMPORARY));
}

/* Whether the author wrote a test for some other reason than to protect the use. */
static bool has_own_purpose(const struct review *review, const struct step *guard)
{
    uint32_t number = number_of(review, guard);
    if (other_way_returns_error(guard) || finds_success(guard))
        return true;
    return !review->is_about_value &&
           (guard->other_way_faults || can_leave_loop(review->search->engine, guard) ||
            number <= review->decisions.bypassed_until ||
            bits_test(review->decisions.consequences, number));
}

/* Whether a branch only reads the answer of the call whose outcome is assumed. */
static bool tests_decided_call(const struct review *review, const struct step *guard)
{
    if (!guard->a || (guard->b && guard->b->kind != VALUE_CONSTANT))
        return false;
    const struct step *limit = review->limiting_test;
    if (limit && limit->frame->depth > guard->frame->depth && limit->a == guard->a)
        return true;
    EACH_SOURCE (source, review, guard) {
        if (source->result && source->result->atom == guard->a->atom &&
            (source->outcome || guard->is_forced) && ends_deciding_call(source))
            return true;
    }
    return false;
}

/* `if (p->n > 2) v = ...; if (p->n != 1) use (v);` is decided exactly, as for a plain variable. */
static bool tests_decided_scalar(const struct review *review, const struct step *guard)
{
    if (guard->is_forced || !guard->a || guard->a->atom->kind != VALUE_SYMBOL ||
        (guard->b && guard->b->kind != VALUE_CONSTANT))
        return false;
    for (const struct step *step = review->trace->steps.items; step < guard; step++)
        if (decides(step) && step->a && step->a->atom == guard->a->atom)
            return true;
    return false;
}

/* `if (valid (i))` or `if (table[i])` may rule out what a plain test lets through. */
static bool is_vetted_otherwise(const struct review *review)
{
    const struct step *fault = review->fault;
    const struct value *unknown = fault->a && fault->a->symbols ? fault->a : fault->b;
    ARRAY_EACH (step, review->trace->steps) {
        if (!step_is_choice(step) || step->is_forced || !step->a ||
            step->a->atom == unknown->atom || leads_to_clean_up(review, step))
            continue;
        if (step_tests(step, unknown))
            return true;
        EACH_SOURCE (source, review, step) {
            if (step_passes_over_call(source) && source->result != unknown->atom &&
                roots_meet(source->arguments.roots, unknown->provenance.roots))
                return true;
        }
    }
    return false;
}

/* `go = p ? p->ready : is_idle; if (go) p->x` asks, on the way for null, whether to go on. */
static bool was_asked_for_bad_value(const struct review *review, const struct step *guard)
{
    const struct step *test = review->limiting_test;
    if (!test || test > guard || test->frame != guard->frame || !finds_zero(test))
        return false;
    const struct ir_function *function = test->frame->function;
    const struct dominator_tree *dominators = engine_dominators(review->search->engine, function);
    if (edge_dominates(function, dominators, test->edge, guard->block))
        return false;
    bool is_asked = false;
    EACH_SOURCE (source, review, guard) {
        if (source < test || source->frame != test->frame || step_passes_over_call(source))
            return false;
        is_asked |= source->instr && source->instr->op == IR_LOAD &&
                    edge_dominates(function, dominators, test->edge, source->block);
    }
    return is_asked;
}

/* `if (request->valid & HAS_MODE) use (request->mode);` lets a caller leave the member out. */
static bool tests_tag(const struct review *review, const struct step *guard)
{
    const struct step *fault = review->fault;
    if (guard->is_forced || guard->frame != fault->frame || !ir_has_place(fault->instr) ||
        fault->instr->a.kind != OPERAND_VAR)
        return false;
    EACH_SOURCE (source, review, guard)
        if (source->frame == guard->frame && source->instr && source->instr->op == IR_LOAD &&
            source->instr->a.kind == OPERAND_VAR && source->instr->a.var == fault->instr->a.var)
            return true;
    return false;
}

/*
 * Whoever writes `p = NULL` often does so for the compiler's sake, and knows that a later test
 * implies the earlier one. So for a value, any opaque guard counts as resting on the same input.
 */
static bool guard_is_dependent(const struct review *review, const struct step *guard)
{
    struct provenance provenance = provenance_of(review, guard);
    if (guard->frame->goal &&
        (review->is_about_value ? is_opaque(provenance.origins) : tests_tag(review, guard)))
        return true;
    if (!review->decisions.exist || has_own_purpose(review, guard) ||
        tests_decided_call(review, guard) || tests_decided_scalar(review, guard) ||
        was_asked_for_bad_value(review, guard))
        return false;
    bool is_related = roots_meet(provenance.roots, review->decisions.roots);
    /* A macro's own test, such as one for a debugging flag, was not written to protect this use. */
    if (review->limiting_test && review->limiting_test < guard)
        return (!guard->is_forced || provenance.origins) &&
               (is_related || !review->host->in_macro_body(guard->instr->location));
    return is_opaque(provenance.origins) ? review->is_about_value || is_related
                                         : is_related && review->decisions.are_inexact &&
                                               can_leave_loop(review->search->engine, guard);
}

/* `if (!a->next) p = a; else if (!b->next) p = b;` counts on one of the two. */
static bool decision_is_dependent(const struct review *review, const struct step *step)
{
    const struct step *earlier = review->decisions.opaque_test;
    return review->is_about_value && earlier && earlier->instr != step->instr && !step->is_forced &&
           is_opaque(origins_of(step)) && earlier->a->atom != step->a->atom &&
           !has_own_purpose(review, step) && !tests_decided_call(review, step);
}

enum flaw judge_independence(const struct review *review, const struct step *step)
{
    if (step->outcome || (step->role == ROLE_GUARDS &&
                          (environment_tested_by(review, step) || leads_to_clean_up(review, step))))
        return FLAW_NONE;
    bool is_dependent = is_answered_otherwise(review, step) || repeats_question(review, step) ||
                        (step == review->limiting_test && is_vetted_otherwise(review)) ||
                        (step->role == ROLE_SKIPS && decision_is_dependent(review, step)) ||
                        (step->role == ROLE_GUARDS && guard_is_dependent(review, step)) ||
                        (step->role != ROLE_NONE && review->decisions.exist &&
                         is_opaque(provenance_of(review, step).origins) &&
                         !tests_decided_call(review, step) && reads_mark_of_decision(review, step));
    return is_dependent ? FLAW_DEPENDENT : FLAW_NONE;
}
