#ifndef DFA_DATAFLOW_UNINIT_UNINIT_H
#define DFA_DATAFLOW_UNINIT_UNINIT_H

#include "dataflow/memory/accesses.h"
#include "dataflow/solver/genkill.h"

/* One bit of a fact: a register, or a range of an object that no access divides. */
struct slot {
    int64_t offset, end; /* both 0 for a register */
    uint32_t var;
};

/* A read of something that is unset on some path of the graph. */
struct unset_read {
    const struct ir_instr *instr;
    uint32_t block;
    uint32_t var;
    const struct access *access; /* null for a register */
    uint32_t first_slot, end_slot;
};

struct undefinition {
    uint32_t block, first_slot, end_slot;
};

struct uninit {
    struct analysis_context *context;
    const struct ir_function *function;
    enum followed_objects which;
    struct accesses accesses;
    ARRAY(struct slot) slots;
    uint32_t *slot_of_register; /* by ir_var.carried, from 1 */
    uint32_t *first_access;     /* by block */
    ARRAY(struct undefinition) undefinitions;
    struct genkill *maybe;      /* null if there are no slots, or too many */
    struct genkill *definitely; /* see uninit_solve_definitely */
};

struct unset_reads {
    ARRAY(struct unset_read) list; /* in reverse postorder */
};

/* Solves may-be-uninitialized, in the context's scratch arena. */
struct uninit *uninit_solve(struct analysis_context *context, const struct ir_function *function,
                            enum followed_objects which);
/* Solves definitely-uninitialized, unless that is done. `maybe` must not be null. */
const struct genkill *uninit_solve_definitely(struct uninit *uninit);

struct unset_reads uninit_find_reads(const struct uninit *uninit);
/* The slots that may be unset just before an instruction. */
const uint64_t *uninit_maybe_before(const struct uninit *uninit, const struct ir_instr *instr);
/* Whether no write at all reaches the read. */
bool uninit_is_definite(struct uninit *uninit, const struct unset_read *read);

/* The blocks that undefine a slot. */
uint64_t *uninit_origins(const struct uninit *uninit, uint32_t slot);

static inline bool uninit_gave_up(const struct uninit *uninit)
{
    return uninit->slots.count && !uninit->maybe;
}

#endif
