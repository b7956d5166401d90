/* Doubts about what a function answers, where the path holds a clue that the engine cannot use. */
#include "finding/evidence/review.h"

/* The instructions from `first` up to `end`, in the order of the source. */
struct stretch {
    const struct ir_instr *first, *end;
};

/* The code of one call that a decision chooses among, or the call there that makes the decision. */
static struct stretch decided_code(const struct review *review, const struct step *decision,
                                   const struct frame *frame)
{
    enum {
        CALL_AND_ITS_STORE = 3
    };
    const struct ir_function *function = frame->function;
    const struct ir_instr *last = function->instrs + function->instr_count;
    for (const struct frame *inner = decision->frame; inner->depth > frame->depth;
         inner = inner->caller)
        if (inner->caller == frame)
            return (struct stretch){inner->call, last - inner->call < CALL_AND_ITS_STORE
                                                     ? last
                                                     : inner->call + CALL_AND_ITS_STORE};
    if (decision->frame == frame && decision->outcome)
        return (struct stretch){decision->instr, last - decision->instr < CALL_AND_ITS_STORE
                                                     ? last
                                                     : decision->instr + CALL_AND_ITS_STORE};
    if (decision->frame != frame || !decision->skipped || !decision->rejoins_at)
        return (struct stretch){NULL, NULL};
    uint32_t join = review->trace->steps.items[decision->rejoins_at].edge->to;
    const struct ir_instr *end = function->instrs + function->blocks[join].first_instr;
    const struct ir_block *repair = &function->blocks[ir_block_of(function, decision->skipped)];
    return (struct stretch){decision->skipped < decision->instr
                                ? function->instrs + repair->first_instr
                                : decision->instr,
                            end > decision->skipped ? end : decision->skipped + 1};
}

static bool may_change(const struct ir_instr *instr, uint32_t var)
{
    /* A C++ local that is returned lives in the caller, behind a pointer. */
    bool fills_result = instr->op == IR_STORE && instr->a.kind == OPERAND_VAR &&
                        instr->a.var == var && instr->memory->c.kind == OPERAND_UNKNOWN;
    if (instr->dest == var || fills_result)
        return true;
    for (uint32_t nth = 0; ir_writes_memory(instr) && nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        if (operand->kind == OPERAND_ADDRESS && operand->var == var &&
            !(instr->op == IR_CALL && summary_reads(instr->call->declared, nth - 2)))
            return true;
    }
    return false;
}

/* Whether a local records which way one of the decisions before `step` went. */
static bool records_decision(const struct review *review, const struct step *step, uint32_t var)
{
    if ((step->frame->function->vars[var].flags & VAR_GLOBAL) ||
        (!step->frame->depth && var == review->search->query->subject))
        return false;
    for (const struct step *decision = review->trace->steps.items;
         decision < step && review->search->budget >= 0; decision++) {
        if (!decides(decision))
            continue;
        struct stretch code = decided_code(review, decision, step->frame);
        for (const struct ir_instr *instr = code.first; instr != NULL && instr < code.end; instr++)
            if (may_change(instr, var))
                return true;
        search_spend(review->search,
                     1 + step->frame->function->block_count / 16 +
                         (code.first < code.end ? (uint32_t)(code.end - code.first) / 8 : 0));
    }
    return false;
}

/* Whether the bad value has been in a register. */
static bool is_behind_fault(const struct review *review, const struct frame *frame, uint32_t var)
{
    BITS_EACH (nth, review->fault_slice, review->trace->steps.count) {
        const struct step *step = &review->trace->steps.items[nth];
        if (step->frame == frame && step->instr && step->instr->dest == var)
            return true;
    }
    return false;
}

