/* An assumption that lets a bad value through needs a sign that it really happens. */
#include "finding/evidence/review.h"

enum {
    LEAST_HABIT = 2, /* calls that test a library function's result, for each that does not */
    MOST_SLIPS = 3,  /* if more calls than this ignore a status, they do so on purpose */
};

static bool is_written_out(const struct review *review, const struct step *branch)
{
    return !review->host->in_macro_body(branch->instr->location);
}

static bool can_fail_by_environment(const struct review *review, const struct step *step)
{
    if (!step->instr || step->instr->op != IR_CALL ||
        (step->kind != STEP_INSTR && step->kind != STEP_LEAVE))
        return false;
    const struct summary *summary =
        summary_of_call(review->search->engine->context, step->instr->call);
    ARRAY_EACH (outcome, summary->outcomes)
        if (outcome->cause == CAUSE_ENVIRONMENT && step->instr->call->callee->is_modelled)
            return true;
    return false;
}

const struct step *environment_tested_by(const struct review *review, const struct step *branch)
{
    if (!branch->a || (branch->b && branch->b->kind != VALUE_CONSTANT))
        return NULL;
    EACH_SOURCE (source, review, branch) {
        if (can_fail_by_environment(review, source) && source->result &&
            (source->result->atom == branch->a->atom || (source->outcome && branch->is_forced)))
            return source;
    }
    return NULL;
}

/* Whether a lookup searches what such a call has filled or returned. */
static bool searches_input(const struct review *review, const struct step *lookup)
{
    for (const struct step *source = review->trace->steps.items; source < lookup; source++)
        if (can_fail_by_environment(review, source) && lookup->subject_of_call &&
            (source->subject_of_call == lookup->subject_of_call ||
             source->result == lookup->subject_of_call))
            return true;
    return false;
}

/* `p != end` does not ask whether there is a p. */
static bool compares_with_other_pointer(const struct step *test, const struct value *result)
{
    const struct value *other = test->a == result ? test->b : test->a;
    return test->b && result && (test->a == result || test->b == result) &&
           other->type.kind == SCALAR_POINTER && other->kind != VALUE_CONSTANT;
}

static bool is_tested_by_author(const struct review *review, const struct step *call)
{
    const struct step *test = test_of_result(review, call);
    return test && test->frame->depth <= call->frame->depth && is_written_out(review, test) &&
           !compares_with_other_pointer(test, call->result);
}

static bool others_test_result(const struct review *review, const struct step *call)
{
    struct habit habit = habit_of(review, call);
    return habit.tested >= LEAST_HABIT * (habit.trusted ? habit.trusted : 1);
}

static bool outcome_is_witnessed(const struct review *review, const struct step *step)
{
    const struct outcome *outcome = step->outcome;
    bool is_modelled = step->instr->call->callee->is_modelled;
    bool gives_unknown =
        step->result && step->result->symbols && outcome->gives.kind != SOURCE_RANGE;
    if (step->assumes_arguments || (gives_unknown && !is_modelled))
        return false;
    if (outcome->is_inexact)
        return outcome->cause == CAUSE_EXHAUSTION && !step->frame->depth &&
               is_tested_by_author(review, step);
    if (outcome->cause == CAUSE_ENVIRONMENT ||
        (outcome->cause == CAUSE_LOOKUP && searches_input(review, step)))
        return true;
    /* Whether a lookup can fail depends on the key, so other calls say nothing of this one. */
    bool is_lookup = is_modelled ? outcome->cause == CAUSE_LOOKUP
                                 : review->is_about_value && outcome->cause != CAUSE_EXHAUSTION;
    return (!step->frame->depth || step->frame->goal) &&
           (is_tested_by_author(review, step) || (!is_lookup && others_test_result(review, step)));
}

/* A callee that guards against a null argument does not say that this caller passes one. */
static bool is_defensive(const struct review *review, const struct step *step)
{
    const struct ir_operand *tested = &step->instr->a;
    if (!finds_zero(step) || tested->kind != OPERAND_VAR || tested->type.kind != SCALAR_POINTER ||
        tested->var >= step->frame->function->parameter_count)
        return false;
    for (const struct step *earlier = step;
         earlier-- != review->trace->steps.items && earlier->frame->depth >= step->frame->depth;)
        if (earlier->frame == step->frame && earlier->instr && earlier->instr->dest == tested->var)
            return false;
    return true;
}

