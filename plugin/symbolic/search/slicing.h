/* Tells a search to track what a value is computed from, in callees too. */
#ifndef DFA_SYMBOLIC_SEARCH_SLICING_H
#define DFA_SYMBOLIC_SEARCH_SLICING_H

#include "dataflow/reaching/chains.h"
#include "symbolic/machine/tracking.h"

/* The definitions that some values come from, by their use-def chains. */
struct slice {
    const struct chains *chains;
    uint64_t *instrs; /* by number */
    uint64_t *slots;
    ARRAY(const struct ir_instr *) pending;
};

struct slice slice_new(const struct chains *chains);
void slice_add_operand(struct slice *slice, const struct ir_instr *reader,
                       const struct ir_operand *operand);
/* The argument or the memory that one place of a call's summary stands for. */
void slice_add_place(struct slice *slice, const struct ir_instr *call, const struct place *place);

void track_slice(struct tracking *tracking, const struct slice *slice);
/* What leads from the entry of a call's callees to the uses behind one of its needs. */
void track_need(struct tracking *tracking, struct tracked_function *caller,
                const struct ir_instr *call, const struct need *need);

#endif
