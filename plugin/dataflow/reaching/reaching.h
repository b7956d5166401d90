#ifndef DFA_DATAFLOW_REACHING_REACHING_H
#define DFA_DATAFLOW_REACHING_REACHING_H

#include "dataflow/reaching/definitions.h"
#include "dataflow/solver/cursor.h"
#include "dataflow/solver/genkill.h"

struct reaching {
    struct analysis_context *context;
    const struct ir_function *function;
    struct accesses *accesses;
    struct slots slots;
    struct definitions definitions;
    uint64_t *of_kind[DEFINITION_TEST + 1]; /* the bits of each kind */
    /* There are too many external slots to say which of them other names may have changed. */
    bool ignores_aliases;
    bool block_completes; /* while its edges are described */
    struct genkill *sets;
};

/* In the context's scratch arena. Null if the function is too large for so much detail. */
struct reaching *reaching_solve(struct accesses *accesses, enum slot_scope scope,
                                enum definition_detail detail);

struct cursor reaching_cursor(const struct reaching *reaching);
/* Use it instead of cursor_enter, since the entry block starts with definitions of its own. */
bool reaching_enter(const struct reaching *reaching, struct cursor *cursor, uint32_t block);
void reaching_start(const struct reaching *reaching, uint64_t *fact);
/* Steps over an instruction. For a call, only the effects of these outcomes count. */
void reaching_step(const struct reaching *reaching, const struct ir_instr *instr,
                   outcome_set outcomes, uint64_t *fact);

/* For one of the first four kinds. */
static inline bool slot_is(const struct reaching *reaching, const uint64_t *fact, uint32_t slot,
                           enum definition_kind kind)
{
    const uint32_t *first = &reaching->definitions.first_bit[slot];
    return first[0] + kind < first[1] && bits_test(fact, first[0] + kind);
}

/* The definitions of a slot's value that are in a fact. */
#define EACH_VALUE_DEFINITION(bit, reaching, fact, slot)                                           \
    for (uint32_t bit##_end = (reaching)->definitions.first_bit[(slot) + 1],                       \
                  bit = bits_next(fact, bit##_end,                                                 \
                                  (reaching)->definitions.first_bit[slot] + DEFINITION_UNKNOWN);   \
         (bit) < bit##_end; (bit) = bits_next(fact, bit##_end, (bit) + 1))

#endif