/* The assignment of the bad constant, if that is the first thing on a branch's way; else null. */
static const struct ir_instr *constant_chosen_by(const struct review *review,
                                                 const struct step *step)
{
    const struct ir_instr *next = step[1].kind == STEP_INSTR ? step[1].instr : NULL;
    bool is_chosen = review->is_about_value && is_two_way(step) && next && next->op == IR_COPY &&
                     next->a.kind == OPERAND_CONSTANT &&
                     bits_test(review->fault_slice, number_of(review, step) + 1);
    return is_chosen ? next : NULL;
}

/* C++ converts a pointer with a hidden `p ? p + offset : 0`, and macros yield null for odd cases.
 */
static bool yields_unwritten_null(const struct review *review, const struct step *step)
{
    const struct ir_instr *test = step->instr, *next = constant_chosen_by(review, step);
    if (!next || next->type.kind != SCALAR_POINTER ||
        (step->a->kind == VALUE_CONSTANT && !provenance_of(review, step).origins))
        return false;
    return !is_written_out(review, step) ||
           (test->a.type.kind == SCALAR_POINTER && finds_zero(step) &&
            !review->host->precedes(test->location, next->location) &&
            !review->host->precedes(next->location, test->location));
}

static bool is_sentinel(const struct step *step, const struct ir_operand *operand,
                        const struct value *value)
{
    const struct ir_var *var =
        operand->kind == OPERAND_VAR ? &step->frame->function->vars[operand->var] : NULL;
    return var && value->kind == VALUE_CONSTANT && var->definition_count > 1 &&
           !(var->flags & VAR_PARAMETER);
}

/*
 * `last = -1; for (...) if (key != last) { v = ...; last = key; }` is written for the later
 * iterations. Its author chose the first value of `last` so that the first goes only one way.
 */
static bool compares_with_sentinel(const struct review *review, const struct step *step)
{
    return step->role == ROLE_SKIPS && is_two_way(step) &&
           engine_loops(review->search->engine, step->frame->function)->depth[step->block] &&
           !is_loop_condition(review, step) &&
           (is_sentinel(step, &step->instr->a, step->a) ||
            is_sentinel(step, &step->instr->b, step->b));
}

/* A loop that fills something and then succeeds ends in the same way if it does not run. */
static bool skips_loop_unnoticed(const struct review *review, const struct step *step,
                                 const struct step *leave)
{
    const struct ir_function *function = step->frame->function;
    const struct loop_forest *loops = engine_loops(review->search->engine, function);
    return loop_contains(loops, loops->innermost[step->block],
                         ir_block_of(function, step->skipped)) &&
           bits_next(slice_of(review, leave), number_of(review, leave), 0) >
               number_of(review, step);
}

static bool shows_no_failure(const struct step *leave)
{
    const struct value *result = leave->result;
    if (!result)
        return !leave->instr->call->callee->returns_value;
    return result->kind == VALUE_CONSTANT && !result->number && scalar_is_signed(result->type);
}

/* A way of a switch, or the way out of `if (kind == A) ... else if (kind == B) ...`. */
static bool goes_by_kind(const struct step *step)
{
    if (!is_two_way(step))
        return true;
    const struct step *earlier = step - 1;
    while (earlier->frame == step->frame && !step_is_choice(earlier))
        earlier--;
    return relation_taken(step) == REL_NE && earlier->frame == step->frame && is_two_way(earlier) &&
           earlier->a == step->a && relation_taken(earlier) == REL_NE;
}

/* `if (!device->ops->acquire) return 0;` */
static bool lacks_part(const struct step *step)
{
    return finds_zero(step) && step->a->type.kind == SCALAR_POINTER &&
           (origins_of(step) & ORIGIN_MEMORY);
}

/* A callee that writes nothing and succeeds mostly provides for objects of other callers. */
static bool serves_other_callers(const struct review *review, const struct step *step,
                                 const struct step *leave)
{
    return step->role == ROLE_SKIPS && shows_no_failure(leave) &&
           (is_loop_condition(review, step) || !is_written_out(review, step) ||
            goes_by_kind(step) || (leave->result && lacks_part(step)));
}

