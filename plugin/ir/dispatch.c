#include "ir/dispatch.h"

enum {
    MOST_TARGETS = 16,
    MOST_ROWS = 256,
    MOST_COPIES = 8,
};

/* The instruction that gives a register its only value, or null. */
static struct ir_instr *only_source(const struct ir_function *function,
                                    const struct ir_operand *operand)
{
    const struct ir_var *var = operand->kind == OPERAND_VAR ? &function->vars[operand->var] : NULL;
    return var && var->definition_count == 1 && !(var->flags & VAR_PARAMETER)
               ? &function->instrs[var->definition]
               : NULL;
}

static const struct ir_operand *original(const struct ir_function *function,
                                         const struct ir_operand *operand)
{
    const struct ir_instr *source = NULL;
    for (unsigned copies = 0; copies < MOST_COPIES && (source = only_source(function, operand)) &&
                              op_is_cast(source->op);
         copies++)
        operand = &source->a;
    return operand;
}

/* The pointers that a load may read: `rows` of them, `stride` bits apart. */
struct column {
    const struct ir_var *table;
    int64_t offset, stride, rows;
};

static bool find_column(const struct ir_function *function, const struct ir_instr *load,
                        struct column *column)
{
    const struct ir_place *place = &load->memory->place;
    const struct ir_operand *base = original(function, &load->a);
    const struct ir_instr *sum = only_source(function, base);
    const struct ir_instr *product =
        sum && sum->op == IR_ADD ? only_source(function, &sum->b) : NULL;
    *column = (struct column){NULL, place->offset, place->stride, 1};
    if (load->b.kind != OPERAND_NONE) {
        column->rows = place->stride ? place->span_size / place->stride : 0;
    } else if (product && product->op == IR_MULTIPLY && product->b.kind == OPERAND_CONSTANT &&
               product->b.value > 0 && product->b.value <= UINT16_MAX) {
        base = original(function, &sum->a);
        column->stride = product->b.value * 8;
        column->rows = 0;
    }
    if (base->kind != OPERAND_ADDRESS || !(function->vars[base->var].flags & VAR_CONSTANT_DATA))
        return false;
    column->table = &function->vars[base->var];
    column->offset += base->value * 8;
    if (!column->rows && column->stride && column->offset < column->stride)
        column->rows = column->table->size / column->stride;
    return column->rows > 0 && column->rows <= MOST_ROWS;
}

static bool read_rows(struct ir_unit *unit, struct column column, struct ir_dispatch *dispatch)
{
    for (int64_t row = 0; row < column.rows; row++) {
        int64_t offset = column.offset + row * column.stride, number = 1;
        const struct ir_callee *callee = unit->host->read_callee(column.table->declaration, offset);
        uint32_t nth = 0;
        if (!callee && (!unit->host->read_constant(column.table->declaration, offset,
                                                   unit->address_type, &number) ||
                        number))
            return false;
        while (nth < dispatch->targets.count && dispatch->targets.items[nth] != callee)
            nth++;
        if (callee && nth == dispatch->targets.count)
            *ARRAY_PUSH(&unit->arena, dispatch->targets) = callee;
        *ARRAY_PUSH(&unit->arena, dispatch->target_of_row) = callee ? nth : IR_NONE;
    }
    return dispatch->targets.count && dispatch->targets.count <= MOST_TARGETS;
}

static void make_direct(struct ir_call *call, const struct ir_callee *callee)
{
    if (callee) {
        call->callee = callee;
        call->declared = callee->declared;
    }
}

static void resolve(struct ir_unit *unit, const struct ir_function *function,
                    const struct ir_instr *instr)
{
    const struct ir_operand *pointer = original(function, &instr->a);
    struct ir_instr *load = only_source(function, pointer);
    struct ir_dispatch dispatch = {.id = unit->dispatches.count};
    struct column column;
    if (pointer->kind == OPERAND_LITERAL && pointer->var)
        make_direct(instr->call,
                    unit->host->read_callee(unit->literals.items[pointer->var - 1], 0));
    if (!load || load->op != IR_LOAD || !find_column(function, load, &column) ||
        !read_rows(unit, column, &dispatch))
        return;
    if (dispatch.targets.count == 1) {
        make_direct(instr->call, dispatch.targets.items[0]);
        return;
    }
    load->flags |= INSTR_SELECTS_CALLEE;
    load->detail = (uint16_t)(load->b.kind == OPERAND_NONE ? column.stride / 8 : 0);
    instr->call->dispatch = *ARRAY_PUSH(&unit->arena, unit->dispatches) =
        arena_copy(&unit->arena, &dispatch, sizeof dispatch);
}

void resolve_indirect_calls(struct ir_unit *unit, struct ir_function *function)
{
    for (uint32_t nth = 0; nth < function->instr_count; nth++)
        if (function->instrs[nth].op == IR_CALL && function->instrs[nth].a.kind == OPERAND_VAR)
            resolve(unit, function, &function->instrs[nth]);
}
