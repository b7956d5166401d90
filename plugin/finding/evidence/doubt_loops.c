/* Doubts about how often a loop runs, and what it does on the way. */
#include "finding/evidence/review.h"

const char *skipped_fill(const struct review *review, const struct step *step)
{
    (void)review;
    return step->role == ROLE_SKIPS && step->repair == REPAIR_SOME_ELEMENT
               ? "the path skips the code that fills the array"
               : NULL;
}

const char *late_iteration(const struct review *review, const struct step *step)
{
    bool is_guess = step->role != ROLE_NONE && !step->is_forced &&
                    (origins_of(step) & (ORIGIN_LOOP | ORIGIN_COUNTER));
    return is_guess && !is_loop_test(review, step)
               ? "the path depends on later iterations of a loop"
               : NULL;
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
           !(origins_of(bound) & ~(unsigned)ORIGIN_COUNTER) && is_loop_test(review, bound) &&
           source_shared_with_fault(review, bound);
}

static bool reads_element(const struct ir_function *function, const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    return source && source->op == IR_LOAD && source->b.kind != OPERAND_NONE;
}

/* `for (i = 0; i < n; i++) a[i]` is out of bounds for some n, which the caller never passes. */
const char *unknown_trip_count(const struct review *review, const struct step *step)
{
    if (!review->is_about_constant || !step->instr ||
        review->trace->steps.items[review->trace->steps.count - 1].is_relative ||
        (step->role == ROLE_NONE && !is_loop_test(review, step)))
        return NULL;
    bool scans_table = reads_element(step->frame->function, &step->instr->a) ||
                       reads_element(step->frame->function, &step->instr->b);
    if (!scans_table && (step->is_forced || !(origins_of(step) & ~(unsigned)ORIGIN_COUNTER)))
        return NULL;
    const struct step *shared = source_shared_with_fault(review, step);
    bool is_counted =
        shared && shared->instr && shared->instr->a.kind == OPERAND_VAR &&
        engine_loops(review->search->engine, shared->frame->function)->innermost[shared->block] !=
            IR_NONE;
    return is_counted && !runs_to_constant_limit(review, step) &&
                   !is_bounded_search(review, step, scans_table)
               ? "the value depends on a loop bound that is not a constant"
               : NULL;
}

/* `if (i == n - 1) v = ...` is met in some iteration, which widening may have jumped over. */
const char *unvisited_iteration(const struct review *review, const struct step *step)
{
    const struct loop_forest *loops = engine_loops(review->search->engine, step->frame->function);
    if (step->role != ROLE_SKIPS || !step->a || (origins_of(step) & ~(unsigned)ORIGIN_INPUT) ||
        loops->innermost[step->block] == IR_NONE)
        return NULL;
    const struct step *later = step + 1;
    while (later->kind != STEP_FAULT && !(later->kind == STEP_EDGE && later->frame == step->frame &&
                                          (origins_of(later) & (ORIGIN_LOOP | ORIGIN_COUNTER))))
        later++;
    if (later->kind == STEP_FAULT || later->instr == step->instr)
        return NULL;
    const uint64_t *own = trace_slice(review->arena, review->trace, number_of(review, step));
    const uint64_t *counted = trace_slice(review->arena, review->trace, number_of(review, later));
    BITS_EACH (source, own, number_of(review, step))
        if (bits_test(counted, source))
            return "the path depends on later iterations of a loop";
    return NULL;
}

static bool may_skip_container(const struct review *review, const struct step *step)
{
    return step->role == ROLE_SKIPS && !step->is_forced &&
           (origins_of(step) & (ORIGIN_CALL | ORIGIN_MEMORY)) && is_loop_test(review, step);
}

/* Iterators are kept in memory, so this looks at what the calls that made them were given. */
static const struct roots *container_roots(const struct review *review, const struct step *step)
{
    const struct roots *roots =
        branch_provenance(review->arena, review->trace, number_of(review, step)).roots;
    for (const struct step *call = step;
         call != review->trace->steps.items && !step_is_choice(--call);)
        roots = roots_union(review->arena, roots, call->arguments.roots);
    return roots;
}

