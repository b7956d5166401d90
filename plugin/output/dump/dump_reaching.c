/* Reaching definitions, and what is read off them: chains, and what is undefined. */
#include "output/dump/dump_builder.h"

#include "dataflow/reaching/chains.h"
#include "finding/explanation/names.h"
#include "support/links.h"

struct labeller {
    struct dump_builder *builder;
    const struct reaching *reaching;
    const char **of_slot;
};

/* Null if the function is too large. */
static const struct reaching *solve_for(struct labeller *labeller, enum slot_scope scope,
                                        enum definition_detail detail)
{
    struct dump_builder *builder = labeller->builder;
    struct accesses *accesses = ARENA_RAW(builder->words.arena, struct accesses, 1);
    find_accesses(accesses, builder->context, builder->words.function);
    const struct reaching *reaching = labeller->reaching = reaching_solve(accesses, scope, detail);
    if (!reaching)
        return NULL;
    labeller->of_slot = ARENA_NEW(builder->words.arena, const char *, reaching->slots.list.count);
    for (uint32_t number = 0; number < reaching->slots.list.count; number++) {
        const struct slot *slot = &reaching->slots.list.items[number];
        const struct object *object =
            slot->object == IR_NONE ? NULL : &accesses->pointers.objects.list.items[slot->object];
        if (!object || (object->kind == OBJECT_LOCAL && slot->end - slot->offset == object->size))
            labeller->of_slot[number] = builder->names[object ? object->var : slot->var];
        else if (slot->offset >= 0 && (slot->end < IR_UNBOUNDED || !slot->offset))
            labeller->of_slot[number] =
                describe_object_part(&builder->words, &accesses->pointers, slot->object,
                                     slot->offset, slot->end - slot->offset);
    }
    return reaching;
}

static const char *label_at(const struct labeller *labeller, uint32_t slot, const char *where)
{
    const char *name = labeller->of_slot[slot];
    struct dump_builder *builder = labeller->builder;
    return name && where
               ? dump_label(builder, arena_format(builder->words.arena, "%s@%s", name, where))
               : NULL;
}

static const char *line_text(const struct dump_builder *builder, const struct ir_instr *instr)
{
    return arena_format(builder->words.arena, "%d", dump_line(builder, instr->location));
}

static bool can_be_undefined(const struct reaching *reaching, const struct slot *slot)
{
    if (slot->object == IR_NONE)
        return reaching->function->vars[slot->var].flags & VAR_HAS_UNDEFINE;
    return !object_has_entry_value(&reaching->accesses->pointers.objects, slot->object) ||
           (reaching->function->flags & FUNCTION_CONSTRUCTOR);
}

static const char *origin_text(const struct labeller *labeller, const struct definition *definition)
{
    const struct reaching *reaching = labeller->reaching;
    const struct slot *slot = &reaching->slots.list.items[definition->slot];
    switch (definition->kind) {
    case DEFINITION_UNDEFINED:
        return can_be_undefined(reaching, slot) ? "undefined" : NULL;
    case DEFINITION_UNKNOWN:
        return slot->object != IR_NONE                     ? "unknown"
               : ir_has_op(reaching->function, IR_BARRIER) ? "barrier"
                                                           : NULL;
    case DEFINITION_ENTRY:
        return "entry";
    default:
        return definition->instr ? line_text(labeller->builder, definition->instr) : NULL;
    }
}

static const char **label_definitions(const struct labeller *labeller)
{
    const struct definitions *definitions = &labeller->reaching->definitions;
    const char **labels =
        ARENA_NEW(labeller->builder->words.arena, const char *, definitions->bit_count);
    for (uint32_t bit = 0; bit < definitions->bit_count; bit++)
        labels[bit] = label_at(labeller, definitions->list[bit].slot,
                               origin_text(labeller, &definitions->list[bit]));
    return labels;
}

void dump_add_reaching(struct dump_builder *builder)
{
    struct labeller labeller = {.builder = builder};
    const struct reaching *reaching = solve_for(&labeller, SLOTS_READ, DETAIL_WRITES);
    dump_begin_sets(builder, "reaching", reaching ? reaching->sets : NULL);
    if (reaching)
        dump_add_sets(builder, reaching->sets, label_definitions(&labeller));
}

struct chain_dump {
    struct dump_builder *builder;
    const struct chains *chains;
    const char **of_definition, **of_use;
    struct links definitions_of, uses_of;
};

static void add_chain(const struct chain_dump *dump, uint32_t block, host_location location,
                      bool is_use, uint32_t number)
{
    const char *label = (is_use ? dump->of_use : dump->of_definition)[number];
    if (!label)
        return;
    text_list *list = dump_add_point(dump->builder, block, dump_line(dump->builder, location),
                                     is_use ? "use" : "definition", label);
    LINKS_EACH (other, is_use ? &dump->definitions_of : &dump->uses_of, number)
        dump_add_item(dump->builder, list, (is_use ? dump->of_definition : dump->of_use)[*other]);
}

