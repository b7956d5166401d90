/* Each analysis in the user's words. Temporaries are left out. */
#include <inttypes.h>

#include "dataflow/expressions/arithmetic.h"
#include "dataflow/expressions/available.h"
#include "dataflow/expressions/busy.h"
#include "dataflow/expressions/values.h"
#include "dataflow/liveness/liveness.h"
#include "ir/builder.h"
#include "output/dump/dump_builder.h"

static const char **new_labels(const struct dump_builder *builder, uint32_t count)
{
    return ARENA_NEW(builder->words.arena, const char *, count);
}

static const char *part_text(const struct dump_builder *builder, uint32_t var, int64_t offset,
                             int64_t size)
{
    if (size == 0 || !builder->names[var])
        return builder->names[var];
    return describe_part(&builder->words, var, offset, size);
}

static void add_known_constants(struct dump_builder *builder, uint32_t block, enum block_set set)
{
    struct arena *arena = builder->words.arena;
    struct block_facts *facts = &builder->analysis->blocks[block];
    const struct constant_map *map = builder->constants->cursor.fact;
    facts->present |= 1U << set;
    for (uint32_t nth = 0; nth < map->count; nth++) {
        const struct constant_entry *entry = &map->entries[nth];
        const char *name = part_text(builder, entry->var, entry->offset, entry->size);
        struct ir_scalar type = builder->words.function->vars[entry->var].type;
        if (!scalar_is_exact(type))
            type.kind = SCALAR_SIGNED;
        if (name)
            dump_add_item(
                builder, &facts->sets[set],
                text_printable(arena, arena_format(arena, "%s = %s", name,
                                                   describe_constant(arena, type, entry->number))));
    }
}

static void add_folded(struct dump_builder *builder, uint32_t block, const struct ir_instr *instr,
                       const char *role, const char *subject, struct ir_operand operand)
{
    if (!subject)
        return;
    struct constant_value value = constants_operand(builder->constants, &operand);
    dump_add_item(
        builder, dump_add_point(builder, block, dump_line(builder, instr->location), role, subject),
        value.is_known ? describe_constant(builder->words.arena, operand.type, value.number)
                       : "varies");
}

static void fold_instr(struct dump_builder *builder, uint32_t block, const struct ir_instr *instr)
{
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        if (operand->kind == OPERAND_VAR)
            add_folded(builder, block, instr, "use", builder->names[operand->var], *operand);
    }
    cursor_step(&builder->constants->cursor);
    if (instr->dest == IR_NONE || instr->op == IR_UNDEFINE)
        return;
    struct ir_operand result = ir_register(instr->type, instr->dest);
    if (instr->op == IR_LOAD && instr->a.kind == OPERAND_ADDRESS)
        add_folded(builder, block, instr, "use", describe_result(&builder->words, instr), result);
    add_folded(builder, block, instr, "definition", builder->names[instr->dest], result);
}

static void add_constants(struct dump_builder *builder)
{
    const struct ir_function *function = builder->words.function;
    dump_begin_analysis(builder, "constants", FORWARD, &builder->constants->solution.work);
    for (uint32_t rank = 0; rank < function->order_count && !builder->analysis->is_too_large;
         rank++) {
        uint32_t block = function->order[rank];
        if (!cursor_enter(&builder->constants->cursor, block))
            continue;
        add_known_constants(builder, block, SET_IN);
        IR_EACH_INSTR (instr, function, block)
            fold_instr(builder, block, instr);
        add_known_constants(builder, block, SET_OUT);
    }
}

static void add_liveness(struct dump_builder *builder)
{
    const struct ir_function *function = builder->words.function;
    const struct genkill *sets = liveness_solve(builder->words.arena, function);
    dump_begin_sets(builder, "liveness", sets);
    if (!sets)
        return;
    const char **labels = new_labels(builder, function->carried_count);
    for (uint32_t var = 0; var < function->var_count; var++)
        if (function->vars[var].carried != IR_NONE)
            labels[function->vars[var].carried] = builder->names[var];
    dump_add_sets(builder, sets, labels);
}

static void add_expressions(struct dump_builder *builder, const char *name,
                            struct genkill *(*solve_problem)(struct arena *, struct expressions *))
{
    struct arena *arena = builder->words.arena;
    const struct ir_function *function = builder->words.function;
    struct expressions *expressions = expressions_collect(arena, function);
    const struct genkill *sets = expressions ? solve_problem(arena, expressions) : NULL;
    dump_begin_sets(builder, name, sets);
    if (!sets)
        return;
    const char **labels = new_labels(builder, expressions->all.count);
    const uint64_t *is_arithmetic = find_arithmetic(arena, function);
    BITS_EACH (number, is_arithmetic, function->instr_count) {
        uint32_t expression = expressions->computed_by[number];
        if (expression != IR_NONE && !labels[expression])
            labels[expression] =
                dump_label(builder, describe_result(&builder->words, &function->instrs[number]));
    }
    dump_add_sets(builder, sets, labels);
}

static void add_available(struct dump_builder *builder)
{
    add_expressions(builder, "available", available_solve);
}

static void add_busy(struct dump_builder *builder)
{
    add_expressions(builder, "busy", busy_solve);
}

static void add_value(struct dump_builder *builder, const struct values *values, uint32_t block,
                      const struct ir_instr *instr, const char *role, const char *subject)
{
    uint32_t value = values->result_of[ir_instr_number(values->function, instr)];
    if (subject)
        dump_add_item(
            builder,
            dump_add_point(builder, block, dump_line(builder, instr->location), role, subject),
            arena_format(builder->words.arena, "v%" PRIu32, value));
}

static void add_values(struct dump_builder *builder)
{
    const struct ir_function *function = builder->words.function;
    const struct values *values = values_solve(builder->words.arena, function);
    dump_begin_analysis(builder, "values", FORWARD, values ? &values->work : NULL);
    const uint64_t *is_arithmetic = find_arithmetic(builder->words.arena, function);
    for (uint32_t rank = 0; values && rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        IR_EACH_INSTR (instr, function, block) {
            if (bits_test(is_arithmetic, ir_instr_number(function, instr)))
                add_value(builder, values, block, instr, "expression",
                          describe_result(&builder->words, instr));
            if (instr->dest != IR_NONE && instr->op != IR_UNDEFINE)
                add_value(builder, values, block, instr, "definition", builder->names[instr->dest]);
        }
    }
}

void dump_add_topic(struct dump_builder *builder, enum dump_topic topic)
{
    static void (*const adders[DUMP_TOPIC_COUNT])(struct dump_builder *) = {
        [DUMP_REACHING] = dump_add_reaching,
        [DUMP_CHAINS] = dump_add_chains,
        [DUMP_UNINIT] = dump_add_uninit,
        [DUMP_CONSTANTS] = add_constants,
        [DUMP_LIVENESS] = add_liveness,
        [DUMP_AVAILABLE] = add_available,
        [DUMP_BUSY] = add_busy,
        [DUMP_VALUES] = add_values,
        [DUMP_SUMMARIES] = dump_add_summary,
    };
    if (adders[topic])
        adders[topic](builder);
}
