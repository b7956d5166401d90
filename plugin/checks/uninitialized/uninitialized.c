/* uninitialized and maybe-uninitialized: the reads that "undefined" reaches, proved one by one. */
#include "checks/checker.h"

#include <stdlib.h>

#include "checks/uninitialized/unset_query.h"
#include "finding/explanation/explain.h"
#include "finding/explanation/names.h"
#include "ir/shape.h"

enum {
    MOST_FINDINGS_PER_OBJECT = 8,
    FEWEST_RANGES_SOUGHT_TOGETHER = 3,
};

struct reported_range {
    int64_t offset, end;
    const void *cause; /* see cause_of */
};

struct reporter {
    struct checker *checker;
    const birth_list *births;
    struct reported_range ranges[MOST_FINDINGS_PER_OBJECT];
    uint32_t range_count;
};

/* By owner, then by range with the narrowest first, then in the order that they were found. */
static int compare_reads(const void *left, const void *right)
{
    const struct unset_read *a = left, *b = right;
    uint32_t width_a = a->end_slot - a->first_slot, width_b = b->end_slot - b->first_slot;
    if (a->owner != b->owner)
        return a->owner < b->owner ? -1 : 1;
    if (width_a != width_b)
        return width_a < width_b ? -1 : 1;
    if (a->first_slot != b->first_slot)
        return a->first_slot < b->first_slot ? -1 : 1;
    return (a->instr > b->instr) - (a->instr < b->instr);
}

static bool is_same_range(const struct unset_read *a, const struct unset_read *b)
{
    return a->first_slot == b->first_slot && a->end_slot == b->end_slot;
}

static bool is_reported(const struct reporter *reporter, int64_t offset, int64_t end)
{
    for (uint32_t nth = 0; nth < reporter->range_count; nth++)
        if (reporter->ranges[nth].offset < end && offset < reporter->ranges[nth].end)
            return true;
    return reporter->range_count == MOST_FINDINGS_PER_OBJECT;
}

/* The last branch on a path that skips a write; else the call that reads; else null. */
static const void *cause_of(const struct proof *proof)
{
    const struct trace *trace = &proof->trace;
    for (uint32_t nth = trace->steps.count; nth-- > 0;)
        if (trace->steps.items[nth].role == ROLE_SKIPS)
            return trace->steps.items[nth].edge;
    const struct ir_instr *read = proof->goal->instr;
    return read->op == IR_CALL && read->call->callee->is_modelled ? read : NULL;
}

/* One branch that leaves several members unset is one fault. */
static bool cause_is_reported(const struct reporter *reporter, const void *cause)
{
    for (uint32_t nth = 0; cause && nth < reporter->range_count; nth++)
        if (reporter->ranges[nth].cause == cause)
            return true;
    return false;
}

/* What an instruction reads, in the words of its own function. */
static const char *read_text(const struct describer *words, const struct ir_instr *instr)
{
    if (instr->op == IR_COPY_MEMORY)
        return describe_place(words, &instr->memory->c, NULL, instr->memory->source);
    return ir_has_place(instr) ? describe_place(words, &instr->a, &instr->b, &instr->memory->place)
                               : NULL;
}

/* A scalar that fills its struct is still read as a member. */
static const char *as_member(const struct describer *words, uint32_t var, const char *part,
                             const struct step *fault)
{
    const struct ir_var *object = &words->function->vars[var];
    if (!fault || fault->instr->op != IR_LOAD || fault->instr->memory->place.size != object->size)
        return part;
    return arena_format(
        words->arena, "%s%s", describe_var(words, var),
        shape_member_path(words->host, words->arena, object->shape, 0, object->size));
}

