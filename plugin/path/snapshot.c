#include "path/snapshot.h"

void drop_dead_registers(struct machine *machine, uint32_t block)
{
    const struct frame *frame = machine->frame;
    const uint64_t *live = NULL;
    for (uint32_t nth = machine->bound.count; nth-- > 0;) {
        uint32_t slot = machine->bound.items[nth];
        struct machine_register *entry = &machine->registers[slot];
        if (entry->holds.value && slot >= frame->base) {
            uint32_t carried = frame->function->vars[slot - frame->base].carried;
            const struct genkill *liveness =
                live || carried == IR_NONE ? NULL
                                           : engine_liveness(machine->engine, frame->function);
            live = liveness ? genkill_before(liveness, block) : live;
            if (carried == IR_NONE || (live && !bits_test(live, carried))) {
                entry->holds.value = NULL;
                machine->is_dirty = true;
            }
        }
        if (!entry->holds.value) {
            *entry = (struct machine_register){0};
            machine->bound.items[nth] = machine->bound.items[--machine->bound.count];
        }
    }
}

static uint64_t holding_hash(uint64_t place, const struct holding *holding)
{
    struct growth growth = holding->growth;
    return hash_mix(hash_mix(place, holding->value->hash), growth.is_computed |
                                                               (unsigned)growth.age << 1 |
                                                               (unsigned)(growth.step + 2) << 8);
}

static void note_held(struct snapshot *snapshot, uint64_t place, const struct holding *holding)
{
    snapshot->hash += holding_hash(place, holding);
    snapshot->symbols |= holding->value->symbols;
    snapshot->has_undefined |= holding->value->kind == VALUE_UNDEFINED;
}

/* A cell can be found again only while the symbols in its address are still held somewhere. */
static void save_cells(const struct machine *machine, struct snapshot *snapshot)
{
    uint32_t count = machine->cells.count;
    struct cell *cells = snapshot->cells =
        arena_copy(machine->arena, machine->cells.items, count * sizeof *cells);
    for (uint32_t nth = 0; nth < count; nth++) {
        struct cell cell = cells[nth];
        if (cell.base->symbols & ~snapshot->symbols)
            continue;
        note_held(snapshot, hash_mix(cell.base->hash + (uint64_t)cell.offset, (uint64_t)cell.size),
                  &cell.holds);
        cells[nth] = cells[snapshot->cell_count];
        cells[snapshot->cell_count++] = cell;
        nth = snapshot->cell_count - 1;
    }
}

const struct snapshot *snapshot_take(struct machine *machine)
{
    struct arena *arena = machine->arena;
    struct snapshot *snapshot = ARENA_RAW(arena, struct snapshot, 1);
    *snapshot = (struct snapshot){
        .hash = machine->frame->hash + machine->subject_is_exposed,
        .frame = machine->frame,
        .registers = ARENA_RAW(arena, struct saved_register, machine->bound.count),
        .subject_is_exposed = machine->subject_is_exposed,
    };
    for (uint32_t nth = 0; nth < machine->bound.count; nth++) {
        uint32_t slot = machine->bound.items[nth];
        const struct holding *holding = &machine->registers[slot].holds;
        if (!holding->value)
            continue;
        snapshot->registers[snapshot->register_count++] = (struct saved_register){*holding, slot};
        note_held(snapshot, slot, holding);
    }
    if (machine->cells.count)
        save_cells(machine, snapshot);
    snapshot->facts = ARENA_RAW(arena, struct fact, machine->facts.list.count);
    for (uint32_t nth = 0; nth < machine->facts.list.count; nth++) {
        const struct fact *fact = &machine->facts.list.items[nth];
        if (fact_symbols(fact) & ~snapshot->symbols)
            continue;
        snapshot->facts[snapshot->fact_count++] = *fact;
        snapshot->hash += fact->hash;
    }
    return snapshot;
}

void snapshot_restore(struct machine *machine, const struct snapshot *snapshot)
{
    machine_clear(machine);
    for (uint32_t nth = 0; nth < snapshot->register_count; nth++) {
        const struct saved_register *saved = &snapshot->registers[nth];
        machine->registers[saved->slot] = (struct machine_register){saved->holds, true};
        machine->bound.items[nth] = saved->slot;
    }
    machine->bound.count = snapshot->register_count;
    /* The machine's arrays never shrink, so they have room for whatever was saved from them. */
    for (uint32_t nth = 0; nth < snapshot->cell_count; nth++)
        machine->cells.items[nth] = snapshot->cells[nth];
    machine->cells.count = snapshot->cell_count;
    for (uint32_t nth = 0; nth < snapshot->fact_count; nth++)
        machine->facts.list.items[nth] = snapshot->facts[nth];
    machine->facts.list.count = snapshot->fact_count;
    machine->frame = snapshot->frame;
    machine->subject_is_exposed = snapshot->subject_is_exposed;
    machine->pool.symbols_in_use = snapshot->symbols;
    machine->is_dirty = false;
}
