#include "finding/explanation/explain.h"

#include "ir/describe_edge.h"

enum {
    MOST_GUARDS_SHOWN = 3,
    MOST_SKIPS_SHOWN = 8,
};

struct narrator {
    struct finding_list *list;
    struct path_engine *engine;
    struct finding *finding;
    const struct trace *trace;
    bool is_about_undefined;
    uint64_t *is_shown; /* by step */
};

static struct describer describer_of(const struct narrator *narrator, const struct step *step)
{
    return (struct describer){&narrator->list->arena, narrator->engine->context->unit->host,
                              step->frame->function};
}

/* Whether a step is a call that makes the memory which is read unset. */
static bool is_allocation(const struct narrator *narrator, const struct step *step)
{
    return narrator->is_about_undefined && step_passes_over_call(step) && step->carries_undefined;
}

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
static void show_unless_repeated(struct narrator *narrator, uint32_t nth)
{
    const struct step *steps = narrator->trace->steps.items;
    BITS_EACH (later, narrator->is_shown, narrator->trace->steps.count)
        if (steps[later].instr == steps[nth].instr && steps[later].edge == steps[nth].edge &&
            steps[later].kind == steps[nth].kind)
            return;
    bits_set(narrator->is_shown, nth);
}

/* A guard seems to rule the fault out until one sees what changed it after the skip. */
static void show_changes_to_guard(struct narrator *narrator, uint32_t guard, uint32_t first_skip)
{
    const uint64_t *slice =
        trace_slice(&narrator->engine->context->scratch, narrator->trace, guard);
    for (uint32_t nth = guard; nth-- > first_skip;) {
        const struct step *step = &narrator->trace->steps.items[nth];
        if (bits_test(slice, nth) && step->kind == STEP_INSTR && has_name(step) &&
            step->instr->op != IR_UNDEFINE) {
            show_unless_repeated(narrator, nth);
            return;
        }
    }
}

static bool is_loop_test(const struct narrator *narrator, const struct step *step, bool leaves)
{
    const struct ir_function *function = step->frame->function;
    const struct loop_forest *loops = engine_loops(narrator->engine, function);
    IR_EACH_SUCCESSOR (edge, function, step->block)
        if (edge_leaves_loop(loops, edge) && (edge == step->edge) == leaves)
            return true;
    return false;
}

/* Staying in a loop, with no choice about it, skips nothing. */
static bool is_real_skip(const struct narrator *narrator, const struct step *step)
{
    return step->role == ROLE_SKIPS && !(step->is_forced && is_loop_test(narrator, step, false));
}

static void choose_steps(struct narrator *narrator)
{
    const struct trace *trace = narrator->trace;
    uint32_t last = trace->steps.count - 1, first_skip = last;
    const struct step *fault = &trace->steps.items[last];
    const uint64_t *slice = trace_slice(&narrator->engine->context->scratch, trace, last);
    for (uint32_t nth = last; nth-- > 0;)
        if (trace->steps.items[nth].role == ROLE_SKIPS ||
            trace->steps.items[nth].role == ROLE_CHOOSES)
            first_skip = nth;
    unsigned guards = 0, skips = 0;
    bool is_pinned = false;
    for (uint32_t nth = last; nth-- > 0;) {
        const struct step *step = &trace->steps.items[nth];
        bool is_shown = false;
        if (step_is_choice(step) && step->edge->kind != EDGE_ALWAYS) {
            bool pins_value = !is_pinned && !step->is_forced &&
                              (step_tests(step, fault->a) || step_tests(step, fault->b));
            is_pinned |= pins_value;
            is_shown =
                pins_value || step->role == ROLE_CHOOSES ||
                (is_real_skip(narrator, step) && skips++ < MOST_SKIPS_SHOWN) ||
                (step->role == ROLE_GUARDS && nth > first_skip && guards++ < MOST_GUARDS_SHOWN);
            if (is_shown && step->role == ROLE_GUARDS)
                show_changes_to_guard(narrator, nth, first_skip);
        } else if (step->kind == STEP_INSTR && (step->gets_subject || decides(step))) {
            is_shown = true;
        } else if (bits_test(slice, nth) && narrator->is_about_undefined) {
            is_shown = step->carries_undefined && step->kind == STEP_INSTR;
        } else if (bits_test(slice, nth) && has_name(step)) {
            is_shown = step->instr->op != IR_UNDEFINE;
        }
        if (is_shown)
            show_unless_repeated(narrator, nth);
    }
}

static bool shows_skip(const struct narrator *narrator)
{
    BITS_EACH (nth, narrator->is_shown, narrator->trace->steps.count)
        if (narrator->trace->steps.items[nth].role == ROLE_SKIPS)
            return true;
    return false;
}

/*
 * A call is shown if the fault or any shown step lies inside it. So is one that is handed the
 * subject, if it is a constructor or nothing else explains why the subject is unset.
 */
