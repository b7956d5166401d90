#include "project/store/ir_format.h"

static void code_type(struct ir_codec *coder, struct ir_scalar *type)
{
    struct codec *codec = &coder->codec;
    int64_t kind = code_number(codec, type->kind * 2 + (type->enumeration != 0));
    if (codec->is_reading)
        type->kind = (uint8_t)(kind / 2);
    CODE(codec, type->bits);
    if (kind % 2)
        coder->references->enumeration(coder, &type->enumeration);
}

static void code_operand(struct ir_codec *coder, struct ir_operand *operand)
{
    struct codec *codec = &coder->codec;
    CODE(codec, operand->kind);
    if (operand->kind == OPERAND_NONE)
        return;
    code_type(coder, &operand->type);
    if (operand->kind == OPERAND_LITERAL && operand->type.kind == SCALAR_POINTER) {
        coder->references->literal(coder, operand);
        return;
    }
    CODE(codec, operand->var);
    CODE(codec, operand->value);
}

static void code_place(struct ir_codec *coder, struct ir_place *place)
{
    struct codec *codec = &coder->codec;
    CODE(codec, place->offset);
    CODE(codec, place->size);
    CODE(codec, place->span_offset);
    CODE(codec, place->span_size);
    CODE(codec, place->stride);
    coder->references->shape(coder, &place->shape);
}

static void code_memory(struct ir_codec *coder, struct ir_instr *instr)
{
    struct codec *codec = &coder->codec;
    struct ir_memory *memory = instr->memory = code_optional(codec, instr->memory, sizeof *memory);
    if (!memory)
        return;
    code_operand(coder, &memory->c);
    code_place(coder, &memory->place);
    memory->source = code_optional(codec, memory->source, sizeof *memory->source);
    if (memory->source)
        code_place(coder, memory->source);
}

static void code_dispatch(struct ir_codec *coder, struct ir_dispatch *dispatch)
{
    struct codec *codec = &coder->codec;
    CODE_ARRAY(codec, dispatch->targets);
    ARRAY_EACH (target, dispatch->targets)
        coder->references->callee(coder, target);
    CODE_ARRAY(codec, dispatch->target_of_row);
    ARRAY_EACH (target, dispatch->target_of_row)
        CODE(codec, *target);
}

static void code_call(struct ir_codec *coder, struct ir_call *call)
{
    struct codec *codec = &coder->codec;
    coder->references->callee(coder, &call->callee);
    coder->references->declared(coder, &call->declared);
    CODE_ITEMS(codec, call->arguments, call->argument_count);
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        code_operand(coder, &call->arguments[nth]);
    struct ir_dispatch *dispatch = code_optional(codec, call->dispatch, sizeof *dispatch);
    call->dispatch = dispatch;
    if (dispatch)
        code_dispatch(coder, dispatch);
}

/* IR_NONE takes one byte. */
static int64_t code_index(struct codec *codec, uint32_t index)
{
    return code_number(codec, (int32_t)index);
}

static void code_instr(struct ir_codec *coder, struct ir_instr *instr)
{
    struct codec *codec = &coder->codec;
    CODE(codec, instr->op);
    CODE(codec, instr->flags);
    CODE(codec, instr->detail);
    CODE_WITH(code_index, codec, instr->dest);
    code_type(coder, &instr->type);
    coder->references->location(coder, &instr->location);
    code_operand(coder, &instr->a);
    code_operand(coder, &instr->b);
    if (instr->op == IR_CALL) {
        instr->call = code_room(codec, instr->call, sizeof *instr->call);
        code_call(coder, instr->call);
    } else if (instr->op >= IR_LOAD && instr->op <= IR_CHECK_INDEX) {
        code_memory(coder, instr);
    }
}

static void code_var(struct ir_codec *coder, struct ir_var *var)
{
    struct codec *codec = &coder->codec;
    CODE(codec, var->flags);
    CODE(codec, var->size);
    CODE_WITH(code_index, codec, var->definition);
    CODE(codec, var->definition_count);
    CODE_WITH(code_index, codec, var->carried);
    code_type(coder, &var->type);
    coder->references->shape(coder, &var->shape);
    coder->references->declaration(coder, var);
}

static void code_graph(struct codec *codec, struct ir_function *function)
{
    CODE_ITEMS(codec, function->blocks, function->block_count);
    for (uint32_t nth = 0; nth < function->block_count; nth++) {
        struct ir_block *block = &function->blocks[nth];
        CODE(codec, block->first_instr);
        CODE(codec, block->instr_count);
        CODE(codec, block->first_successor);
        CODE(codec, block->successor_count);
        CODE(codec, block->first_predecessor);
        CODE(codec, block->predecessor_count);
        CODE_WITH(code_index, codec, block->rank);
    }
    CODE_ITEMS(codec, function->edges, function->edge_count);
    function->predecessors =
        code_room(codec, function->predecessors, function->edge_count * sizeof(uint32_t));
    for (uint32_t nth = 0; nth < function->edge_count; nth++) {
        struct ir_edge *edge = &function->edges[nth];
        CODE(codec, edge->from);
        CODE(codec, edge->to);
        CODE(codec, edge->kind);
        CODE(codec, edge->low);
        CODE(codec, edge->high);
        CODE(codec, function->predecessors[nth]);
    }
    CODE_ITEMS(codec, function->order, function->order_count);
    for (uint32_t nth = 0; nth < function->order_count; nth++)
        CODE(codec, function->order[nth]);
}

void code_body(struct ir_codec *coder, struct ir_function *function)
{
    struct codec *codec = &coder->codec;
    CODE(codec, function->flags);
    CODE(codec, function->ops);
    CODE(codec, function->parameter_count);
    CODE(codec, function->carried_count);
    coder->references->location(coder, &function->location);
    coder->references->location(coder, &function->end_location);
    coder->references->declared(coder, &function->declared);
    CODE_ITEMS(codec, function->vars, function->var_count);
    for (uint32_t nth = 0; nth < function->var_count; nth++)
        code_var(coder, &function->vars[nth]);
    CODE_ITEMS(codec, function->instrs, function->instr_count);
    for (uint32_t nth = 0; nth < function->instr_count; nth++)
        code_instr(coder, &function->instrs[nth]);
    code_graph(codec, function);
}
