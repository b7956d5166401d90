/* The instructions of the `cfg` dump. */
#include <inttypes.h>

#include "output/dump/dump_builder.h"

static const char *var_text(const struct dump_builder *builder, uint32_t var)
{
    const char *name = builder->names[var];
    return name ? name : arena_format(builder->words.arena, "%%%" PRIu32, var);
}

static const char *operand_text(const struct dump_builder *builder,
                                const struct ir_operand *operand)
{
    struct arena *arena = builder->words.arena;
    switch (operand->kind) {
    case OPERAND_NONE:
        return "";
    case OPERAND_VAR:
    case OPERAND_OBJECT:
        return var_text(builder, operand->var);
    case OPERAND_CONSTANT:
        return describe_constant(arena, operand->type, operand->value);
    case OPERAND_ADDRESS:
        return arena_format(arena, operand->value ? "&%s%+" PRId64 : "&%s",
                            var_text(builder, operand->var), operand->value);
    case OPERAND_LITERAL:
        return "<literal>";
    default:
        return "<unknown>";
    }
}

static const char *place_text(const struct dump_builder *builder, const struct ir_operand *base,
                              const struct ir_operand *index, const struct ir_place *place)
{
    const char *text = describe_place(&builder->words, base, index, place);
    return text ? text : arena_format(builder->words.arena, "*%s", operand_text(builder, base));
}

static const char *call_text(const struct dump_builder *builder, const struct ir_instr *instr)
{
    struct arena *arena = builder->words.arena;
    const char *callee = describe_callee(&builder->words, instr);
    struct text_builder text = {0};
    text_append_string(arena, &text, callee ? callee : "<unknown>");
    text_append_string(arena, &text, "(");
    for (uint32_t nth = 0; nth < instr->call->argument_count; nth++) {
        text_append_string(arena, &text, nth ? ", " : "");
        text_append_string(arena, &text, operand_text(builder, &instr->call->arguments[nth]));
    }
    text_append_string(arena, &text, ")");
    return text_string(&text);
}

static const char *operation_text(const struct dump_builder *builder, const struct ir_instr *instr)
{
    struct arena *arena = builder->words.arena;
    const char *a = operand_text(builder, &instr->a), *b = operand_text(builder, &instr->b);
    const char *symbol = op_spelling(instr->op);
    if (instr->op == IR_COPY)
        return a;
    if (instr->op == IR_COMPARE || instr->op == IR_BRANCH)
        return arena_format(arena, "%s %s %s", a, relation_spelling(instr->detail), b);
    if (instr->op >= IR_ADD && instr->op <= IR_XOR)
        return arena_format(arena, "%s %s %s", a, symbol, b);
    if (instr->op == IR_NEGATE || instr->op == IR_NOT)
        return arena_format(arena, "%s%s", symbol, a);
    return arena_format(arena, "%s(%s%s%s)", symbol, a, *b ? ", " : "", b);
}

/* What an instruction gives to its dest or its place, or tests. Null if there is nothing. */
static const char *value_text(const struct dump_builder *builder, const struct ir_instr *instr)
{
    switch (instr->op) {
    case IR_CALL:
        return call_text(builder, instr);
    case IR_LOAD:
        return place_text(builder, &instr->a, &instr->b, &instr->memory->place);
    case IR_STORE:
        return operand_text(builder, &instr->memory->c);
    case IR_COPY_MEMORY:
        return place_text(builder, &instr->memory->c, NULL, instr->memory->source);
    case IR_SWITCH:
    case IR_RETURN:
        return instr->a.kind == OPERAND_NONE ? NULL : operand_text(builder, &instr->a);
    case IR_BRANCH:
        return operation_text(builder, instr);
    default:
        return op_is_pure(instr->op) ? operation_text(builder, instr) : NULL;
    }
}

const char *dump_instr_text(const struct dump_builder *builder, const struct ir_instr *instr)
{
    struct arena *arena = builder->words.arena;
    const char *target = NULL, *value = value_text(builder, instr);
    if (instr->dest != IR_NONE)
        target = var_text(builder, instr->dest);
    else if (ir_has_place(instr))
        target = place_text(builder, &instr->a, &instr->b, &instr->memory->place);
    if (target && value)
        return arena_format(arena, "%s = %s", target, value);
    if (instr->op == IR_CALL)
        return value;
    if (!target && !value)
        return op_spelling(instr->op);
    return arena_format(arena, "%s %s", op_spelling(instr->op), target ? target : value);
}
