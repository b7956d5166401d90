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

/* `index` may be null. */
struct location memory_locate(struct machine *machine, const struct ir_operand *base,
                              const struct ir_operand *index, const struct ir_place *place);
/* A bit range of one of the current frame's objects. */
struct location memory_part_of(struct machine *machine, uint32_t var, int64_t offset, int64_t size);
/* The cell that makes all of a location's span undefined, or null. */
const struct cell *memory_undefined(const struct machine *machine, struct location location);
bool memory_holds_undefined(const struct machine *machine, const struct value *address);

struct holding memory_load(struct machine *machine, const struct ir_instr *load,
                           struct location from);
/* A holding with no value only forgets what was there. */
void memory_store(struct machine *machine, struct location to, struct holding holding);
void memory_copy(struct machine *machine, struct location to, struct location from);

/* An address has gone where the machine cannot follow. */
void memory_expose(struct machine *machine, const struct value *address);
/* Unknown code gets a pointer, and may write `size` bits there, or the whole object if that is 0.
 */
void memory_hand_over(struct machine *machine, const struct value *pointer, int64_t size,
                      bool surely_writes);
/* Unknown code runs, and may write whatever it can reach. */
void memory_run_unknown_code(struct machine *machine);

#endif
