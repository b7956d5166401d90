/* What each register points to, regardless of position in the function. */
#ifndef DFA_DATAFLOW_MEMORY_POINTERS_H
#define DFA_DATAFLOW_MEMORY_POINTERS_H

#include "ir/ir.h"

/*
 * `object` is an object variable, or a pointer parameter standing for what it points to on
 * entry, or IR_NONE for a register that may point to several things or to something unknown.
 */
struct target {
    int64_t offset; /* in bits */
    uint32_t object;
    bool offset_is_known;
    bool is_assigned;
};

/* By variable. The first `parameter_count` parameters are objects of their own. */
struct target *find_targets(struct arena *arena, const struct ir_function *function,
                            uint32_t parameter_count);

static inline struct target target_of(const struct target *targets,
                                      const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_ADDRESS)
        return (struct target){operand->value * 8, operand->var, true, true};
    if (operand->kind == OPERAND_VAR && targets && targets[operand->var].is_assigned)
        return targets[operand->var];
    return (struct target){0, IR_NONE, false, true};
}

static inline bool is_pointer_parameter(const struct ir_function *function, uint32_t nth)
{
    return nth < function->parameter_count && function->vars[nth].type.kind == SCALAR_POINTER &&
           !(function->vars[nth].flags & VAR_OBJECT);
}

static inline bool is_aggregate_parameter(const struct ir_function *function, uint32_t nth)
{
    return nth < function->parameter_count && function->vars[nth].type.kind == SCALAR_OPAQUE &&
           (function->vars[nth].flags & VAR_OBJECT);
}

/* Whether dest is operand a, perhaps moved by an offset. */
static inline bool derives_pointer(const struct ir_instr *instr)
{
    return instr->type.kind == SCALAR_POINTER && instr->a.type.kind == SCALAR_POINTER &&
           (instr->op == IR_COPY || instr->op == IR_CONVERT || instr->op == IR_ADD ||
            instr->op == IR_ALLOCATE);
}

/* A constant added to a pointer, in bits. False if it is no constant, or absurdly large. */
static inline bool pointer_step(struct ir_scalar type, int64_t bytes, int64_t *bits)
{
    struct ir_scalar as_signed = {SCALAR_SIGNED, type.bits, 0};
    bytes = scalar_wrap(as_signed, (uint64_t)bytes);
    *bits = (int64_t)((uint64_t)bytes * 8);
    return bytes > -(INT64_C(1) << 40) && bytes < INT64_C(1) << 40;
}

#endif