/* What an entered callee does with a register is known, but not what an object holds. */
static bool gets_status(const struct review *review, const struct step *step)
{
    const struct ir_call *call = step->instr->call;
    bool only_asks = call->argument_count == 1 || (call->callee->flags & CALLEE_ONLY_ASKS);
    for (uint32_t nth = 0; nth < call->argument_count; nth++) {
        const struct ir_operand *argument =
            ir_without_casts(step->frame->function, &call->arguments[nth]);
        bool is_register = argument->kind == OPERAND_VAR && step->kind == STEP_INSTR;
        if (is_register && argument->type.kind == SCALAR_POINTER && review->is_about_constant &&
            is_behind_fault(review, step->frame, argument->var))
            return true;
        if ((is_register || argument->kind == OPERAND_OBJECT ||
             (argument->kind == OPERAND_ADDRESS && only_asks)) &&
            records_decision(review, step, argument->var))
            return true;
    }
    return false;
}

/* `rc = -1; if (c) { v = ...; rc = 0; } if (!failed (rc)) use (v);` */
const char *hidden_status(const struct review *review, const struct step *step)
{
    uint32_t number = number_of(review, step);
    if (step->role == ROLE_NONE || !review->has_decided ||
        !(branch_provenance(review->arena, review->trace, number).origins &
          (ORIGIN_CALL | ORIGIN_MEMORY)))
        return NULL;
    uint64_t *slice = bits_new(review->arena, review->trace->steps.count);
    add_choices_behind(review->arena, review->trace, number, slice);
    trace_add_sources(review->trace, slice);
    BITS_EACH (nth, slice, number) {
        const struct step *source = &review->trace->steps.items[nth];
        if ((source->kind == STEP_INSTR || source->kind == STEP_LEAVE) && source->instr &&
            source->instr->op == IR_CALL && gets_status(review, source))
            return "the path needs a function to misjudge a status that the earlier branch set";
    }
    return NULL;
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
const char *changed_answer(const struct review *review, const struct step *step)
{
    const struct step *first = question_tested_by(review, step);
    for (const struct step *later = step + 1; first && later->kind != STEP_FAULT; later++) {
        const struct step *again = decides(later) ? question_tested_by(review, later) : NULL;
        if (again && again->question == first->question && again->instr != first->instr &&
            !is_loop_test(review, later) && !can_agree(step, later))
            return "the path needs a function to change its answer between two calls";
    }
    return NULL;
}

/* `if (bad) set_error (context); else v = ...; if (!context->error) use (v);` */
const char *error_in_context(const struct review *review, const struct step *step)
{
    uint32_t number = number_of(review, step);
    if (step->role != ROLE_GUARDS || !review->notified_roots || number <= review->latest_rejoins_at)
        return NULL;
    struct provenance provenance = branch_provenance(review->arena, review->trace, number);
    return (provenance.origins & (ORIGIN_MEMORY | ORIGIN_CALL)) &&
                   roots_meet(provenance.roots, review->notified_roots)
               ? "the path needs a call in the failing branch to leave no mark on its argument"
               : NULL;
}

/* `check (parse (&v)); use (v);` */
const char *status_handed_on(const struct review *review, const struct step *step)
{
    (void)review;
    if (!decides(step) || (!step->frame->depth && !step->outcome))
        return NULL;
    const struct step *leave = step;
    while (!step->outcome && leave->kind != STEP_FAULT && leave->frame->depth >= step->frame->depth)
        leave++;
    if (!step->outcome &&
        (leave->kind != STEP_LEAVE || !leave->result || leave->result->kind != VALUE_CONSTANT))
        return NULL;
    uint32_t status = leave->instr->dest;
    for (const struct step *next = leave + 1;
         next->kind == STEP_INSTR || (next->kind == STEP_EDGE && !step_is_choice(next)); next++) {
        const struct ir_instr *instr = next->kind == STEP_INSTR ? next->instr : NULL;
        if (!instr || !ir_reads_register(instr, status))
            continue;
        if (op_is_pure(instr->op))
            status = instr->dest;
        else if (instr->op == IR_CALL && !instr->call->callee->returns_value &&
                 !instr->call->callee->body && !(instr->call->callee->flags & CALLEE_ROUTINE))
            return "the path goes on after a call that is handed the failure";
    }
    return NULL;
}