/* A callee's tests are written for all its callers, and this one may know better. */
static bool callee_is_witnessed(const struct review *review, const struct step *step)
{
    const struct step *leave = return_to_depth(step, 0);
    if (!leave)
        return !is_loop_condition(review, step) && is_written_out(review, step);
    if (serves_other_callers(review, step, leave))
        return false;
    if (is_tested_by_author(review, leave))
        return !is_loop_condition(review, step) || (step->role == ROLE_SKIPS && leave->result &&
                                                    leave->result->kind == VALUE_CONSTANT &&
                                                    !skips_loop_unnoticed(review, step, leave));
    struct habit habit = habit_of(review, leave);
    return !review->is_about_value && !is_loop_condition(review, step) &&
           is_written_out(review, step) &&
           (!leave->instr->call->callee->returns_value ||
            (habit.trusted <= habit.tested + 1 && habit.trusted <= MOST_SLIPS));
}

/* A value that no assignment makes: zero after `if (!n)`, or 12 after `if (i < 13)`. */
static bool limit_is_witnessed(const struct review *review, const struct step *step)
{
    const struct frame *frame = review->fault->frame;
    uint32_t block = review->fault->block;
    /* A wrapper may find the null first, and the author's test of its result then agrees. */
    if (step->frame->depth && !step->frame->goal) {
        const struct step *leave = return_to_depth(step, 0);
        const struct step *test = leave && finds_zero(step) ? test_of_result(review, leave) : NULL;
        return test && !test->frame->depth && finds_zero(test) && test->a == step->a &&
               !is_loop_condition(review, test) && !review->host->in_macro(test->instr->location);
    }
    if (review->host->in_macro(step->instr->location))
        return false;
    /* `p == last` is no test for null, although `last` starts out so. */
    if (step->instr->a.type.kind == SCALAR_POINTER && step->instr->b.kind != OPERAND_CONSTANT)
        return false;
    for (; frame->depth > step->frame->depth; frame = frame->caller)
        block = frame->call_block;
    const struct ir_function *function = step->frame->function;
    return !is_loop_condition(review, step) ||
           edge_dominates(function, engine_dominators(review->search->engine, function), step->edge,
                          block);
}