static const char *subject_text(struct checker *checker, const struct unset_query *asked,
                                const struct step *fault)
{
    const struct ir_function *function = asked->query.function;
    struct describer words = describer_for(checker, function);
    if (asked->object == IR_NONE)
        return describe_var(&words, asked->query.subject);
    uint32_t var = asked->fault_var != IR_NONE ? asked->fault_var : asked->query.subject;
    const char *part = var != IR_NONE && (function->vars[var].flags & VAR_OBJECT)
                           ? describe_part(&words, var, asked->fault_offset, asked->fault_size)
                           : NULL;
    bool is_own = !fault || !fault->frame->depth;
    bool is_indexed =
        fault && is_own && ir_has_place(fault->instr) && fault->instr->b.kind != OPERAND_NONE;
    if (part && !is_indexed)
        return as_member(&words, var, part, fault);
    struct describer local_words =
        describer_for(checker, is_own ? function : fault->frame->function);
    const char *read = fault ? read_text(&local_words, fault->instr) : NULL;
    if (!part)
        part = describe_object_part(&words, &checker->dataflow->accesses.pointers, asked->object,
                                    asked->fault_offset, asked->fault_size);
    return read && (is_own || !part) ? read : part ? part : "allocated memory";
}

/* The call that an IR_USE_MEMORY hands its object to; else the instruction itself. */
static const struct ir_instr *receiving_call(const struct ir_function *function,
                                             const struct ir_instr *instr)
{
    for (const struct ir_instr *next = instr;
         instr->op == IR_USE_MEMORY && next < function->instrs + function->instr_count &&
         next->location == instr->location && next->op < IR_BRANCH;
         next++)
        if (next->op == IR_CALL)
            return next;
    return instr;
}

static const char *last_step_text(const struct describer *words, const struct ir_instr *instr,
                                  const char *subject, bool is_memory)
{
    instr = receiving_call(words->function, instr);
    const char *callee = instr->op == IR_CALL && is_memory ? describe_callee(words, instr) : NULL;
    if (callee)
        return arena_format(words->arena,
                            QUOTED("%s") " is passed here to " QUOTED("%s") ", which reads it",
                            subject, callee);
    return arena_format(words->arena, QUOTED("%s") " is read here", subject);
}

/* The function's own call in which the last write is skipped, or 0. */
static host_location failing_call(const struct trace *trace)
{
    for (uint32_t nth = trace->steps.count; nth-- > 0;) {
        const struct step *step = &trace->steps.items[nth];
        if (step->role != ROLE_SKIPS)
            continue;
        const struct ir_instr *call = step->outcome ? step->instr : NULL;
        for (const struct frame *frame = step->frame; frame->depth; frame = frame->caller)
            call = frame->call;
        return call ? call->location : 0;
    }
    return 0;
}

/* The caller has to set the variable, so the warning goes to its call. */
static void move_to_call(const struct describer *callee_words, struct finding *finding,
                         const struct ir_instr *call)
{
    struct describer words = {callee_words->arena, callee_words->host, finding->function};
    const char *callee = describe_callee(&words, call);
    finding->at_read = arena_copy(words.arena, finding, sizeof *finding);
    finding->location = call->location;
    finding->caret_word = first_word(words.arena, finding->subject);
    if (callee)
        finding->message =
            arena_format(words.arena, "%s in " QUOTED("%s"), finding->message, callee);
}

/* Whether no write reaches a goal, and it reads whichever way a callee goes. */
static bool is_plainly_unset(const struct goal *goal)
{
    const struct unset_read *read = goal->detail;
    const struct need *need = read && read->access ? read->access->need : NULL;
    return goal->is_certain || (need && read->is_definite && need_is_universal(need));
}

