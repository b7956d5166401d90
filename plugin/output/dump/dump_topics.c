/* Each analysis in the user's words. Temporaries are left out. */
#include <inttypes.h>

#include "dataflow/expressions/arithmetic.h"
#include "dataflow/expressions/available.h"
#include "dataflow/expressions/busy.h"
#include "dataflow/expressions/values.h"
#include "dataflow/liveness/liveness.h"
#include "dataflow/reaching/chains.h"
#include "dataflow/uninit/uninit.h"
#include "ir/builder.h"
#include "output/dump/dump_builder.h"

static const char **new_labels(const struct dump_builder *builder, uint32_t count)
{
    return ARENA_NEW(builder->words.arena, const char *, count);
}

static const char *label_at(struct dump_builder *builder, uint32_t var, const char *where)
{
    const char *name = builder->names[var];
    return name ? dump_label(builder, arena_format(builder->words.arena, "%s@%s", name, where))
                : NULL;
}

static const char *line_text(const struct dump_builder *builder, const struct ir_instr *instr)
{
    return arena_format(builder->words.arena, "%d", dump_line(builder, instr->location));
}

static const char **label_definitions(struct dump_builder *builder, const struct reaching *reaching)
{
    static const char *const places[] = {[DEFINITION_UNDEFINED] = "undefined",
                                         [DEFINITION_PARAMETER] = "entry",
                                         [DEFINITION_BARRIER] = "barrier"};
    const char **labels = new_labels(builder, reaching->ranges.bit_count);
    for (uint32_t bit = 0; bit < reaching->ranges.carried_bits; bit++) {
        const struct definition *definition = &reaching->definitions[bit];
        const char *place = places[definition->kind];
        labels[bit] = label_at(builder, definition->var,
                               place ? place : line_text(builder, definition->instr));
    }
    return labels;
}

static void add_reaching(struct dump_builder *builder)
{
    const struct reaching *reaching = reaching_solve(builder->words.arena, builder->words.function);
    dump_begin_sets(builder, "reaching", reaching ? reaching->sets : NULL);
    if (reaching)
        dump_add_sets(builder, reaching->sets, label_definitions(builder, reaching));
}

struct chain_labels {
    const struct reaching *reaching;
    const struct chains *chains;
    const char **of_definition, **of_use;
};

static void add_chain(struct dump_builder *builder, text_list *list, const struct links *links,
                      uint32_t number, const char *const *labels)
{
    LINKS_EACH (other, links, number)
        dump_add_item(builder, list, labels[*other]);
}

static void add_uses_of(struct dump_builder *builder, const struct chain_labels *labels,
                        uint32_t block, uint32_t bit, host_location location)
{
    if (labels->of_definition[bit])
        add_chain(builder,
                  dump_add_point(builder, block, dump_line(builder, location), "definition",
                                 labels->of_definition[bit]),
                  &labels->chains->uses_of, bit, labels->of_use);
}

static void add_chain_points(struct dump_builder *builder, const struct chain_labels *labels)
{
    const struct ir_function *function = builder->words.function;
    const struct chains *chains = labels->chains;
    for (uint32_t var = 0; var < function->parameter_count; var++)
        if (!(function->vars[var].flags & VAR_OBJECT))
            add_uses_of(builder, labels, IR_ENTRY, labels->reaching->ranges.first[var],
                        function->vars[var].location);
    for (uint32_t rank = 0, use = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        IR_EACH_INSTR (instr, function, block) {
            for (; use < chains->uses.count && chains->uses.items[use].instr == instr; use++)
                if (labels->of_use[use])
                    add_chain(builder,
                              dump_add_point(builder, block, dump_line(builder, instr->location),
                                             "use", labels->of_use[use]),
                              &chains->definitions_of, use, labels->of_definition);
            if (instr->dest != IR_NONE)
                add_uses_of(builder, labels, block,
                            labels->reaching->bit_of[ir_instr_number(function, instr)],
                            instr->location);
        }
    }
}