static void choose_calls(struct narrator *narrator)
{
    const struct step *steps = narrator->trace->steps.items;
    uint32_t count = narrator->trace->steps.count;
    bool is_explained = shows_skip(narrator);
    for (uint32_t enter = count; enter-- > 0;) {
        if (steps[enter].kind != STEP_ENTER)
            continue;
        uint32_t leave = enter + 1;
        while (leave < count &&
               !(steps[leave].kind == STEP_LEAVE && steps[leave].frame == steps[enter].frame))
            leave++;
        bool is_constructor = steps[enter].callee->flags & FUNCTION_CONSTRUCTOR;
        if (leave < count && bits_next(narrator->is_shown, leave, enter) == leave &&
            !(steps[enter].gets_subject && (is_constructor || !is_explained)))
            continue;
        is_explained |= leave < count && steps[enter].gets_subject;
        bits_set(narrator->is_shown, enter);
        if (leave < count)
            bits_set(narrator->is_shown, leave);
    }
}

static bool ran_earlier(const struct narrator *narrator, const struct step *step,
                        const struct ir_instr *instr)
{
    for (const struct step *earlier = narrator->trace->steps.items; earlier < step; earlier++)
        if (earlier->instr == instr)
            return true;
    return false;
}

static const char *branch_text(const struct narrator *narrator, const struct describer *words,
                               const struct step *step)
{
    const char *reason = edge_wording(words, step->edge);
    if (step->instr && step->edge->kind != EDGE_THROW && is_loop_test(narrator, step, true) &&
        ran_earlier(narrator, step, step->instr))
        return arena_format(words->arena, "%s here, so the loop ends", reason);
    if (!is_real_skip(narrator, step))
        return arena_format(words->arena, "%s here", reason);
    const char *what =
        step->skipped->op == IR_CALL && step->skipped->dest == IR_NONE ? "call" : "assignment";
    int line = narrator->engine->context->unit->host->position(step->skipped->location).line;
    return arena_format(words->arena, "%s here, so the %s on line %d is skipped", reason, what,
                        line);
}

static const char *constant_text(const struct describer *words, const struct value *value)
{
    return value && value->kind == VALUE_CONSTANT
               ? describe_value(words, value->type, value->number)
               : NULL;
}

static const struct step *entry_of(const struct step *leave)
{
    const struct step *step = leave;
    while (step->kind != STEP_ENTER || step->frame != leave->frame)
        step--;
    return step;
}

/* A call through a table is named after the function that it reaches. */
static const char *callee_name(const struct describer *words, const struct step *step)
{
    return step->callee && step->instr->call->dispatch
               ? words->host->name(words->arena, step->callee->declaration)
               : describe_callee(words, step->instr);
}

static const char *outcome_text(const struct narrator *narrator, const struct describer *words,
                                const struct step *step)
{
    const char *callee = describe_callee(words, step->instr),
               *value = constant_text(words, step->result);
    const struct value_source *gives = &step->outcome->gives;
    if (!value && gives->kind == SOURCE_RANGE && span_is_single(gives->range))
        value =
            describe_constant(words->arena, step->instr->call->callee->result, gives->range.low);
    const char *subject = narrator->finding->subject;
    bool fails =
        step->outcome->cause != CAUSE_UNSTATED && (!value || value[0] == '-' || value[0] == 'N');
    const char *text = arena_format(words->arena, QUOTED("%s") " %s%s%s",
                                    callee ? callee : "the call", fails ? "fails" : "returns",
                                    !value  ? ""
                                    : fails ? " with "
                                            : " ",
                                    value ? value : "");
    if (step->role != ROLE_SKIPS)
        return text;
    if (fails)
        text = arena_format(words->arena, QUOTED("%s") " fails", callee ? callee : "the call");
    return arena_format(words->arena, "%s and leaves " QUOTED("%s") " %s", text, subject,
                        narrator->is_about_undefined ? "unset" : "as it is");
}

static const char *return_text(const struct narrator *narrator, const struct describer *words,
                               const struct step *step)
{
    const char *callee = callee_name(words, step), *value = constant_text(words, step->result);
    const char *text =
        arena_format(words->arena, QUOTED("%s") " returns%s%s", callee ? callee : "the call",
                     value ? " " : "", value ? value : "");
    if (!narrator->is_about_undefined || !entry_of(step)->gets_subject)
        return text;
    return arena_format(words->arena, "%s without setting " QUOTED("%s"), text,
                        narrator->finding->subject);
}

static const char *origin_text(const struct describer *words, const struct ir_instr *instr)
{
    if (instr->op == IR_CALL)
        return "the memory is allocated here, and holds no value";
    const char *name = instr->dest != IR_NONE             ? describe_var(words, instr->dest)
                       : instr->a.kind == OPERAND_ADDRESS ? describe_var(words, instr->a.var)
                                                          : NULL;
    return name ? arena_format(words->arena, QUOTED("%s") " is declared here", name)
                : "the members hold no value when the constructor starts";
}

