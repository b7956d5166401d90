/* Each rule here comes from false alarms on real code; docs/strict.md has an example of each. */
#include "path/doubt.h"

#include "path/roles.h"

struct review {
    struct search *search;
    struct arena *arena;
    const struct trace *trace;
    const uint64_t *fault_slice;
    bool is_about_constant;
    /* The branches so far that let the bad value through. */
    uint64_t deciding_roots;
    uint64_t *in_place_of_repair; /* steps that ran only because of them */
    uint64_t replacement_roots;   /* of what calls among those returned */
    bool has_decided;
};

typedef const char *rule(const struct review *review, const struct step *step);

static uint32_t number_of(const struct review *review, const struct step *step)
{
    return (uint32_t)(step - review->trace->steps.items);
}

static unsigned origins_of(const struct step *step)
{
    return (step->a ? step->a->provenance.origins : 0) |
           (step->b ? step->b->provenance.origins : 0);
}

static bool decides(const struct step *step)
{
    return step->role == ROLE_SKIPS || step->role == ROLE_CHOOSES;
}

static bool says_equal(const struct step *step)
{
    unsigned relation = step->instr->detail;
    return (step->edge->kind == EDGE_IF_TRUE ? relation : relation_negated(relation)) == REL_EQ;
}

static bool is_loop_test(const struct review *review, const struct step *step)
{
    const struct loop_forest *loops = engine_loops(review->search->engine, step->frame->function);
    IR_EACH_SUCCESSOR (edge, step->frame->function, step->block)
        if (edge_leaves_loop(loops, edge))
            return true;
    return false;
}

/* The latest step that both a branch and the fault were computed from, or null. */
static const struct step *source_shared_with_fault(const struct review *review,
                                                   const struct step *branch)
{
    if (!review->is_about_constant || !branch->a)
        return NULL;
    uint32_t number = number_of(review, branch);
    const uint64_t *slice = trace_slice(review->arena, review->trace, number);
    while (number-- > 0)
        if (bits_test(slice, number) && bits_test(review->fault_slice, number))
            return &review->trace->steps.items[number];
    return NULL;
}

static const char *computed_jump(const struct review *review, const struct step *step)
{
    (void)review;
    return step->edge->kind == EDGE_COMPUTED ? "the path needs a computed jump to pick this target"
                                             : NULL;
}

static const char *skipped_fill(const struct review *review, const struct step *step)
{
    (void)review;
    return step->role == ROLE_SKIPS && step->repair == REPAIR_SOME_ELEMENT
               ? "the path skips the code that fills the array"
               : NULL;
}

static const char *late_iteration(const struct review *review, const struct step *step)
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
static const char *unknown_trip_count(const struct review *review, const struct step *step)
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
static const char *unvisited_iteration(const struct review *review, const struct step *step)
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

/* After `if (v.empty ()) return;`, a loop from `v.begin ()` to `v.end ()` does run. */
static const char *checked_container(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_SKIPS || step->is_forced || !(origins_of(step) & ORIGIN_CALL) ||
        !is_loop_test(review, step))
        return NULL;
    uint64_t roots = branch_provenance(review->arena, review->trace, number_of(review, step)).roots;
    /* Iterators are kept in memory, so look at what the calls that made them were given. */
    for (const struct step *call = step;
         call != review->trace->steps.items && !step_is_choice(--call);)
        roots |= call->arguments.roots;
    for (const struct step *earlier = review->trace->steps.items; earlier < step; earlier++)
        if (step_is_choice(earlier) && earlier->a && earlier->instr != step->instr &&
            (origins_of(earlier) & (ORIGIN_CALL | ORIGIN_MEMORY)) &&
            (earlier->a->provenance.roots & roots))
            return "the path skips a loop although an earlier call may have shown that it runs";
    return NULL;
}

static const char *defensive_null_test(const struct review *review, const struct step *step)
{
    const struct ir_instr *test = step->instr;
    if ((!decides(step) && !review->is_about_constant) || !step->frame->depth || step->is_forced ||
        test->op != IR_BRANCH || test->a.kind != OPERAND_VAR ||
        test->a.type.kind != SCALAR_POINTER || test->b.kind != OPERAND_CONSTANT)
        return NULL;
    return says_equal(step) && test->a.var < step->frame->function->parameter_count
               ? "the path needs a callee's check for a null argument to fail"
               : NULL;
}

/* C++ converts a pointer with a hidden `p ? p + offset : 0`, which is no sign that p can be null.
 */
static const char *hidden_null_test(const struct review *review, const struct step *step)
{
    const struct ir_instr *test = step->instr;
    if (!review->is_about_constant || step->is_forced || step[1].kind != STEP_INSTR ||
        !step[1].instr || test->op != IR_BRANCH || test->a.type.kind != SCALAR_POINTER ||
        !says_equal(step))
        return NULL;
    const struct ir_instr *next = step[1].instr;
    const struct host *host = review->search->engine->context->unit->host;
    bool is_one_place = !host->precedes(test->location, next->location) &&
                        !host->precedes(next->location, test->location);
    return is_one_place && next->op == IR_COPY && next->a.kind == OPERAND_CONSTANT &&
                   bits_test(review->fault_slice, number_of(review, step) + 1)
               ? "the path needs a pointer that is only converted to be null"
               : NULL;
}

static bool is_sentinel(const struct step *step, const struct ir_operand *operand,
                        const struct value *value)
{
    const struct ir_var *var =
        operand->kind == OPERAND_VAR ? &step->frame->function->vars[operand->var] : NULL;
    return var && value->kind == VALUE_CONSTANT && var->definition_count > 1 &&
           !(var->flags & VAR_PARAMETER);
}

