/* The machine's memory: loads, stores, copies, and what unknown code may do to it. */
#ifndef DFA_SYMBOLIC_MACHINE_MEMORY_H
#define DFA_SYMBOLIC_MACHINE_MEMORY_H

#include "symbolic/machine/machine.h"

/* Where an access goes. `base` is null if nothing is known of its address. */
struct location {
    const struct value *root, *base;
    int64_t offset, size;
    int64_t span_offset, span_size; /* in the root: all that an index could have reached */
};

static inline bool memory_is_local(const struct value *root)
{
    return root && root->kind == VALUE_ADDRESS && root->object < FIRST_GLOBAL;
}

static inline bool cell_is_undefined(const struct cell *cell)
{
    return cell->binding.value->kind == VALUE_UNDEFINED;
}

static inline bool cell_overlaps(const struct cell *cell, struct location location)
{
    return cell->root == location.root && cell->role == CELL_CONTENTS &&
           (cell->base != cell->root || (cell->offset < location.span_offset + location.span_size &&
                                         location.span_offset < cell->offset + cell->size));
}

/* `index` may be null. */
struct location memory_locate(struct machine *machine, const struct ir_operand *base,
                              const struct ir_operand *index, const struct ir_place *place);
/* `pointer` may be null. */
struct location memory_at(struct machine *machine, const struct value *pointer, int64_t offset,
                          int64_t size);
/* All of the object that a pointer points into. */
struct location memory_around(struct machine *machine, const struct value *pointer);

/* The cell that holds all of a location, or null. */
const struct cell *memory_cell(const struct machine *machine, struct location location);
/* The cell that makes all of a location's span undefined, or null. */
const struct cell *memory_undefined(const struct machine *machine, struct location location);
/* One that makes some of it undefined, or null. */
const struct cell *memory_partly_undefined(const struct machine *machine, struct location location);
/* An object's cell in a role other than CELL_CONTENTS, or null. */
const struct cell *memory_attribute(const struct machine *machine, uint32_t object,
                                    enum cell_role role);
void memory_add_attribute(struct machine *machine, uint32_t object, enum cell_role role,
                          struct binding binding);

/* `site` is a load, or a call whose summary reads the location. */
struct binding memory_load(struct machine *machine, const struct ir_instr *site,
                           struct location from, struct ir_scalar type);
/* A binding with no value only forgets what was there. */
void memory_store(struct machine *machine, struct location to, struct binding binding);
void memory_copy(struct machine *machine, struct location to, struct location from);
/* Forgets what a location holds, but not the memory that other names may share with it. */
void memory_forget(struct machine *machine, struct location store);
/* Forgets all about the objects from `first` up to `end`. */
void memory_drop_objects(struct machine *machine, uint32_t first, uint32_t end);
/* Makes the bits that the query seeks undefined, as far as they lie in a location. */
void memory_undefine(struct machine *machine, struct location location);

static inline void memory_remove_cell(struct machine *machine, uint32_t nth)
{
    machine->cells.items[nth] = machine->cells.items[--machine->cells.count];
    machine->is_dirty = true;
}

/* escape.c. An address, which may be null, has gone where the machine cannot follow. */
void memory_expose(struct machine *machine, const struct value *address);
/* Likewise, for a call that gets it. One that `may_idle` leaves undefined memory out of reach. */
void memory_share(struct machine *machine, const struct value *address, bool may_idle);
/* Whether a value is the address of an object that is followed, or of which anything is known. */
bool memory_matters(const struct machine *machine, const struct value *address);
/* Exposes the addresses that a location holds. */
void memory_expose_contents(struct machine *machine, struct location location);
/* Whether a pointer that the machine does not know may point into a root. */
bool memory_is_exposed(const struct machine *machine, const struct value *root);
/* Something may have written a cell. It is then forgotten, or else assumed to be unchanged. */
void memory_disturb(struct machine *machine, uint32_t nth);
/* Something may have written a location, and nothing says with what. */
void memory_maybe_write(struct machine *machine, struct location location, bool may_idle);
/* A call runs unknown code, which may write whatever it can reach. */
void memory_run_unknown_code(struct machine *machine, const struct ir_call *call);

#endif
