/* Doubts about a test before the use, which the author may know to imply the assignment. */
#include "finding/evidence/review.h"

/* Whether the other way does nothing but return a negative constant. */
static bool rejects_input(const struct step *step)
{
    const struct ir_function *function = step->frame->function;
    IR_EACH_SUCCESSOR (edge, function, step->block) {
        const struct ir_instr *last = edge == step->edge ? NULL : ir_last_instr(function, edge->to);
        const struct ir_block *block = &function->blocks[edge->to];
        if (!last || last->op != IR_COPY || last->a.kind != OPERAND_CONSTANT ||
            !scalar_is_signed(last->type) || last->a.value >= 0 || block->successor_count != 1)
            continue;
        const struct ir_instr *next =
            ir_last_instr(function, function->edges[block->first_successor].to);
        if (next && next->op == IR_RETURN && next->a.kind == OPERAND_VAR &&
            next->a.var == last->dest)
            return true;
    }
    return false;
}

/*
 * Whoever writes `p = NULL` often does so for the compiler's sake, and knows that a later test
 * implies the earlier one. A variable left unset gets that credit only if the two are related, and
 * the test is no mere jump to an error label that the assignment's branch jumps to as well.
 */
const char *opaque_guard(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_GUARDS || !review->has_decided || rejects_input(step))
        return NULL;
    if (!review->is_about_constant &&
        (step->other_way_faults || is_loop_test(review, step) ||
         number_of(review, step) <= review->bypassed_until ||
         bits_test(review->in_place_of_repair, number_of(review, step))))
        return NULL;
    struct provenance provenance =
        branch_provenance(review->arena, review->trace, number_of(review, step));
    bool is_related =
        review->is_about_constant || roots_meet(provenance.roots, review->deciding_roots);
    return is_related && (provenance.origins & (ORIGIN_MEMORY | ORIGIN_CALL))
               ? "the use is guarded by memory or a call that may imply the earlier test"
               : NULL;
}

const struct step *question_behind(const struct review *review, const struct step *branch)
{
    uint32_t number = number_of(review, branch);
    const uint64_t *slice = trace_slice(review->arena, review->trace, number);
    BITS_EACH (source, slice, number) {
        const struct step *step = &review->trace->steps.items[source];
        if (step_passes_over_call(step) && !step->instr->call->argument_count &&
            step->instr->call->callee->declaration)
            return step;
    }
    return NULL;
}

/*
 * `if (tracing ()) v = ...; if (tracing ()) use (v);` counts on the same answer twice. An integer
 * that is only compared with zero is as often the status of an action.
 */
const char *repeated_question(const struct review *review, const struct step *step)
{
    const struct step *again =
        step->role == ROLE_GUARDS && !step->is_forced && step->b && review->question
            ? question_behind(review, step)
            : NULL;
    const struct ir_instr *first = again ? review->question->instr : NULL;
    return again && again->instr != first && again->instr->call->callee == first->call->callee &&
                   (scalar_is_boolean(first->type) || step->b->number)
               ? "the path needs a function to change its answer between two calls"
               : NULL;
}

static bool is_same_variable(const struct ir_instr *a, const struct ir_instr *b)
{
    return a->a.kind == b->a.kind && a->a.var == b->a.var && a->a.value == b->a.value &&
           a->memory->place.offset == b->memory->place.offset;
}

/* Whether some block both repairs the fault and stores to what a load reads. */
static bool is_stored_with_repair(const struct review *review, const struct step *load)
{
    const struct path_query *query = review->search->query;
    const struct ir_function *function = load->frame->function;
    search_spend(review->search, function->instr_count / 8);
    for (uint32_t block = 0; block < function->block_count; block++) {
        bool stores = false;
        IR_EACH_INSTR (instr, function, block)
            stores |= instr->op == IR_STORE && is_same_variable(instr, load->instr);
        IR_EACH_INSTR (instr, function, block)
            if (stores && query->repairs(query->check, function, instr) == REPAIR_SURE)
                return true;
    }
    return false;
}

/* `if (c) { v = ...; have_v = 1; } if (have_v) use (v);` counts on a flag that starts clear. */
const char *flag_in_memory(const struct review *review, const struct step *step)
{
    if (step->role != ROLE_GUARDS || !review->has_decided || !(origins_of(step) & ORIGIN_MEMORY))
        return NULL;
    uint32_t number = number_of(review, step);
    const uint64_t *slice = trace_slice(review->arena, review->trace, number);
    BITS_EACH (nth, slice, number) {
        const struct step *source = &review->trace->steps.items[nth];
        if (source->kind == STEP_INSTR && source->instr && source->instr->op == IR_LOAD &&
            source->instr->b.kind == OPERAND_NONE && is_stored_with_repair(review, source))
            return "the path needs a flag that is set along with the variable to be set already";
    }
    return NULL;
}
