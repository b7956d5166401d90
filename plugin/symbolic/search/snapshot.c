#include "symbolic/search/snapshot.h"

void drop_dead_registers(struct machine *machine, uint32_t block)
{
    const struct frame *frame = machine->frame;
    const uint64_t *live = NULL;
    for (uint32_t nth = machine->bound.count; nth-- > 0;) {
        uint32_t slot = machine->bound.items[nth];
        struct machine_register *entry = &machine->registers[slot];
        if (entry->binding.value && slot >= frame->base) {
            uint32_t carried = frame->function->vars[slot - frame->base].carried;
            const struct genkill *liveness =
                live || carried == IR_NONE ? NULL
                                           : engine_liveness(machine->engine, frame->function);
            live = liveness ? genkill_before(liveness, block) : live;
            if (carried == IR_NONE || (live && !bits_test(live, carried))) {
                entry->binding.value = NULL;
                machine->is_dirty = true;
            }
        }
        if (!entry->binding.value) {
            *entry = (struct machine_register){0};
            machine->bound.items[nth] = machine->bound.items[--machine->bound.count];
        }
    }
}

/*
 * A state's hash numbers its symbols in the order that they are met, so states that differ only
 * in the names of their unknowns are one. `stamp` tells which symbols have been met.
 */
struct hasher {
    struct snapshot *snapshot;
    uint32_t stamp, symbol_count;
};

static uint64_t hash_symbolic(struct hasher *hasher, const struct value *value)
{
    if (!value->symbols)
        return value->hash;
    if (value->kind != VALUE_SYMBOL) {
        uint64_t hash = hash_mix(value->shape, hash_symbolic(hasher, value->a));
        return value->b ? hash_mix(hash, hash_symbolic(hasher, value->b)) : hash;
    }
    if (value->mark->stamp != hasher->stamp)
        *value->mark = (struct symbol_mark){hasher->stamp, ++hasher->symbol_count};
    return value->shape + value->mark->number;
}

static bool is_held(const struct hasher *hasher, const struct value *value)
{
    if (!value || !value->symbols)
        return true;
    if (value->kind == VALUE_SYMBOL)
        return value->mark->stamp == hasher->stamp;
    return is_held(hasher, value->a) && is_held(hasher, value->b);
}

static void note_held(struct hasher *hasher, uint64_t place, const struct binding *binding)
{
    struct induction induction = binding->induction;
    struct snapshot *snapshot = hasher->snapshot;
    place += (uint64_t)(induction.loop_depth | (unsigned)induction.age << 8 |
                        (unsigned)(induction.step + 2) << 16 | (unsigned)binding->is_assumed << 20)
             << 40;
    snapshot->hash += hash_mix(hash_mix(place, 1), hash_symbolic(hasher, binding->value));
    snapshot->symbols |= binding->value->symbols;
    snapshot->has_undefined |= binding->value->kind == VALUE_UNDEFINED;
}

static void save_registers(const struct machine *machine, struct hasher *hasher)
{
    struct saved_register *saved =
        ARENA_RAW(machine->arena, struct saved_register, machine->bound.count);
    uint32_t count = 0;
    for (uint32_t nth = 0; nth < machine->bound.count; nth++) {
        uint32_t slot = machine->bound.items[nth], place = count;
        if (!machine->registers[slot].binding.value)
            continue;
        for (count++; place && saved[place - 1].slot > slot; place--)
            saved[place] = saved[place - 1];
        saved[place] = (struct saved_register){machine->registers[slot].binding, slot};
    }
    for (uint32_t nth = 0; nth < count; nth++)
        note_held(hasher, saved[nth].slot, &saved[nth].binding);
    hasher->snapshot->registers = saved;
    hasher->snapshot->register_count = count;
}

/* A cell can be found again only while the symbols in its address are still held somewhere. */
static void save_cells(const struct machine *machine, struct hasher *hasher)
{
    struct snapshot *snapshot = hasher->snapshot;
    uint32_t count = machine->cells.count;
    struct cell *cells = snapshot->cells =
        arena_copy(machine->arena, machine->cells.items, count * sizeof *cells);
    for (uint32_t kept = UINT32_MAX; kept != snapshot->cell_count;) {
        kept = snapshot->cell_count;
        for (uint32_t nth = kept; nth < count; nth++) {
            struct cell cell = cells[nth];
            if (!is_held(hasher, cell.base))
                continue;
            uint64_t place =
                hash_mix(hash_mix(hash_symbolic(hasher, cell.base), (uint64_t)cell.offset),
                         (uint64_t)cell.size + ((uint64_t)cell.role << 60));
            note_held(hasher, place, &cell.binding);
            cells[nth] = cells[snapshot->cell_count];
            cells[snapshot->cell_count++] = cell;
        }
    }
}

static void save_facts(const struct machine *machine, struct hasher *hasher)
{
    struct snapshot *snapshot = hasher->snapshot;
    snapshot->facts = ARENA_RAW(machine->arena, struct fact, machine->facts.list.count);
    for (uint32_t nth = 0; nth < machine->facts.list.count; nth++) {
        const struct fact *fact = &machine->facts.list.items[nth];
        if (!is_held(hasher, fact->a) || !is_held(hasher, fact->b))
            continue;
        snapshot->facts[snapshot->fact_count++] = *fact;
        uint64_t a = hash_symbolic(hasher, fact->a),
                 b = fact->b ? hash_symbolic(hasher, fact->b) : fact->range_hash;
        bool is_swapped = fact->b && a > b;
        snapshot->hash += is_swapped ? hash_mix(hash_mix(b, relation_swapped(fact->relation)), a)
                                     : hash_mix(hash_mix(a, fact->relation), b);
    }
}

const struct snapshot *snapshot_take(struct machine *machine)
{
    struct snapshot *snapshot = ARENA_RAW(machine->arena, struct snapshot, 1);
    *snapshot = (struct snapshot){
        .hash = machine->frame->hash,
        .frame = machine->frame,
    };
    struct hasher hasher = {snapshot, ++machine->pool.last_stamp, 0};
    save_registers(machine, &hasher);
    if (machine->cells.count)
        save_cells(machine, &hasher);
    save_facts(machine, &hasher);
    return snapshot;
}

void snapshot_restore(struct machine *machine, const struct snapshot *snapshot)
{
    machine_clear(machine);
    for (uint32_t nth = 0; nth < snapshot->register_count; nth++) {
        const struct saved_register *saved = &snapshot->registers[nth];
        machine->registers[saved->slot] = (struct machine_register){saved->binding, true};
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
    machine->pool.symbols_in_use = snapshot->symbols;
    machine->is_dirty = false;
}
