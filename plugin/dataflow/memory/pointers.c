/*
 * A register has a target only if every assignment to it, null aside, points into the same
 * object. That covers `int *p = &x`, references, and the pointer that holds a malloc's result.
 */
#include "dataflow/memory/pointers.h"

static const struct target anything = {0, IR_NONE, false, true};

static bool merge(struct target *into, struct target from)
{
    if (!into->is_assigned)
        *into = from;
    else if (into->object != from.object && into->object != IR_NONE)
        *into = anything;
    else if (into->offset_is_known && (!from.offset_is_known || from.offset != into->offset))
        into->offset_is_known = false;
    else
        return false;
    return true;
}

static bool assign(struct target *targets, const struct ir_instr *instr)
{
    if (!derives_pointer(instr))
        return merge(&targets[instr->dest], anything);
    if (instr->op == IR_COPY && instr->a.kind == OPERAND_CONSTANT && instr->a.value == 0)
        return false;
    if (instr->a.kind == OPERAND_VAR && !targets[instr->a.var].is_assigned)
        return false;
    struct target target = target_of(targets, &instr->a);
    if (instr->op == IR_ADD) {
        int64_t step = 0;
        target.offset_is_known = target.offset_is_known && instr->b.kind == OPERAND_CONSTANT &&
                                 pointer_step(instr->b.type, instr->b.value, &step);
        target.offset += target.offset_is_known ? step : 0;
    }
    return merge(&targets[instr->dest], target);
}

static bool sweep(struct target *targets, const struct ir_function *function)
{
    bool changed = false;
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        IR_EACH_INSTR (instr, function, function->order[rank])
            if (instr->type.kind == SCALAR_POINTER && instr->dest != IR_NONE)
                changed |=
                    assign(targets, instr) && function->vars[instr->dest].definition_count +
                                                      (instr->dest < function->parameter_count) >
                                                  1;
    return changed;
}

struct target *find_targets(struct arena *arena, const struct ir_function *function,
                            uint32_t parameter_count)
{
    struct target *targets = ARENA_NEW(arena, struct target, function->var_count);
    for (uint32_t var = 0; var < function->parameter_count; var++) {
        bool is_object = var < parameter_count && is_pointer_parameter(function, var);
        targets[var] = is_object ? (struct target){0, var, true, true} : anything;
    }
    while (sweep(targets, function))
        ;
    return targets;
}
