/* The reads that an "undefined" definition reaches. */
#ifndef DFA_CHECKS_UNINITIALIZED_UNSET_READS_H
#define DFA_CHECKS_UNINITIALIZED_UNSET_READS_H

#include "dataflow/reaching/chains.h"

struct unset_read {
    const struct ir_instr *instr;
    const struct access *access; /* null for a register */
    uint32_t block;
    uint32_t first_slot, end_slot;
    uint32_t owner;   /* equal for the reads of one register or object */
    bool is_definite; /* no write at all reaches it */
};

typedef ARRAY(struct unset_read) unset_read_list;

/* In reverse postorder. */
unset_read_list find_unset_reads(const struct chains *chains);

/* Such a copy is no use: it is as unset as its source. The access may be null. */
bool is_copied_to_local(const struct accesses *accesses, const struct access *access);

/* An instruction that undefines a register or some of an object, itself or in a callee. */
struct birth {
    uint32_t owner, instr, block;
};

typedef ARRAY(struct birth) birth_list;

birth_list find_births(const struct reaching *reaching);

#endif