static void add_chains(struct dump_builder *builder)
{
    const struct reaching *reaching = reaching_solve(builder->words.arena, builder->words.function);
    const struct chains *chains = reaching ? chains_build(builder->words.arena, reaching) : NULL;
    dump_begin_sets(builder, "chains", chains ? reaching->sets : NULL);
    if (!chains)
        return;
    struct chain_labels labels = {reaching, chains, label_definitions(builder, reaching),
                                  new_labels(builder, chains->uses.count)};
    /* Uses are numbered apart from definitions. */
    builder->labels = (struct table){0};
    for (uint32_t use = 0; use < chains->uses.count; use++)
        labels.of_use[use] = label_at(builder, chains->uses.items[use].var,
                                      line_text(builder, chains->uses.items[use].instr));
    add_chain_points(builder, &labels);
}

static const char *part_text(const struct dump_builder *builder, uint32_t var, int64_t offset,
                             int64_t size)
{
    if (size == 0 || !builder->names[var])
        return builder->names[var];
    return describe_part(&builder->words, var, offset, size);
}

static void add_slots(struct dump_builder *builder, const char *name, const struct uninit *uninit,
                      const struct genkill *sets)
{
    static const struct solver_work no_work;
    if (!uninit->slots.count) {
        dump_begin_analysis(builder, name, FORWARD, &no_work);
        for (uint32_t block = 0; block < uninit->function->block_count; block++)
            builder->analysis->blocks[block].present = (1U << SET_COUNT) - 1;
        return;
    }
    dump_begin_sets(builder, name, sets);
    if (!sets)
        return;
    const char **labels = new_labels(builder, uninit->slots.count);
    ARRAY_EACH (slot, uninit->slots)
        labels[slot - uninit->slots.items] = dump_label(
            builder, part_text(builder, slot->var, slot->offset, slot->end - slot->offset));
    dump_add_sets(builder, sets, labels);
}

static void add_uninit(struct dump_builder *builder)
{
    struct uninit *uninit = uninit_solve(builder->context, builder->words.function, FOLLOW_LOCALS);
    add_slots(builder, "maybe-uninit", uninit, uninit->maybe);
    add_slots(builder, "definitely-uninit", uninit,
              uninit->maybe ? uninit_solve_definitely(uninit) : NULL);
}

static void add_known_constants(struct dump_builder *builder, uint32_t block, enum block_set set)
{
    struct arena *arena = builder->words.arena;
    struct block_facts *facts = &builder->analysis->blocks[block];
    const struct constant_map *map = builder->constants->cursor;
    facts->present |= 1U << set;
    for (uint32_t nth = 0; nth < map->count; nth++) {
        const struct constant_entry *entry = &map->entries[nth];
        if (!constant_is_certain(entry_value(entry)))
            continue;
        const char *name = part_text(builder, entry->var, entry->offset, entry->size);
        struct ir_scalar type = builder->words.function->vars[entry->var].type;
        if (!scalar_is_exact(type))
            type.kind = SCALAR_SIGNED;
        if (name)
            dump_add_item(
                builder, &facts->sets[set],
                text_printable(arena, arena_format(arena, "%s = %s", name,
                                                   describe_constant(arena, type, entry->low))));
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
        constant_is_certain(value)
            ? describe_constant(builder->words.arena, operand.type, value.low)
            : "varies");
}

static void fold_instr(struct dump_builder *builder, uint32_t block, const struct ir_instr *instr)
{
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        if (operand->kind == OPERAND_VAR)
            add_folded(builder, block, instr, "use", builder->names[operand->var], *operand);
    }
    constants_step(builder->constants, instr);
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
        if (!constants_enter(builder->constants, block))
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
        [DUMP_REACHING] = add_reaching, [DUMP_CHAINS] = add_chains,
        [DUMP_UNINIT] = add_uninit,     [DUMP_CONSTANTS] = add_constants,
        [DUMP_LIVENESS] = add_liveness, [DUMP_AVAILABLE] = add_available,
        [DUMP_BUSY] = add_busy,         [DUMP_VALUES] = add_values,
    };
    if (adders[topic])
        adders[topic](builder);
}