static bool reads_own_parameter(const struct step *step)
{
    const struct ir_function *function = step->frame->function;
    for (uint32_t nth = 0; step->instr && nth < ir_operand_count(step->instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(step->instr, nth);
        if (operand->kind == OPERAND_VAR && operand->var < function->parameter_count &&
            !(function->vars[operand->var].flags & VAR_RECEIVER))
            return true;
    }
    return false;
}

/* Two integer members say nothing of each other, but a call or a pointer may. */
static bool may_show_length(const struct step *test, const struct step *loop,
                            const struct roots *roots)
{
    return test->a && roots_meet(test->a->provenance.roots, roots) &&
           (((origins_of(test) | origins_of(loop)) & ORIGIN_CALL) || !loop->a ||
            !scalar_is_integer(test->a->type) || !scalar_is_integer(loop->a->type));
}

/* An exported function may be handed an empty collection, unless it has looked or added to it. */
static bool walks_fresh_parameter(const struct review *review, const struct step *loop)
{
    const struct step *first = review->trace->steps.items, *start = loop;
    const struct roots *roots = provenance_of(review, loop).roots;
    bool is_parameter = false;
    /* Iterators are kept in memory, so this looks at what the calls that made them were given. */
    for (; start != first && !step_is_choice(start - 1); start--) {
        roots = roots_union(review->arena, roots, start[-1].arguments.roots);
        is_parameter |= reads_own_parameter(start - 1);
    }
    for (const struct step *step = first; step < loop; step++) {
        bool may_fill = step_passes_over_call(step) && ir_writes_memory(step->instr) &&
                        (step < start || step->instr->call->argument_count > 1) &&
                        !(step->instr->call->callee->flags & CALLEE_ONLY_ASKS);
        if (step_is_choice(step) ? may_show_length(step, loop, roots)
                                 : may_fill && roots_meet(step->arguments.roots, roots))
            return false;
    }
    return is_parameter && (loop->frame->function->flags & FUNCTION_EXPOSED);
}

/* Whoever counts the items to divide by does not know how many there are. */
static bool divides_by_count(const struct review *review)
{
    unsigned op = review->fault->instr->op;
    return review->is_about_value && (op == IR_DIVIDE || op == IR_REMAINDER);
}

/* `if (size > SIZE_MAX / 2) return NULL;` does not say that any caller asks for so much. */
static bool guards_against_overflow(const struct step *step)
{
    if (!step->frame->depth || !is_two_way(step) || !tests_huge_limit(step))
        return false;
    unsigned beyond = scalar_is_signed(step->b->type) && step->b->number < 0 ? REL_LT : REL_GT;
    return relation_taken(step) & beyond;
}

static bool branch_is_witnessed(const struct review *review, const struct step *step)
{
    const struct step *call = environment_tested_by(review, step);
    if (call && (!call->outcome || call->outcome->cause == CAUSE_ENVIRONMENT))
        return true;
    if (step == review->limiting_test)
        return limit_is_witnessed(review, step);
    if ((step->frame->depth && is_defensive(review, step)) ||
        compares_with_sentinel(review, step) || guards_against_overflow(step))
        return false;
    bool is_written = is_written_out(review, step), is_loop = is_loop_condition(review, step);
    bool is_default = step->edge && step->edge->kind == EDGE_DEFAULT;
    if (review->is_about_value && is_default && step->role == ROLE_SKIPS &&
        is_opaque(origins_of(step)))
        return false;
    if (is_opaque(provenance_of(review, step).origins))
        return step->frame->depth ? callee_is_witnessed(review, step)
               : is_loop          ? divides_by_count(review) || walks_fresh_parameter(review, step)
                                  : is_written || !review->is_about_value;
    if (!is_written && review->is_about_value)
        return false;
    enum callers_view view = view_of_callers(review, step);
    return view == CALLERS_ALLOW || (view == CALLERS_UNKNOWN && !is_loop && !is_default);
}

/* In a callee, what is forced may only pass on a choice that an earlier call made. */
static bool is_open(const struct review *review, const struct step *step)
{
    if (!step->is_forced)
        return true;
    return step->outcome
               ? review->is_about_value && !step->instr->call->callee->is_modelled
               : step->frame->depth && is_opaque(provenance_of(review, step).origins |
                                                 (review->is_about_value ? origins_of(step) : 0));
}

/* Any branch of a callee may be why it comes to give null. */
static bool leads_to_null(const struct review *review, const struct step *step)
{
    const struct step *leave = step->frame->depth ? return_to_depth(step, 0) : NULL;
    if (!leave || !review->is_about_value || review->search->query->counts)
        return false;
    uint32_t end = number_of(review, leave) + 1;
    return bits_next(review->fault_slice, end, number_of(review, step)) < end;
}

/* Whether a modelled call has failed within the call that returns here. */
static bool follows_failure(const struct step *leave)
{
    for (const struct step *step = leave - 1; step->frame->depth > leave->frame->depth; step--)
        if (step->outcome && step->outcome->cause && step->outcome->cause != CAUSE_LOOKUP)
            return true;
    return false;
}

/*
 * Whether a callee's test makes it give a null that all its other calls test for. This caller may
 * still know that a collection is not empty or holds an item, so counts and loops show nothing.
 */
static bool yields_expected_null(const struct review *review, const struct step *step)
{
    const struct step *leave = step->frame->depth ? return_to_depth(step, 0) : NULL;
    if (!leave || !review->is_about_value || review->search->query->counts ||
        leave->instr->type.kind != SCALAR_POINTER || !is_two_way(step) ||
        step->a->type.kind != SCALAR_POINTER || is_loop_condition(review, step) ||
        !bits_test(review->fault_slice, number_of(review, leave)))
        return false;
    const struct step *last = leave;
    while (!step_is_choice(last))
        last--;
    /* `first_child (node)` only tells the object's state, which this caller may know. */
    if (!(provenance_of(review, step).origins & ORIGIN_CALL) && !follows_failure(leave))
        return false;
    struct habit habit = habit_of(review, leave);
    return !is_loop_condition(review, last) && habit.trusted == 1 && habit.tested >= LEAST_HABIT;
}

/* `for_each_cpu (cpu) last = cpu;` does not say that there may be none. */
static bool skips_macro_loop(const struct review *review, const struct step *step)
{
    return step->role == ROLE_SKIPS && !step->outcome && step->instr &&
           is_loop_condition(review, step) && review->host->in_macro(step->instr->location) &&
           provenance_of(review, step).origins;
}

enum flaw judge_witness(const struct review *review, const struct step *step)
{
    if (yields_unwritten_null(review, step) || skips_macro_loop(review, step) ||
        (step->frame->depth && !step->is_forced && is_defensive(review, step)))
        return FLAW_UNWITNESSED;
    if (!(decides(step) || leads_to_null(review, step)) || !is_open(review, step) ||
        (step->edge && step->edge->kind == EDGE_THROW) || yields_expected_null(review, step))
        return FLAW_NONE;
    return (step->outcome ? outcome_is_witnessed(review, step) : branch_is_witnessed(review, step))
               ? FLAW_NONE
               : FLAW_UNWITNESSED;
}
