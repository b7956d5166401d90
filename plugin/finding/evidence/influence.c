/*
 * What a decision may have left a mark on, out of the engine's sight: a status that a function of
 * another file judges, a flag in memory, an object that a failing branch hands to a call.
 */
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
        if (is_register && argument->type.kind == SCALAR_POINTER && review->is_about_value &&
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
static bool judges_status(const struct review *review, const struct step *step)
{
    uint32_t number = number_of(review, step);
    uint64_t *slice = bits_new(review->arena, review->trace->steps.count);
    add_choices_behind(review->arena, review->trace, number, slice);
    trace_add_sources(review->trace, slice);
    BITS_EACH (nth, slice, number) {
        const struct step *source = &review->trace->steps.items[nth];
        if ((source->kind == STEP_INSTR || source->kind == STEP_LEAVE) && source->instr &&
            source->instr->op == IR_CALL && !decides(source) && gets_status(review, source))
            return true;
    }
    return false;
}

/* `if (c) { v = ...; have_v = 1; } if (have_v) use (v);` counts on a flag that starts clear. */
static bool is_stored_with_repair(const struct review *review, const struct step *load)
{
    const struct path_query *query = review->search->query;
    const struct ir_function *function = load->frame->function;
    search_spend(review->search, function->instr_count / 8);
    for (uint32_t block = 0; block < function->block_count; block++) {
        bool stores = false;
        IR_EACH_INSTR (instr, function, block)
            stores |= instr->op == IR_STORE && ir_has_same_place(instr, load->instr);
        IR_EACH_INSTR (instr, function, block)
            if (stores && query->repairs(query->check, function, instr) == REPAIR_SURE)
                return true;
    }
    return false;
}

/* `else err = fail (...);` says that err is nonzero, though nothing declares it. */
static bool is_unknown_consequence(const struct review *review, const struct step *source)
{
    return bits_test(review->decisions.consequences, number_of(review, source)) &&
           (source->instr->op == IR_CALL || source->instr->op == IR_LOAD);
}

bool reads_mark_of_decision(const struct review *review, const struct step *step)
{
    const struct decisions *decisions = &review->decisions;
    uint32_t number = number_of(review, step);
    bool is_guard = step->role == ROLE_GUARDS;
    bool is_later = number > decisions->latest_rejoins_at && step->role != ROLE_CHOOSES;
    if (judges_status(review, step) ||
        (is_later && is_guard &&
         roots_meet(provenance_of(review, step).roots, decisions->notified)) ||
        (is_later && !step->is_forced && step->a && (origins_of(step) & ORIGIN_CALL) &&
         roots_meet(step->a->provenance.roots, decisions->results)))
        return true;
    EACH_SOURCE (source, review, step) {
        if (source->kind != STEP_INSTR || !source->instr)
            continue;
        if ((is_later && !step->is_forced && is_unknown_consequence(review, source)) ||
            (is_guard && source->instr->op == IR_LOAD && source->instr->b.kind == OPERAND_NONE &&
             (origins_of(step) & ORIGIN_MEMORY) && is_stored_with_repair(review, source)))
            return true;
    }
    return false;
}