static const char *assignment_text(const struct narrator *narrator, const struct describer *words,
                                   const struct step *step)
{
    const struct ir_instr *instr = step->instr;
    if (instr->op == IR_CALL && instr->dest == IR_NONE) {
        const char *callee = describe_callee(words, instr);
        return callee ? arena_format(words->arena, QUOTED("%s") " sets the value here", callee)
                      : NULL;
    }
    const char *name = instr->dest != IR_NONE
                           ? describe_var(words, instr->dest)
                           : describe_place(words, &instr->a, &instr->b, &instr->memory->place);
    const char *value = constant_text(words, step->result);
    if (!name)
        return NULL;
    if (instr->op == IR_COPY_MEMORY)
        return arena_format(words->arena, "it is copied to " QUOTED("%s") " here", name);
    if (instr->op == IR_STORE && !scalar_is_exact(instr->type) && value)
        return arena_format(words->arena, QUOTED("%s") " is filled with zeros here", name);
    /* The later iterations of a loop are not run one by one, so the last value seen would mislead.
     */
    if (instr->op > IR_CONVERT && op_is_pure(instr->op) && ran_earlier(narrator, step, instr))
        return arena_format(words->arena, QUOTED("%s") " changes here as the loop repeats", name);
    if (value)
        return arena_format(words->arena, QUOTED("%s") " is set to %s here", name, value);
    return arena_format(words->arena, QUOTED("%s") " is assigned here", name);
}

static const char *step_text(const struct narrator *narrator, const struct step *step)
{
    struct describer words = describer_of(narrator, step);
    const struct ir_instr *instr = step->instr;
    if (step->edge)
        return branch_text(narrator, &words, step);
    if (step->kind == STEP_LEAVE)
        return return_text(narrator, &words, step);
    if (step->kind == STEP_ENTER || step->gets_subject) {
        const char *callee = callee_name(&words, step);
        return arena_format(words.arena, QUOTED("%s") " is called here%s",
                            callee ? callee : "a function",
                            step->kind == STEP_ENTER ? "" : ", and may leave it unset");
    }
    if (step->outcome && decides(step))
        return outcome_text(narrator, &words, step);
    if (instr->op == IR_UNDEFINE || is_allocation(narrator, step))
        return origin_text(&words, instr);
    return assignment_text(narrator, &words, step);
}

static void add_event(struct narrator *narrator, const struct frame *frame, host_location location,
                      const char *text)
{
    if (text && location)
        *ARRAY_PUSH(&narrator->list->arena, narrator->finding->path) =
            (struct finding_event){location, frame->function, (int)frame->depth, text};
}

static void narrate(struct narrator *narrator, const char *last_step)
{
    const struct trace *trace = narrator->trace;
    choose_steps(narrator);
    choose_calls(narrator);
    for (uint32_t nth = 0; nth < trace->steps.count; nth++) {
        const struct step *step = &trace->steps.items[nth];
        if (step->edge && !step->frame->depth)
            *ARRAY_PUSH(&narrator->list->arena, narrator->finding->path_edges) =
                (uint32_t)(step->edge - step->frame->function->edges);
        if (step->kind == STEP_FAULT)
            add_event(narrator, step->frame, step->instr->location, last_step);
        else if (bits_test(narrator->is_shown, nth))
            add_event(narrator, step->frame,
                      step->edge ? edge_location(step->frame->function, step->edge)
                                 : step->instr->location,
                      step_text(narrator, step));
    }
}

struct finding *report_proof(struct finding_list *list, struct path_engine *engine,
                             enum check_id check, const struct path_query *query,
                             const struct proof *proof, const char *subject, const char *last_step)
{
    const struct trace *trace = &proof->trace;
    const struct ir_instr *fault =
        trace->steps.count ? trace->steps.items[trace->steps.count - 1].instr : proof->goal->instr;
    struct finding *finding = finding_add(list, check, query->function, fault->location);
    finding->subject = subject;
    finding->doubt = proof->doubt ? arena_format(&list->arena, "%s", proof->doubt) : NULL;
    struct narrator narrator = {list,
                                engine,
                                finding,
                                trace,
                                query->births != NULL,
                                bits_new(&engine->context->scratch, trace->steps.count)};
    if (trace->steps.count)
        narrate(&narrator, last_step);
    else
        finding_add_step(list, finding, fault->location, last_step);
    return finding;
}

/* Goals come nearly sorted, and there is no qsort with a context in C11. */
void sort_goals(const struct host *host, struct path_query *query)
{
    enum {
        FARTHEST_MOVE = 32
    };
    struct goal *goals = query->goals.items;
    for (uint32_t nth = 1; nth < query->goals.count; nth++) {
        struct goal goal = goals[nth];
        uint32_t place = nth;
        for (; place && nth - place < FARTHEST_MOVE &&
               host->precedes(goal.instr->location, goals[place - 1].instr->location);
             place--)
            goals[place] = goals[place - 1];
        goals[place] = goal;
    }
}
