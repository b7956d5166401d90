#include "output/dump/dump_builder.h"

#include <inttypes.h>

#include "output/fingerprint.h"

enum {
    /* Sets grow with the square of a function's size. */
    MOST_ITEMS = 1 << 20
};

const char *const block_set_names[SET_COUNT] = {"gen", "kill", "in", "out"};

void dump_begin_analysis(struct dump_builder *builder, const char *name, enum direction direction,
                         const struct solver_work *work)
{
    struct arena *arena = builder->words.arena;
    builder->analysis = ARRAY_PUSH(arena, builder->dump->analyses);
    *builder->analysis = (struct dumped_analysis){
        .name = name,
        .is_too_large = !work,
        .direction = direction,
        .work = work ? *work : (struct solver_work){0},
        .blocks = ARENA_NEW(arena, struct block_facts, builder->words.function->block_count),
    };
    builder->labels = (struct table){0};
    builder->items_left = MOST_ITEMS;
}

const char *dump_label(struct dump_builder *builder, const char *text)
{
    if (!text)
        return NULL;
    struct arena *arena = builder->words.arena;
    text = text_printable(arena, text);
    uint32_t count = ++*table_slot(arena, &builder->labels, fingerprint_with(0, text));
    return count == 1 ? text : arena_format(arena, "%s#%" PRIu32, text, count);
}

void dump_add_item(struct dump_builder *builder, text_list *list, const char *label)
{
    if (!label)
        return;
    if (!builder->items_left) {
        builder->analysis->is_too_large = true;
        return;
    }
    builder->items_left--;
    *ARRAY_PUSH(builder->words.arena, *list) = label;
}

void dump_begin_sets(struct dump_builder *builder, const char *name, const struct genkill *sets)
{
    dump_begin_analysis(builder, name, sets ? sets->problem->direction : FORWARD,
                        sets ? &sets->solution.work : NULL);
}

bool dump_block_sets(const struct genkill *sets, uint32_t block, uint64_t *const *bits)
{
    if (!genkill_before(sets, block))
        return false;
    size_t size = sets->solution.fact_size;
    bool is_forward = sets->problem->direction == FORWARD;
    memcpy(bits[SET_IN], genkill_before(sets, block), size);
    memcpy(bits[SET_OUT], bits[SET_IN], size);
    genkill_apply(sets, block, bits[is_forward ? SET_OUT : SET_IN]);
    genkill_apply(sets, block, memset(bits[SET_GEN], 0, size));
    genkill_apply(sets, block, memset(bits[SET_KILL], UINT8_MAX, size));
    for (uint32_t word = 0; word < sets->words; word++)
        bits[SET_KILL][word] = ~bits[SET_KILL][word];
    return true;
}

static void add_block_sets(struct dump_builder *builder, const struct genkill *sets,
                           const char *const *labels, uint32_t block, uint64_t *const *bits)
{
    if (!dump_block_sets(sets, block, bits))
        return;
    struct block_facts *facts = &builder->analysis->blocks[block];
    facts->present = (1U << SET_COUNT) - 1;
    for (enum block_set set = 0; set < SET_COUNT; set++)
        BITS_EACH (bit, bits[set], sets->bit_count)
            dump_add_item(builder, &facts->sets[set], labels[bit]);
}

void dump_add_sets(struct dump_builder *builder, const struct genkill *sets,
                   const char *const *labels)
{
    const struct ir_function *function = sets->function;
    uint64_t *bits[SET_COUNT];
    for (enum block_set set = 0; set < SET_COUNT; set++)
        bits[set] = bits_new(builder->words.arena, sets->bit_count);
    for (uint32_t rank = 0; rank < function->order_count && !builder->analysis->is_too_large;
         rank++)
        add_block_sets(builder, sets, labels, function->order[rank], bits);
}

text_list *dump_add_point(struct dump_builder *builder, uint32_t block, int line, const char *role,
                          const char *subject)
{
    struct arena *arena = builder->words.arena;
    struct point_fact *point = ARRAY_PUSH(arena, builder->analysis->blocks[block].points);
    *point = (struct point_fact){line, role, text_printable(arena, subject), {0}};
    return &point->values;
}