static void add_chains_of(const struct chain_dump *dump, uint32_t block,
                          const struct ir_instr *instr)
{
    const struct reaching *reaching = dump->chains->reaching;
    const struct definitions *definitions = &reaching->definitions;
    uint32_t number = ir_instr_number(reaching->function, instr);
    for (uint32_t use = dump->chains->of_instr[number].first;
         use < dump->chains->of_instr[number].end; use++)
        add_chain(dump, block, instr->location, true, use);
    if (instr->op == IR_UNDEFINE && instr->dest != IR_NONE)
        add_chain(dump, block, instr->location, false,
                  definitions->first_bit[reaching->function->vars[instr->dest].carried]);
    else if (definitions->of_assignment[number])
        add_chain(dump, block, instr->location, false, definitions->of_assignment[number]);
    EACH_ACCESS_OF (access, reaching->accesses, number) {
        const uint32_t *bits = access_definitions(definitions, reaching->accesses, access);
        for (uint32_t slot = access->first_slot; slot < access->end_slot; slot++)
            if (bits || access->kind == ACCESS_UNDEFINE)
                add_chain(dump, block, instr->location, false,
                          bits ? bits[slot - access->first_slot] : definitions->first_bit[slot]);
    }
}

void dump_add_chains(struct dump_builder *builder)
{
    struct arena *arena = builder->words.arena;
    const struct ir_function *function = builder->words.function;
    struct labeller labeller = {.builder = builder};
    const struct reaching *reaching = solve_for(&labeller, SLOTS_READ, DETAIL_WRITES);
    const struct chains *chains = reaching ? chains_build(reaching) : NULL;
    dump_begin_sets(builder, "chains", chains ? reaching->sets : NULL);
    if (!chains)
        return;
    struct chain_dump dump = {builder,
                              chains,
                              label_definitions(&labeller),
                              ARENA_NEW(arena, const char *, chains->uses.count),
                              {0},
                              {0}};
    /* Uses are numbered apart from definitions. */
    builder->labels = (struct table){0};
    link_list links = {0};
    for (uint32_t nth = 0; nth < chains->uses.count; nth++) {
        const struct use *use = &chains->uses.items[nth];
        dump.of_use[nth] = label_at(&labeller, use->slot, line_text(builder, use->instr));
        if (use_may_be(use, DEFINITION_UNDEFINED))
            link_add(arena, &links, nth, reaching->definitions.first_bit[use->slot]);
        EACH_LINK_OF (bit, chains, use)
            link_add(arena, &links, nth, *bit);
    }
    dump.definitions_of = links_forward(arena, &links, chains->uses.count);
    dump.uses_of = links_backward(arena, &links, reaching->definitions.bit_count);
    for (uint32_t var = 0; var < function->parameter_count; var++)
        if (function->vars[var].carried != IR_NONE)
            add_chain(&dump, IR_ENTRY, function->vars[var].location, false,
                      reaching->definitions.first_bit[function->vars[var].carried] +
                          DEFINITION_ENTRY);
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        IR_EACH_INSTR (instr, function, function->order[rank])
            add_chains_of(&dump, function->order[rank], instr);
}

/* A slot is definitely undefined where no write reaches: that is the dual problem on the same sets.
 */
static void add_definitely_undefined(const struct labeller *labeller, const char *const *labels)
{
    struct dump_builder *builder = labeller->builder;
    const struct genkill *sets = labeller->reaching->sets;
    const struct ir_function *function = sets->function;
    uint64_t *bits[SET_COUNT];
    for (enum block_set set = 0; set < SET_COUNT; set++)
        bits[set] = bits_new(builder->words.arena, sets->bit_count);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        if (!dump_block_sets(sets, block, bits))
            continue;
        struct block_facts *facts = &builder->analysis->blocks[block];
        facts->present = (1U << SET_COUNT) - 1;
        for (enum block_set set = 0; set < SET_COUNT; set++)
            for (uint32_t bit = 0; bit < sets->bit_count; bit += DEFINITION_WRITTEN + 1) {
                bool is_written =
                    bits_test(bits[set == SET_KILL ? SET_GEN : set], bit + DEFINITION_WRITTEN);
                if (set == SET_KILL ? is_written && block != IR_ENTRY
                                    : bits_test(bits[set], bit) && !is_written)
                    dump_add_item(builder, &facts->sets[set], labels[bit]);
            }
    }
}

void dump_add_uninit(struct dump_builder *builder)
{
    struct labeller labeller = {.builder = builder};
    const struct reaching *reaching = solve_for(&labeller, SLOTS_UNDEFINED, DETAIL_STATE);
    dump_begin_sets(builder, "maybe-uninit", reaching ? reaching->sets : NULL);
    const char **labels = ARENA_NEW(builder->words.arena, const char *,
                                    reaching ? reaching->definitions.bit_count : 0);
    for (uint32_t bit = 0; reaching && bit < reaching->definitions.bit_count; bit++)
        if (reaching->definitions.list[bit].kind == DEFINITION_UNDEFINED)
            labels[bit] =
                dump_label(builder, labeller.of_slot[reaching->definitions.list[bit].slot]);
    if (reaching)
        dump_add_sets(builder, reaching->sets, labels);
    dump_begin_sets(builder, "definitely-uninit", reaching ? reaching->sets : NULL);
    if (reaching)
        add_definitely_undefined(&labeller, labels);
}
