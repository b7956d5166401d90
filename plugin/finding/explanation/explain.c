#include "finding/explanation/explain.h"

#include "finding/explanation/example.h"
#include "finding/explanation/selection.h"
#include "finding/explanation/written.h"
#include "symbolic/search/roles.h"

struct narrator {
    struct finding_list *list;
    struct path_engine *engine;
    struct function_texts *texts;
    struct finding *finding;
    const struct trace *trace;
    bool is_about_undefined;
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

/* Null if the source cannot be read. */
static const struct function_text *text_of(const struct narrator *narrator,
                                           const struct describer *words)
{
    return function_text_kept(narrator->texts, words->host, words->function);
}

static bool ran_earlier(const struct narrator *narrator, const struct step *step,
                        const struct ir_instr *instr)
{
    for (const struct step *earlier = narrator->trace->steps.items; earlier < step; earlier++)
        if (earlier->instr == instr)
            return true;
    return false;
}

static bool leaves_loop(const struct narrator *narrator, const struct step *step)
{
    return step->instr && step->edge->kind != EDGE_THROW &&
           edge_leaves_loop(engine_loops(narrator->engine, step->frame->function), step->edge);
}

/* The line of the first thing that the path does after a branch; 0 if there is none. */
static int next_line(const struct narrator *narrator, const struct step *branch)
{
    const struct step *end = narrator->trace->steps.items + narrator->trace->steps.count;
    for (const struct step *step = branch + 1; step < end && step->frame == branch->frame; step++)
        if (step->instr && step->instr->location && step->block != branch->block)
            return narrator->engine->context->unit->host->position(step->instr->location).line;
    return 0;
}

/* Where nothing is known of the values, the way that control goes is still true. */
static const char *destination_text(const struct narrator *narrator, const struct describer *words,
                                    const struct step *step, const char *clause)
{
    int line = next_line(narrator, step);
    const char *place = line ? arena_format(words->arena, "line %d", line) : "the function's end";
    if (!ir_edge_is_branch(step->edge))
        return arena_format(words->arena, "control jumps to %s", place);
    return clause ? arena_format(words->arena, "the test of " QUOTED("%s") " leads to %s", clause,
                                 place)
                  : arena_format(words->arena, "this test leads to %s", place);
}

static const char *reason_text(const struct narrator *narrator, const struct describer *words,
                               const struct step *step, const struct written_branch *written)
{
    const char *reason = NULL;
    if (written->range && can_leave_loop(narrator->engine, step)) {
        static const char *const states[2][2] = {{"is not empty", "has another element"},
                                                 {"is empty", "has no more elements"}};
        reason = arena_format(
            words->arena, "%s %s", written->range,
            states[leaves_loop(narrator, step)][ran_earlier(narrator, step, step->instr)]);
    } else {
        reason = edge_reason(words, step->edge, written->parts);
    }
    return reason ? arena_format(words->arena, "%s here", reason)
                  : destination_text(narrator, words, step, written->clause);
}

/* Whether the fault comes in this very turn of a loop, above what the branch skips. */
static bool skips_only_later_code(const struct narrator *narrator, const struct step *branch)
{
    const struct step *fault = &narrator->trace->steps.items[narrator->trace->steps.count - 1];
    const struct step *last = branch;
    for (const struct step *step = branch; step <= fault; step++) {
        bool is_own = step->frame == branch->frame;
        if (step->frame->depth < branch->frame->depth ||
            (is_own && step->edge && ir_is_back_edge(step->frame->function, step->edge)))
            return false;
        last = is_own ? step : last;
    }
    const struct host *host = narrator->engine->context->unit->host;
    return last->instr && branch->instr &&
           host->precedes(branch->instr->location, last->instr->location) &&
           host->position(last->instr->location).line <
               host->position(branch->skipped->location).line;
}

static const char *branch_text(const struct narrator *narrator, const struct describer *words,
                               const struct step *step, const struct written_branch *written)
{
    const char *reason = reason_text(narrator, words, step, written);
    if (leaves_loop(narrator, step) && ran_earlier(narrator, step, step->instr))
        return arena_format(words->arena, "%s, so the loop ends", reason);
    if (!is_real_skip(narrator->engine, step) || skips_only_later_code(narrator, step))
        return reason;
    const struct ir_instr *skipped = step->skipped;
    bool is_call =
        skipped->op == IR_CALL && (skipped->dest == IR_NONE || !describe_var(words, skipped->dest));
    return arena_format(words->arena, "%s, so the %s on line %d is skipped", reason,
                        is_call ? "call" : "assignment",
                        words->host->position(skipped->location).line);
}

/* Equal constants are one value whatever their enum, so the instruction says which it is. */
static const char *constant_text(const struct describer *words, const struct step *step)
{
    if (!step->result || step->result->kind != VALUE_CONSTANT)
        return NULL;
    struct ir_scalar type = step->result->type;
    type.enumeration = step->kind == STEP_ARGUMENT
                           ? step->instr->call->arguments[step->argument].type.enumeration
                           : step->instr->type.enumeration;
    return describe_value(words, type, step->result->number);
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
    const char *callee = describe_callee(words, step->instr), *value = constant_text(words, step);
    const struct value_source *gives = &step->outcome->gives;
    if (!value && gives->kind == SOURCE_RANGE && span_is_single(gives->range))
        value = describe_number(words->arena, step->instr->call->callee->result, gives->range.low);
    const char *subject = narrator->finding->subject;
    bool is_error =
        !value || strchr("-(", value[0]) || strcmp(value, "NULL") == 0 || strstr(value, "_MAX");
    bool fails = step->outcome->cause != CAUSE_UNSTATED && is_error;
    if (fails && value && step->outcome->cause == CAUSE_LOOKUP && step->role != ROLE_SKIPS)
        return arena_format(words->arena, QUOTED("%s") " finds nothing and returns %s",
                            callee ? callee : "the call", value);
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
    const char *callee = callee_name(words, step), *value = constant_text(words, step);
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

/* GCC gives a constructor the name of its class. */
static bool names_constructor(const char *callee)
{
    const char *own = strrchr(callee, ':');
    size_t length = own ? strlen(++own) : 0;
    return own && (size_t)(own - callee) >= length + 2 &&
           strncmp(own - 2 - length, own, length) == 0;
}

static const char *effect_text(const struct describer *words, const struct ir_instr *call)
{
    const char *callee = describe_callee(words, call);
    bool is_method = (call->call->callee->flags & CALLEE_METHOD) && call->call->argument_count;
    const char *object = is_method ? describe_operand(words, call->call->arguments) : NULL;
    if (!callee || !object || *object != '&')
        return callee ? arena_format(words->arena, QUOTED("%s") " sets the value here", callee)
                      : NULL;
    return names_constructor(callee)
               ? arena_format(words->arena, QUOTED("%s") " is constructed here", object + 1)
               : arena_format(words->arena, QUOTED("%s") " is called on " QUOTED("%s") " here",
                              callee, object + 1);
}

static const char *assigned_value(const struct narrator *narrator, const struct describer *words,
                                  const struct step *step, const char *name)
{
    const char *value = constant_text(words, step);
    const struct ir_instr *instr = step->instr;
    const struct ir_operand *source = instr->op == IR_STORE ? &instr->memory->c : &instr->a;
    if (!value || (instr->op != IR_STORE && instr->op != IR_COPY) ||
        source->kind != OPERAND_CONSTANT)
        return value;
    return written_constant(words, text_of(narrator, words), instr, name, source, value);
}

/* The function whose result an instruction assigns, or null. */
static const char *producer_of(const struct describer *words, const struct ir_instr *instr)
{
    const struct ir_operand *source = instr->op == IR_STORE ? &instr->memory->c : &instr->a;
    if (instr->op == IR_STORE || op_is_cast(instr->op))
        instr = ir_temporary_source(words->function, ir_without_casts(words->function, source));
    return instr && instr->op == IR_CALL ? describe_callee(words, instr) : NULL;
}

static const char *assignment_text(const struct narrator *narrator, const struct describer *words,
                                   const struct step *step)
{
    const struct ir_instr *instr = step->instr;
    if (instr->op == IR_CALL && instr->dest == IR_NONE)
        return effect_text(words, instr);
    const char *name = instr->dest != IR_NONE
                           ? describe_var(words, instr->dest)
                           : describe_place(words, &instr->a, &instr->b, &instr->memory->place);
    if (!name)
        return NULL;
    const char *value = assigned_value(narrator, words, step, name);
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
    const char *producer = producer_of(words, instr);
    return producer ? arena_format(words->arena,
                                   QUOTED("%s") " gets the result of " QUOTED("%s") " here", name,
                                   producer)
                    : arena_format(words->arena, QUOTED("%s") " is assigned here", name);
}

static const char *step_text(const struct narrator *narrator, const struct step *step)
{
    struct describer words = describer_of(narrator, step);
    const struct ir_instr *instr = step->instr;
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

static void add_branch(struct narrator *narrator, const struct step *step)
{
    struct describer words = describer_of(narrator, step);
    struct written_branch written =
        written_branch_of(&words, text_of(narrator, &words), step->edge);
    add_event(narrator, step->frame,
              written.location ? written.location : edge_location(words.function, step->edge),
              branch_text(narrator, &words, step, &written));
}

static void narrate(struct narrator *narrator, const uint64_t *is_shown, const char *last_step)
{
    const struct trace *trace = narrator->trace;
    for (uint32_t nth = 0; nth < trace->steps.count; nth++) {
        const struct step *step = &trace->steps.items[nth];
        if (step->edge && !step->frame->depth)
            *ARRAY_PUSH(&narrator->list->arena, narrator->finding->path_edges) =
                (uint32_t)(step->edge - step->frame->function->edges);
        if (step->kind == STEP_FAULT)
            add_event(narrator, step->frame, step->instr->location, last_step);
        else if (bits_test(is_shown, nth) && step->edge)
            add_branch(narrator, step);
        else if (bits_test(is_shown, nth))
            add_event(narrator, step->frame, step->instr->location, step_text(narrator, step));
    }
}

struct finding *report_proof(struct finding_list *list, struct path_engine *engine,
                             struct function_texts *texts, enum check_id check,
                             const struct path_query *query, const struct solved_proof *solved,
                             const char *subject, const char *last_step)
{
    const struct proof *proof = &solved->proof;
    const struct trace *trace = &proof->trace;
    const struct ir_instr *fault =
        trace->steps.count ? trace->steps.items[trace->steps.count - 1].instr : proof->goal->instr;
    struct finding *finding = finding_add(list, check, query->function, fault->location);
    finding->subject = subject;
    finding->doubt = proof->doubt ? arena_format(&list->arena, "%s", proof->doubt) : NULL;
    if (!trace->steps.count) {
        finding_add_step(list, finding, fault->location, last_step);
        return finding;
    }
    struct narrator narrator = {list, engine, texts, finding, trace, query->births != NULL};
    const uint64_t *is_shown = select_steps(engine, trace, narrator.is_about_undefined);
    narrate(&narrator, is_shown, last_step);
    finding->example = example_of(&list->arena, engine, solved, is_shown);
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
