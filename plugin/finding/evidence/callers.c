/* A function whose calls are all known gets only the arguments that they pass. */
#include "finding/evidence/review.h"

/* The parameter that an operand still is, or IR_NONE. */
static uint32_t parameter_in(const struct ir_function *function, const struct ir_operand *operand)
{
    operand = ir_without_casts(function, operand);
    return operand->kind == OPERAND_VAR && operand->var < function->parameter_count &&
                   !function->vars[operand->var].definition_count
               ? operand->var
               : IR_NONE;
}

static bool switch_takes(const struct step *step, int64_t value)
{
    const struct ir_edge *taken = NULL;
    IR_EACH_SUCCESSOR (edge, step->frame->function, step->block)
        if (edge->kind == EDGE_CASE ? edge->low <= value && value <= edge->high : !taken)
            taken = edge;
    return taken == step->edge;
}

static enum callers_view view_of_call(const struct step *step, const struct ir_call *call)
{
    if (step->frame->depth || !step_is_choice(step) || !step->a)
        return CALLERS_UNKNOWN;
    bool is_second = step->b && step->a->kind == VALUE_CONSTANT;
    const struct value *bound = is_second ? step->a : step->b;
    uint32_t nth = parameter_in(step->frame->function, ir_operand_at(step->instr, is_second));
    if (nth >= call->argument_count || (bound && bound->kind != VALUE_CONSTANT))
        return CALLERS_UNKNOWN;
    const struct ir_operand *argument = &call->arguments[nth];
    bool is_address = argument->type.kind == SCALAR_POINTER && bound && !bound->number &&
                      (argument->kind == OPERAND_ADDRESS || argument->kind == OPERAND_LITERAL);
    if (argument->kind != OPERAND_CONSTANT && !is_address)
        return CALLERS_UNKNOWN;
    int64_t value = is_address ? 1 : scalar_wrap(step->a->type, (uint64_t)argument->value);
    if (!bound)
        return switch_takes(step, value) ? CALLERS_ALLOW : CALLERS_RULE_OUT;
    unsigned relation = is_second ? relation_swapped(relation_taken(step)) : relation_taken(step);
    return scalar_compare(step->a->type, value, bound->number) & relation ? CALLERS_ALLOW
                                                                          : CALLERS_RULE_OUT;
}

static bool call_rules_out_path(const struct review *review, const struct ir_call *call)
{
    ARRAY_EACH (step, review->trace->steps)
        if (step->role != ROLE_NONE && view_of_call(step, call) == CALLERS_RULE_OUT)
            return true;
    return false;
}

enum callers_view view_of_callers(const struct review *review, const struct step *step)
{
    const call_list *sites = engine_calls(review->search->engine, review->search->query->function);
    if (!sites)
        return CALLERS_ALLOW;
    enum callers_view view = sites->count ? CALLERS_RULE_OUT : CALLERS_ALLOW;
    for (uint32_t nth = 0; nth < sites->count && view != CALLERS_ALLOW; nth++) {
        search_spend(review->search, 1 + review->trace->steps.count / 32);
        if (review->search->budget < 0 || !call_rules_out_path(review, sites->items[nth]))
            view = view_of_call(step, sites->items[nth]) == CALLERS_ALLOW ? CALLERS_ALLOW
                                                                          : CALLERS_UNKNOWN;
    }
    return view;
}
