#include "ir/builder.h"

#include "ir/graph.h"

void ir_add_errno(struct ir_unit *unit)
{
    if (!unit->globals.count)
        ir_add_global(unit, (struct ir_var){.size = IR_ERRNO_BITS,
                                            .type = {SCALAR_SIGNED, IR_ERRNO_BITS, 0},
                                            .flags = VAR_OBJECT | VAR_GLOBAL | VAR_TEMPORARY});
}

void builder_start(struct ir_builder *builder, uint32_t block_count)
{
    ir_add_errno(builder->unit);
    builder->vars.count = builder->instrs.count = 0;
    builder->blocks.count = builder->edges.count = 0;
    while (builder->blocks.count < block_count)
        builder_add_block(builder);
}

uint32_t builder_add_block(struct ir_builder *builder)
{
    *ARRAY_PUSH(&builder->buffers, builder->blocks) = (struct ir_block){.rank = IR_NONE};
    return builder->blocks.count - 1;
}

void builder_begin_block(struct ir_builder *builder, uint32_t block)
{
    builder->current = block;
    builder->blocks.items[block].first_instr = builder->instrs.count;
    builder->blocks.items[block].first_successor = builder->edges.count;
}

uint32_t builder_add_var(struct ir_builder *builder, struct ir_scalar type, uint32_t flags)
{
    if ((flags & (VAR_TEMPORARY | VAR_OBJECT | VAR_PARAMETER)) == VAR_TEMPORARY)
        flags |= VAR_BLOCK_LOCAL;
    *ARRAY_PUSH(&builder->buffers, builder->vars) =
        (struct ir_var){.type = type, .flags = flags, .definition = IR_NONE, .carried = IR_NONE};
    return builder->vars.count - 1;
}

struct ir_edge *builder_add_edge(struct ir_builder *builder, uint32_t to, unsigned kind)
{
    struct ir_edge *edge = ARRAY_PUSH(&builder->buffers, builder->edges);
    *edge = (struct ir_edge){.from = builder->current, .to = to, .kind = kind};
    builder->blocks.items[builder->current].successor_count++;
    builder->blocks.items[to].predecessor_count++;
    return edge;
}

/* A temporary is local to its blocks while every read follows a write in the same block. */
static inline void note_read(struct ir_var *vars, const struct ir_operand *operand, uint32_t first,
                             uint32_t here)
{
    if (operand->kind == OPERAND_ADDRESS)
        vars[operand->var].flags |= VAR_ADDRESS_TAKEN;
    if (operand->kind == OPERAND_VAR && vars[operand->var].definition - first >= here - first)
        vars[operand->var].flags &= ~(uint32_t)VAR_BLOCK_LOCAL;
}

static void survey_block(struct ir_function *function, uint32_t block)
{
    struct ir_var *vars = function->vars;
    uint32_t first = function->blocks[block].first_instr, here = first;
    uint64_t ops = 0;
    IR_EACH_INSTR (instr, function, block) {
        ops |= UINT64_C(1) << instr->op;
        if (instr->a.kind == OPERAND_VAR ||
            (instr->a.kind == OPERAND_ADDRESS && !ir_has_place(instr)))
            note_read(vars, &instr->a, first, here);
        note_read(vars, &instr->b, first, here);
        for (uint32_t nth = ir_operand_count(instr); nth-- > 2;)
            if (instr->op != IR_COPY_MEMORY || instr->memory->c.kind == OPERAND_VAR)
                note_read(vars, ir_operand_at(instr, nth), first, here);
        if (instr->op == IR_CALL && instr->a.kind == OPERAND_VAR)
            function->flags |= FUNCTION_CALLS_POINTER;
        if (instr->op == IR_UNDEFINE) {
            if (instr->dest != IR_NONE || instr->a.kind == OPERAND_ADDRESS)
                vars[instr->dest != IR_NONE ? instr->dest : instr->a.var].flags |= VAR_HAS_UNDEFINE;
        } else if (instr->dest != IR_NONE) {
            vars[instr->dest].definition = here;
            vars[instr->dest].definition_count++;
        }
        here++;
    }
    function->ops |= ops;
    IR_EACH_SUCCESSOR (edge, function, block)
        function->flags |= edge->kind == EDGE_THROW ? FUNCTION_CATCHES : 0;
}

/* Blocks are not laid out in the order of their numbers, so the survey may end on an earlier one.
 */
static void find_last_definitions(struct ir_function *function)
{
    for (uint32_t nth = 0; nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        if (instr->dest != IR_NONE && instr->op != IR_UNDEFINE)
            function->vars[instr->dest].definition = nth;
    }
}

static void survey_vars(struct ir_function *function)
{
    for (uint32_t block = 0; block < function->block_count; block++)
        survey_block(function, block);
    find_last_definitions(function);
    for (struct ir_var *var = function->vars; var < function->vars + function->var_count; var++) {
        function->parameter_count += (var->flags & VAR_PARAMETER) != 0;
        if (!(var->flags & (VAR_OBJECT | VAR_BLOCK_LOCAL)))
            var->carried = function->carried_count++;
    }
}

#define KEEP(arena, array) arena_copy(arena, (array).items, (array).count * sizeof *(array).items)

struct ir_function *builder_finish(struct ir_builder *builder)
{
    struct ir_unit *unit = builder->unit;
    struct ir_function *function = ARENA_NEW(&unit->arena, struct ir_function, 1);
    function->id = unit->functions.count;
    *ARRAY_PUSH(&unit->arena, unit->functions) = function;
    function->vars = KEEP(&unit->arena, builder->vars);
    function->var_count = builder->vars.count;
    function->instrs = KEEP(&unit->arena, builder->instrs);
    function->instr_count = builder->instrs.count;
    function->blocks = KEEP(&unit->arena, builder->blocks);
    function->block_count = builder->blocks.count;
    function->edges = KEEP(&unit->arena, builder->edges);
    function->edge_count = builder->edges.count;
    graph_index(&unit->arena, &builder->scratch, function);
    survey_vars(function);
    return function;
}

uint32_t ir_add_global(struct ir_unit *unit, struct ir_var global)
{
    global.global = unit->globals.count;
    *ARRAY_PUSH(&unit->arena, unit->globals) = global;
    return global.global;
}

struct ir_callee *ir_add_callee(struct ir_unit *unit)
{
    struct ir_callee *callee = ARENA_NEW(&unit->arena, struct ir_callee, 1);
    callee->id = unit->callees.count;
    *ARRAY_PUSH(&unit->arena, unit->callees) = callee;
    return callee;
}
