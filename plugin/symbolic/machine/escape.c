/*
 * What unknown code and unknown pointers can reach, and what they are taken to do there. Two loads
 * of one place give one value unless something is known to have written it, which can only rule
 * paths out. But a constant outside the frames is forgotten, since a test of it shows that the
 * author expects a change.
 */
#include "symbolic/machine/memory.h"

static bool holds_cells(const struct machine *machine, uint32_t object)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell->root->kind == VALUE_ADDRESS && cell->root->object == object)
            return true;
    return false;
}

static bool is_global(const struct value *address)
{
    return address->object >= FIRST_GLOBAL && address->object < FIRST_HEAP;
}

bool memory_matters(const struct machine *machine, const struct value *address)
{
    return address && address->kind == VALUE_ADDRESS &&
           (machine_follows(machine, address) || holds_cells(machine, address->object));
}

void memory_expose(struct machine *machine, const struct value *address)
{
    if (!memory_matters(machine, address) || is_global(address) ||
        memory_attribute(machine, address->object, CELL_EXPOSURE))
        return;
    const struct value *mark = value_constant(&machine->pool, address->type, 1);
    memory_add_attribute(machine, address->object, CELL_EXPOSURE, (struct binding){.value = mark});
    memory_expose_contents(machine, memory_around(machine, address));
}

void memory_share(struct machine *machine, const struct value *address, bool may_idle)
{
    if (!may_idle || !machine->mode.unknown_code_may_idle ||
        !memory_partly_undefined(machine, memory_around(machine, address)))
        memory_expose(machine, address);
}

void memory_expose_contents(struct machine *machine, struct location location)
{
    for (uint32_t nth = 0; location.root && nth < machine->cells.count; nth++)
        if (cell_overlaps(&machine->cells.items[nth], location))
            memory_expose(machine, machine->cells.items[nth].binding.value);
}

bool memory_is_exposed(const struct machine *machine, const struct value *root)
{
    if (root->kind != VALUE_ADDRESS)
        return true;
    if (is_global(root))
        return !(machine_object(machine, root)->flags & (VAR_PRIVATE | VAR_CONSTANT_DATA));
    return memory_attribute(machine, root->object, CELL_EXPOSURE) != NULL;
}

/* Whether a value is known well enough for a fault to rest on it. */
static bool could_be_suspect(const struct machine *machine, const struct value *value)
{
    if (value->kind == VALUE_CONSTANT || value->kind == VALUE_ADDRESS)
        return true;
    const struct fact *fact = facts_find(&machine->facts, value->atom, NULL);
    return fact && (value->type.kind != SCALAR_POINTER || range_is_single(fact->range));
}

void memory_disturb(struct machine *machine, uint32_t nth)
{
    struct cell *cell = &machine->cells.items[nth];
    const struct value *value = cell->binding.value;
    if (cell_is_undefined(cell) || machine->mode.is_permissive ||
        (value->kind == VALUE_CONSTANT && !memory_is_local(cell->root))) {
        memory_remove_cell(machine, nth);
    } else if (!machine->query->births && !cell->binding.is_assumed &&
               could_be_suspect(machine, value)) {
        cell->binding.is_assumed = machine->is_dirty = true;
    }
}

void memory_maybe_write(struct machine *machine, struct location location, bool may_idle)
{
    if (!location.root || location.root->kind != VALUE_ADDRESS) {
        for (uint32_t nth = machine->cells.count; nth-- > 0;) {
            const struct cell *cell = &machine->cells.items[nth];
            if (location.root
                    ? cell_overlaps(cell, location)
                    : cell->role == CELL_CONTENTS && memory_is_exposed(machine, cell->root))
                memory_disturb(machine, nth);
        }
        return;
    }
    /* The pointers may stay where they are, unseen. */
    memory_expose_contents(machine, location);
    if (!may_idle || !machine->mode.unknown_code_may_idle) {
        memory_forget(machine, location);
        return;
    }
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct cell *cell = &machine->cells.items[nth];
        if (cell_overlaps(cell, location) && !cell_is_undefined(cell))
            memory_remove_cell(machine, nth);
        else if (cell_overlaps(cell, location) && machine->trace)
            machine_last_step(machine)->gets_subject = true;
    }
}

static bool call_reaches_global(const struct machine *machine, const struct ir_call *call,
                                const struct value *root, enum global_use use)
{
    return root->kind == VALUE_ADDRESS && is_global(root) &&
           call_may_use_global(machine->engine->context, machine->query->function, call,
                               root->object - FIRST_GLOBAL, use);
}

void memory_run_unknown_code(struct machine *machine, const struct ir_call *call)
{
    for (uint32_t nth = 0; nth < machine->cells.count; nth++) {
        const struct cell *cell = &machine->cells.items[nth];
        if (cell->binding.value->kind == VALUE_ADDRESS &&
            call_reaches_global(machine, call, cell->root, GLOBAL_READ))
            memory_expose(machine, cell->binding.value);
    }
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct cell *cell = &machine->cells.items[nth];
        if (cell->role == CELL_CONTENTS &&
            (memory_is_exposed(machine, cell->root) ||
             call_reaches_global(machine, call, cell->root, GLOBAL_WRITTEN)))
            memory_disturb(machine, nth);
    }
}
