#ifndef DFA_DATAFLOW_LIVENESS_LIVE_USES_H
#define DFA_DATAFLOW_LIVENESS_LIVE_USES_H

#include "dataflow/liveness/ranges.h"
#include "support/links.h"

struct live_use {
    uint32_t var;
    uint32_t instr; /* IR_NONE for the use that stands for every IR_BARRIER */
};

struct live_uses {
    const struct ir_function *function;
    struct register_ranges ranges;
    struct live_use *uses; /* by bit */
    struct links reads;    /* from an instruction to its uses */
    struct links feeds;    /* from an instruction to the uses that its result reaches */
    struct links fed_by;   /* the reverse */
    uint64_t *removed;     /* the uses of the instructions removed so far */
    struct genkill *sets;
};

/* Null if the function is too large. */
struct live_uses *live_uses_solve(struct arena *arena, const struct ir_function *function);

/* Whether a use of a carried register is live at the end of a reachable block. */
static inline bool live_uses_at_end(const struct live_uses *live, uint32_t block, uint32_t use)
{
    return bits_test(genkill_before(live->sets, block), use) && !bits_test(live->removed, use);
}

/* Whether an instruction's result reaches a use that has not been removed. */
bool live_uses_result_is_used(const struct live_uses *live, uint32_t instr);

/* Updates the facts for the removal of an instruction whose result is not used. */
void live_uses_remove(struct live_uses *live, uint32_t instr);

/*
 * Removes every instruction that does nothing but feed, if anything, others of its kind: whole
 * cascades and cycles. `kept` has a bit for each instruction that must stay even so.
 */
void live_uses_remove_dead(struct arena *arena, struct live_uses *live, const uint64_t *kept);

#endif
