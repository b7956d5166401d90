/*
 * Builds one ir_function at a time. Blocks may be filled in any order, but each in one go: begin
 * it, emit its instructions, then add the edges that leave it.
 */
#ifndef DFA_IR_BUILDER_H
#define DFA_IR_BUILDER_H

#include "ir/ir.h"

/* Zero it and set `unit`. Its buffers are reused from one function to the next. */
struct ir_builder {
    struct ir_unit *unit;
    struct arena buffers, scratch;
    ARRAY(struct ir_var) vars;
    ARRAY(struct ir_instr) instrs;
    ARRAY(struct ir_block) blocks;
    ARRAY(struct ir_edge) edges;
    uint32_t current;
};

/* Starts a function with this many empty blocks, IR_ENTRY and IR_EXIT among them. */
void builder_start(struct ir_builder *builder, uint32_t block_count);
uint32_t builder_add_block(struct ir_builder *builder);
void builder_begin_block(struct ir_builder *builder, uint32_t block);

/* Add the parameters first. The caller fills in the rest of builder->vars.items[result]. */
uint32_t builder_add_var(struct ir_builder *builder, struct ir_scalar type, uint32_t flags);

/* Appends a blank instruction to the current block. The pointer is valid until the next one. */
static inline struct ir_instr *builder_emit(struct ir_builder *builder, unsigned op,
                                            host_location location)
{
    struct ir_instr *instr = ARRAY_PUSH(&builder->buffers, builder->instrs);
    memset(instr, 0, sizeof *instr);
    instr->op = (uint8_t)op;
    instr->dest = IR_NONE;
    instr->location = location;
    builder->blocks.items[builder->current].instr_count++;
    return instr;
}

/* Adds an edge from the current block. The pointer is valid until the next one. */
struct ir_edge *builder_add_edge(struct ir_builder *builder, uint32_t to, unsigned kind);

/* Adds the function to the unit, with its orders and the derived fields of its variables. */
struct ir_function *builder_finish(struct ir_builder *builder);

/* Makes it the first global, unless that is done. */
void ir_add_errno(struct ir_unit *unit);
/* Yields its number, for ir_var.global. */
uint32_t ir_add_global(struct ir_unit *unit, struct ir_var global);
struct ir_callee *ir_add_callee(struct ir_unit *unit);

static inline struct ir_operand ir_operand_of(unsigned kind, struct ir_scalar type, uint32_t var,
                                              int64_t value)
{
    struct ir_operand operand = {value, var, kind, type};
    return operand;
}

static inline struct ir_operand ir_constant(struct ir_scalar type, int64_t value)
{
    return ir_operand_of(OPERAND_CONSTANT, type, 0, value);
}

static inline struct ir_operand ir_register(struct ir_scalar type, uint32_t var)
{
    return ir_operand_of(OPERAND_VAR, type, var, 0);
}

#endif
