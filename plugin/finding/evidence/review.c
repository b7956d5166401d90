#include "finding/evidence/review.h"

bool is_loop_test(const struct review *review, const struct step *step)
{
    const struct loop_forest *loops = engine_loops(review->search->engine, step->frame->function);
    IR_EACH_SUCCESSOR (edge, step->frame->function, step->block)
        if (edge_leaves_loop(loops, edge))
            return true;
    return false;
}

const struct step *source_shared_with_fault(const struct review *review, const struct step *branch)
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