/*
 * After `if (v.empty ()) return;`, a loop from `v.begin ()` to `v.end ()` does run. So does one
 * that reads memory itself, after a pure function such as strlen has looked at that memory.
 */
const char *checked_container(const struct review *review, const struct step *step)
{
    if (!may_skip_container(review, step))
        return NULL;
    const struct roots *roots = container_roots(review, step);
    for (const struct step *earlier = review->trace->steps.items; earlier < step; earlier++)
        if (step_is_choice(earlier) && earlier->a && earlier->instr != step->instr &&
            (origins_of(step) & ORIGIN_CALL ? origins_of(earlier) & (ORIGIN_CALL | ORIGIN_MEMORY)
                                            : value_is_pure_result(earlier->a->atom)) &&
            roots_meet(earlier->a->provenance.roots, roots))
            return "the path skips a loop although an earlier call may have shown that it runs";
    return NULL;
}

/* The object that an operand is the address of, directly or through a reference; or null. */
static const struct ir_var *object_behind(const struct ir_function *function,
                                          const struct ir_operand *operand)
{
    const struct ir_var *var = operand->kind == OPERAND_VAR ? &function->vars[operand->var] : NULL;
    if (var && var->definition_count == 1 && function->instrs[var->definition].op == IR_COPY)
        operand = &function->instrs[var->definition].a;
    return operand->kind == OPERAND_ADDRESS ? &function->vars[operand->var] : NULL;
}

/* Whether a method gets a container that is constant, that it fills, or that was stored into. */
static bool shows_contents(const struct review *review, const struct step *step)
{
    const struct ir_call *call = step->instr->call;
    if (call->callee->flags & CALLEE_TAKES_ARRAY)
        return true;
    if (!(call->callee->flags & CALLEE_METHOD) || !call->argument_count)
        return false;
    const struct ir_function *function = step->frame->function;
    const struct ir_var *object = object_behind(function, call->arguments);
    if ((call->argument_count > 1 && !summary_reads(call->declared, 0)) ||
        (object && (object->flags & VAR_GLOBAL) && (object->flags & VAR_CONST)))
        return true;
    for (const struct step *store = review->trace->steps.items; object && store < step; store++)
        if (store->kind == STEP_INSTR && store->frame == step->frame && store->instr &&
            store->instr->op == IR_STORE && store->instr->memory->c.kind == OPERAND_ADDRESS &&
            object_behind(function, &store->instr->a) == object)
            return true;
    return false;
}

/* The library is not seen into, so nothing else says that `for (int x : {1, 2})` runs. */
const char *filled_container(const struct review *review, const struct step *step)
{
    if (!may_skip_container(review, step))
        return NULL;
    const struct roots *roots = container_roots(review, step);
    for (const struct step *call = review->trace->steps.items; call < step; call++)
        if (step_passes_over_call(call) && roots_meet(call->arguments.roots, roots) &&
            shows_contents(review, call))
            return "the path skips a loop over a container that was given its elements";
    return NULL;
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
 * `last = -1; for (...) if (key != last) { v = ...; last = key; }` counts on no key being -1, and
 * `p = NULL; room = 0; for (...) if (size > room) p = ...` on no size being 0.
 */
const char *sentinel_match(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_SKIPS || step->is_forced || step->instr->op != IR_BRANCH ||
        !(says_equal(step) || (review->is_about_constant && !is_loop_test(review, step))) ||
        !engine_loops(review->search->engine, step->frame->function)->depth[step->block])
        return NULL;
    return is_sentinel(step, &step->instr->a, step->a) ||
                   is_sentinel(step, &step->instr->b, step->b)
               ? "the path needs a value to equal the sentinel that it is first compared with"
               : NULL;
}
