#include "dataflow/reaching/predicates.h"

static bool gives_when(const struct outcome *outcome, struct span range)
{
    return outcome->when.count == 1 && !outcome->when.items->mask &&
           span_equals(outcome->when.items->range, range) && outcome->gives.kind == SOURCE_RANGE &&
           !outcome->gives.or_other && span_is_single(outcome->gives.range);
}

/* The outcome for a place that is zero, if the only other one gives the opposite. Else null. */
static const struct outcome *outcome_for_zero(const struct summary *model)
{
    if (model->outcomes.count != 2 || model->reach < REACH_PURE)
        return NULL;
    bool is_second = gives_when(&model->outcomes.items[1], span_of(0, 0));
    const struct outcome *zero = &model->outcomes.items[is_second];
    const struct outcome *other = &model->outcomes.items[!is_second];
    return gives_when(zero, span_of(0, 0)) && gives_when(other, span_except(0)) &&
                   place_equals(&zero->when.items->place, &other->when.items->place) &&
                   !zero->gives.range.low != !other->gives.range.low
               ? zero
               : NULL;
}

struct predicate tested_predicate(const struct ir_function *function, const struct ir_instr *branch)
{
    struct predicate none = {0};
    if (branch->op != IR_BRANCH || !scalar_is_boolean(branch->a.type) ||
        branch->b.kind != OPERAND_CONSTANT ||
        (branch->detail != REL_EQ && branch->detail != REL_NE))
        return none;
    bool result_if_true = (branch->detail == REL_EQ) == (branch->b.value != 0);
    /* Nothing else runs between the call and the branch. */
    const struct ir_instr *source = branch;
    do {
        if (!scalar_is_boolean(source->a.type) || source == function->instrs ||
            ir_temporary_source(function, &source->a) != source - 1 ||
            function->vars[source->a.var].carried != IR_NONE)
            return none;
        source--;
        result_if_true ^= source->op == IR_NOT;
    } while (source->op == IR_NOT || op_is_cast(source->op));
    const struct outcome *zero = source->op == IR_CALL && source->call->callee->is_modelled
                                     ? outcome_for_zero(source->call->declared)
                                     : NULL;
    return zero ? (struct predicate){source, &zero->when.items->place,
                                     result_if_true == (zero->gives.range.low != 0)}
                : none;
}