/* `last = -1; for (...) if (key != last) { v = ...; last = key; }` counts on no key being -1. */
static const char *sentinel_match(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_SKIPS || step->is_forced || step->instr->op != IR_BRANCH ||
        !says_equal(step) ||
        !engine_loops(review->search->engine, step->frame->function)->depth[step->block])
        return NULL;
    return is_sentinel(step, &step->instr->a, step->a) ||
                   is_sentinel(step, &step->instr->b, step->b)
               ? "the path needs a value to equal the sentinel that it is first compared with"
               : NULL;
}

/* A lookup or a checked cast has a failure value, which callers that know better do not test. */
static const char *failed_lookup(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_CHOOSES &&
        !(review->is_about_constant && step->frame->depth && step->role == ROLE_SKIPS))
        return NULL;
    bool is_hidden =
        step->frame->depth ||
        review->search->engine->context->unit->host->in_macro_body(step->instr->location);
    bool is_opaque =
        branch_provenance(review->arena, review->trace, number_of(review, step)).origins &
        (ORIGIN_MEMORY | ORIGIN_CALL);
    return is_hidden && is_opaque
               ? "the value is how a callee or a macro reports a failure that may not happen here"
               : NULL;
}

/* `if (!p) report (...);` and on it goes: that call may well not return. */
static const char *handled_failure(const struct review *review, const struct step *step)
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
static const char *error_result(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_GUARDS || step->is_forced || !review->has_decided ||
        !(origins_of(step) & (ORIGIN_MEMORY | ORIGIN_CALL)))
        return NULL;
    uint32_t number = number_of(review, step);
    if (bits_test(review->in_place_of_repair, number))
        return NULL;
    const uint64_t *slice = trace_slice(review->arena, review->trace, number);
    bool is_replacement =
        (origins_of(step) & ORIGIN_CALL) && (step->a->provenance.roots & review->replacement_roots);
    BITS_EACH (source, slice, number) {
        const struct ir_instr *instr = review->trace->steps.items[source].instr;
        is_replacement |= bits_test(review->in_place_of_repair, source) && instr &&
                          (instr->op == IR_CALL || instr->op == IR_LOAD);
    }
    return is_replacement ? "the path needs a value from the failing branch to mean success" : NULL;
}

/*
 * Whoever writes `p = NULL` often does so for the compiler's sake, and knows that a later test
 * implies the earlier one. A variable left unset gets that credit only if the two are related.
 */
static const char *opaque_guard(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_GUARDS || !review->has_decided)
        return NULL;
    if (!review->is_about_constant &&
        (step->other_way_faults || is_loop_test(review, step) ||
         bits_test(review->in_place_of_repair, number_of(review, step))))
        return NULL;
    struct provenance provenance =
        branch_provenance(review->arena, review->trace, number_of(review, step));
    bool is_related = review->is_about_constant || (provenance.roots & review->deciding_roots);
    return is_related && (provenance.origins & (ORIGIN_MEMORY | ORIGIN_CALL))
               ? "the use is guarded by memory or a call that may imply the earlier test"
               : NULL;
}

static const struct {
    rule *applies;
    bool blames_edge; /* another path to the same use may be beyond doubt */
} rules[] = {
    {computed_jump, true},        {skipped_fill, true},        {late_iteration, false},
    {unknown_trip_count, false},  {defensive_null_test, true}, {failed_lookup, true},
    {handled_failure, true},      {error_result, true},        {opaque_guard, true},
    {unvisited_iteration, false}, {checked_container, true},   {hidden_null_test, true},
    {sentinel_match, true},
};

static void note_decision(struct review *review, const struct step *step)
{
    uint32_t number = number_of(review, step);
    review->has_decided = true;
    review->deciding_roots |= branch_provenance(review->arena, review->trace, number).roots;
    for (uint32_t nth = number + 1; nth <= step->rejoins_at; nth++) {
        const struct step *inner = &review->trace->steps.items[nth];
        bits_set(review->in_place_of_repair, nth);
        if (inner->result && inner->instr->op == IR_CALL && !inner->arguments.roots)
            review->replacement_roots |= inner->result->provenance.roots;
    }
}

struct doubt find_doubt(struct search *search, const struct trace *trace)
{
    struct arena *arena = &search->engine->context->scratch;
    struct review review = {
        .search = search,
        .arena = arena,
        .trace = trace,
        .fault_slice = trace_slice(arena, trace, trace->steps.count - 1),
        .is_about_constant = search->query->subject == IR_NONE,
        .in_place_of_repair = bits_new(arena, trace->steps.count),
    };
    ARRAY_EACH (step, trace->steps) {
        if (!step_is_choice(step) || (!step->instr && step->edge->kind != EDGE_COMPUTED))
            continue;
        struct arena_mark mark = arena_here(arena);
        for (size_t nth = 0; nth < COUNT_OF(rules); nth++) {
            const char *reason = rules[nth].applies(&review, step);
            if (reason)
                return (struct doubt){reason, rules[nth].blames_edge ? step->edge : NULL};
        }
        if (decides(step))
            note_decision(&review, step);
        arena_rewind(arena, mark);
        search_spend(search, trace->steps.count / 16);
        if (search->budget < 0)
            return (struct doubt){"the search for a path ran out of budget", NULL};
    }
    return (struct doubt){0};
}

const char *permissive_reason(const struct trace *trace)
{
    const char *reason =
        "the path needs a call or a store to change memory between two equal tests";
    ARRAY_EACH (step, trace->steps) {
        if (step->kind == STEP_INSTR && step->gets_subject)
            return "the path needs a function that got the address to write nothing there";
        if (step->role != ROLE_NONE && (origins_of(step) & ORIGIN_ENUM))
            reason = "the path needs an enum to hold a value that is none of its enumerators";
    }
    return reason;
}
