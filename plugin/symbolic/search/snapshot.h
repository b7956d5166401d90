/* Saved states of the machine. Paths that agree on all that is still needed share one. */
#ifndef DFA_SYMBOLIC_SEARCH_SNAPSHOT_H
#define DFA_SYMBOLIC_SEARCH_SNAPSHOT_H

#include "symbolic/machine/machine.h"

struct saved_register {
    struct binding binding;
    uint32_t slot;
};

struct snapshot {
    uint64_t hash;
    uint64_t symbols;
    const struct frame *frame;
    struct saved_register *registers;
    struct cell *cells;
    struct fact *facts;
    uint32_t register_count, cell_count, fact_count;
    bool has_undefined;
};

/* Unbinds the current frame's registers that nothing reads after the end of a block. */
void drop_dead_registers(struct machine *machine, uint32_t block);
/* Leaves out the cells and facts that no register leads to. */
const struct snapshot *snapshot_take(struct machine *machine);
void snapshot_restore(struct machine *machine, const struct snapshot *snapshot);

#endif
