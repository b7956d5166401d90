/* Use-def chains, from reaching definitions. */
#ifndef DFA_DATAFLOW_REACHING_CHAINS_H
#define DFA_DATAFLOW_REACHING_CHAINS_H

#include "dataflow/reaching/reaching.h"

/*
 * One slot that an instruction reads: a register that is carried between blocks, or a part of an
 * access. A part whose value does not matter is listed only if it may be undefined or unwritten.
 */
struct use {
    const struct ir_instr *instr;
    const struct access *access; /* null for a register */
    uint32_t block, slot;
    uint32_t first_link, end_link; /* in chains.links: the definitions of its value */
    uint8_t states;                /* a bit for each of the first three kinds that reaches it */
};

struct chains {
    const struct reaching *reaching;
    ARRAY(struct use) uses; /* in reverse postorder; those of one access are together */
    ARRAY(uint32_t) links;
    struct index_run *of_instr;
};

/* Null if there are too many. */
struct chains *chains_build(const struct reaching *reaching);

/* Null if the instruction has no such use. */
const struct use *chains_find(const struct chains *chains, const struct ir_instr *instr,
                              uint32_t slot);

static inline bool use_may_be(const struct use *use, enum definition_kind kind)
{
    return use->states >> kind & 1;
}

#define EACH_LINK_OF(bit, chains, use)                                                             \
    for (const uint32_t *bit = (chains)->links.items + (use)->first_link;                          \
         (bit) < (chains)->links.items + (use)->end_link; (bit)++)

#endif
