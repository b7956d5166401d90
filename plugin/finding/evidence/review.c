#include "finding/evidence/review.h"

#include "symbolic/search/roles.h"

static bool only_tests(const struct ir_function *function, uint32_t block)
{
    IR_EACH_INSTR (instr, function, block)
        if (ir_writes_memory(instr) ||
            (instr->dest != IR_NONE && !(function->vars[instr->dest].flags & VAR_TEMPORARY)))
            return false;
    return true;
}

static bool share_successor(const struct ir_function *function, uint32_t a, uint32_t b)
{
    IR_EACH_SUCCESSOR (first, function, a)
        IR_EACH_SUCCESSOR (second, function, b)
            if (first->to == second->to)
                return true;
    return false;
}

static bool ends_iteration(const struct ir_function *function, uint32_t block)
{
    IR_EACH_SUCCESSOR (edge, function, block)
        if (ir_is_back_edge(function, edge))
            return true;
    return false;
}

bool is_loop_condition(const struct review *review, const struct step *step)
{
    const struct ir_function *function = step->frame->function;
    if (!can_leave_loop(review->search->engine, step))
        return false;
    uint32_t block = step->block;
    uint32_t header = engine_loops(review->search->engine, function)->innermost[block];
    while (block != header && function->blocks[block].predecessor_count == 1 &&
           only_tests(function, block) &&
           share_successor(function, block, ir_predecessor(function, block, 0)->from))
        block = ir_predecessor(function, block, 0)->from;
    return block == header || ends_iteration(function, step->block);
}

const struct step *source_shared_with_fault(const struct review *review, const struct step *branch)
{
    if (!review->is_about_value || !branch->a)
        return NULL;
    const uint64_t *slice = slice_of(review, branch);
    for (uint32_t number = number_of(review, branch); number-- > 0;)
        if (bits_test(slice, number) && bits_test(review->fault_slice, number))
            return &review->trace->steps.items[number];
    return NULL;
}

const struct step *test_of_result(const struct review *review, const struct step *call)
{
    const struct trace *trace = review->trace;
    uint64_t *derived = bits_new(review->arena, trace->steps.count);
    bits_set(derived, number_of(review, call));
    for (const struct step *step = call + 1; step < review->fault; step++) {
        for (uint32_t nth = step->first_source; nth < step[1].first_source; nth++)
            if (bits_test(derived, trace->sources.items[nth]))
                bits_set(derived, number_of(review, step));
        if (step->kind == STEP_INSTR && step->instr && step->instr->op == IR_LOAD &&
            (!step->result || step->result != call->result))
            bits_clear(derived, number_of(review, step));
        if (step_is_choice(step) && bits_test(derived, number_of(review, step)))
            return step;
    }
    return NULL;
}

const struct step *return_to_depth(const struct step *step, uint32_t depth)
{
    while (step->frame->depth > depth && step->kind != STEP_FAULT)
        step++;
    return step->kind == STEP_LEAVE ? step : NULL;
}

bool ends_deciding_call(const struct step *last)
{
    for (const struct step *step = last - (last->kind == STEP_LEAVE);
         step->frame->depth > last->frame->depth; step--)
        if (step->role == ROLE_SKIPS)
            return true;
    return last->outcome && decides(last);
}
