/* A summary is out of date once any unit that it rests on has changed. */
#include "infer/call_graph.h"
#include "project/link/linker.h"

enum {
    /* Past this, a basis is the whole project. That keeps the index linear in its size. */
    MOST_UNITS = 128
};

/* Sorted keys of units. */
struct basis {
    uint64_t units[MOST_UNITS];
    uint32_t count;
    bool is_everything;
};

static void add_unit(struct basis *basis, uint64_t unit)
{
    uint32_t low = 0, high = basis->count;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        if (basis->units[middle] == unit)
            return;
        if (basis->units[middle] < unit)
            low = middle + 1;
        else
            high = middle;
    }
    basis->is_everything |= basis->count == MOST_UNITS;
    if (basis->is_everything)
        return;
    memmove(basis->units + low + 1, basis->units + low, (basis->count++ - low) * sizeof unit);
    basis->units[low] = unit;
}

/* The key of a list of units. */
static uint64_t store_basis(struct program *program, struct basis *basis, key_list *kept)
{
    struct codec codec = codec_writing(&program->context.scratch);
    key_list units = {basis->units, basis->is_everything ? 0 : basis->count, 0};
    code_keys(&codec, &units);
    uint64_t key = link_record(program->linker, 0, &codec);
    uint64_t *items = loader_recall(&program->loader, key);
    if (!items)
        items = loader_keep(
            &program->loader, key,
            arena_copy(&program->unit.arena, units.items, units.count * sizeof *units.items));
    *kept = (key_list){items, units.count, 0};
    return basis->is_everything ? key_for(KEY_UNITS, 0) : key;
}

void store_bases(struct program *program)
{
    struct arena *lasting = &program->context.lasting, *scratch = &program->context.scratch;
    const struct ir_unit *unit = &program->unit;
    struct call_graph graph = *program->context.calls;
    key_list *bases = ARENA_NEW(lasting, key_list, unit->functions.count);
    for (uint32_t first = 0; first < unit->functions.count; first = graph.component_end[first]) {
        struct arena_mark mark = arena_here(scratch);
        struct basis basis;
        basis.count = 0;
        basis.is_everything = false;
        for (uint32_t nth = first; nth < graph.component_end[first]; nth++) {
            add_unit(&basis, program->homes.items[graph.order[nth]]->unit);
            LINKS_EACH (callee, &graph.callees, graph.order[nth]) {
                basis.is_everything |= bases[*callee].items && !bases[*callee].count;
                ARRAY_EACH (other, bases[*callee])
                    add_unit(&basis, *other);
            }
        }
        key_list units;
        struct codec codec = codec_writing(scratch);
        code_key(&codec, store_basis(program, &basis, &units));
        for (uint32_t nth = first; nth < graph.component_end[first]; nth++) {
            bases[graph.order[nth]] = units;
            link_record(program->linker,
                        key_for(KEY_BASIS, definition_of(unit->functions.items[graph.order[nth]])),
                        &codec);
        }
        arena_rewind(scratch, mark);
    }
}
