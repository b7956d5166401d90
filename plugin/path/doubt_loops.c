/* Doubts about how often a loop runs, and what it does on the way. */
#include "path/review.h"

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

/* `for (i = 0; i < n; i++) a[i]` is out of bounds for some n, which the caller never passes. */
const char *unknown_trip_count(const struct review *review, const struct step *step)
{
    if (!review->is_about_constant || !step->instr)
        return NULL;
    const struct ir_instr *source = ir_temporary_source(step->frame->function, &step->instr->a);
    bool scans_table = source && source->op == IR_LOAD && source->b.kind != OPERAND_NONE;
    if (!scans_table && (step->is_forced || !(origins_of(step) & ~(unsigned)ORIGIN_COUNTER)))
        return NULL;
    const struct step *shared = source_shared_with_fault(review, step);
    bool is_counted =
        shared && shared->instr && shared->instr->a.kind == OPERAND_VAR &&
        engine_loops(review->search->engine, shared->frame->function)->innermost[shared->block] !=
            IR_NONE;
    return is_counted && !runs_to_constant_limit(review, step)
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

/*
 * After `if (v.empty ()) return;`, a loop from `v.begin ()` to `v.end ()` does run. So does one
 * that reads memory itself, after a pure function such as strlen has looked at that memory.
 */
const char *checked_container(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_SKIPS || step->is_forced ||
        !(origins_of(step) & (ORIGIN_CALL | ORIGIN_MEMORY)) || !is_loop_test(review, step))
        return NULL;
    uint64_t roots = branch_provenance(review->arena, review->trace, number_of(review, step)).roots;
    /* Iterators are kept in memory, so look at what the calls that made them were given. */
    for (const struct step *call = step;
         call != review->trace->steps.items && !step_is_choice(--call);)
        roots |= call->arguments.roots;
    for (const struct step *earlier = review->trace->steps.items; earlier < step; earlier++)
        if (step_is_choice(earlier) && earlier->a && earlier->instr != step->instr &&
            (origins_of(step) & ORIGIN_CALL ? origins_of(earlier) & (ORIGIN_CALL | ORIGIN_MEMORY)
                                            : value_is_pure_result(earlier->a->atom)) &&
            (earlier->a->provenance.roots & roots))
            return "the path skips a loop although an earlier call may have shown that it runs";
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