static void report(struct checker *checker, const struct unset_query *asked,
                   const struct solved_proof *solved)
{
    const struct proof *proof = &solved->proof;
    const struct ir_function *function = asked->query.function;
    const struct step *fault =
        proof->trace.steps.count ? &proof->trace.steps.items[proof->trace.steps.count - 1] : NULL;
    const struct ir_instr *instr = fault ? fault->instr : proof->goal->instr;
    struct describer words = describer_for(checker, fault ? fault->frame->function : function);
    bool is_definite = proof->is_certain && !proof->doubt;
    enum check_id check = is_definite ? CHECK_UNINITIALIZED : CHECK_MAYBE_UNINITIALIZED;
    const char *subject = subject_text(checker, asked, fault);
    if (!subject || !check_in(checker->settings.enabled, check))
        return;
    struct finding *finding = report_proof(
        &checker->results->list, checker->engine, &checker->texts, check, &asked->query, solved,
        subject, last_step_text(&words, instr, subject, asked->query.end != 0));
    finding->message = arena_format(words.arena, QUOTED("%s") " %s used uninitialized", subject,
                                    is_definite ? "is" : "may be");
    const char *as_written = asked->query.end ? read_text(&words, instr) : NULL;
    finding->caret_word = first_word(words.arena, as_written ? as_written : subject);
    const struct ir_var *var =
        asked->query.subject == IR_NONE ? NULL : &function->vars[asked->query.subject];
    if (var && !(var->flags & VAR_PARAMETER)) {
        finding->variable = var->declaration;
        finding->declaration = var->location;
    }
    finding->seems_conditional = is_definite && !is_plainly_unset(proof->goal);
    finding->failing_call = failing_call(&proof->trace);
    if (words.function != function)
        move_to_call(&words, finding, proof->goal->instr);
}

static void prove_reads(struct reporter *reporter, const struct unset_read *reads, uint32_t count)
{
    struct checker *checker = reporter->checker;
    if (reads->access && is_reported(reporter, reads->access->offset, reads->access->end))
        return;
    struct arena_mark mark = arena_here(&checker->context.scratch);
    struct unset_query asked;
    unset_query_start(&asked, checker->dataflow->chains, reporter->births, reads, count);
    sort_goals(checker->context.unit->host, &asked.query);
    struct solved_proof solved = asked.query.goals.count
                                     ? prove_and_solve(checker->engine, &asked.query)
                                     : (struct solved_proof){0};
    if (solved.proof.goal) {
        const void *cause = cause_of(&solved.proof);
        if (!cause_is_reported(reporter, cause))
            report(checker, &asked, &solved);
        reporter->ranges[reporter->range_count++] =
            (struct reported_range){asked.query.offset, asked.query.end, cause};
    }
    arena_rewind(&checker->context.scratch, mark);
}

/* A helper fills many fields together, so one search usually clears the reads of them all. */
static bool clears_whole_object(struct checker *checker, const birth_list *births,
                                const struct unset_read *reads, uint32_t count)
{
    uint32_t ranges = 1;
    for (uint32_t nth = 1; nth < count; nth++)
        ranges += !is_same_range(&reads[nth - 1], &reads[nth]);
    if (ranges < FEWEST_RANGES_SOUGHT_TOGETHER)
        return false;
    struct arena_mark mark = arena_here(&checker->context.scratch);
    struct unset_query asked;
    unset_query_start(&asked, checker->dataflow->chains, births, reads, count);
    bool is_clear = !asked.query.goals.count || !prove(checker->engine, &asked.query).goal;
    arena_rewind(&checker->context.scratch, mark);
    return is_clear;
}

static void prove_variable(struct checker *checker, const birth_list *births,
                           const struct unset_read *reads, uint32_t count)
{
    if (clears_whole_object(checker, births, reads, count))
        return;
    struct reporter reporter = {.checker = checker, .births = births};
    for (uint32_t first = 0, end = 0; first < count && checker->engine->function_budget >= 0;
         first = end) {
        while (end < count && is_same_range(&reads[end], &reads[first]))
            end++;
        prove_reads(&reporter, &reads[first], end - first);
    }
}

void check_uninitialized(struct checker *checker, const struct ir_function *function)
{
    const struct chains *chains = checker->dataflow->chains;
    if (!chains) {
        checker_note_limit(checker, function, "uninitialized reads are not checked");
        return;
    }
    unset_read_list found = find_unset_reads(chains);
    struct unset_read *reads = found.items;
    if (!found.count)
        return;
    birth_list births = find_births(chains->reaching);
    qsort(reads, found.count, sizeof *reads, compare_reads);
    for (uint32_t first = 0, end = 0; first < found.count && checker->engine->function_budget >= 0;
         first = end) {
        while (end < found.count && reads[end].owner == reads[first].owner)
            end++;
        prove_variable(checker, &births, &reads[first], end - first);
    }
}
