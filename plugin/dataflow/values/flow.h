/* Carries values along the use-def chains: sparse, and round loops until nothing changes. */
#ifndef DFA_DATAFLOW_VALUES_FLOW_H
#define DFA_DATAFLOW_VALUES_FLOW_H

#include "dataflow/reaching/chains.h"
#include "dataflow/values/arrival.h"

/* Symbol 1 + n is what slot n holds on entry. Later ones are the results of instructions. */
struct value_flow {
    const struct chains *chains;
    const struct reaching *reaching;
    struct arrival *values; /* by instruction, then by definition */
    uint32_t *changed_at;   /* likewise; 0 until there is a value */
    uint64_t *is_unsure;    /* by object */
    bool recovers; /* it may return after a callee throws, with effects that no outcome lists */
};

struct value_flow *flow_solve(const struct chains *chains);

struct arrival flow_operand(const struct value_flow *flow, const struct ir_instr *instr,
                            const struct ir_operand *operand);
/* What a slot holds where this is the fact of reaching definitions. It has no type yet. */
struct arrival flow_slot(const struct value_flow *flow, const uint64_t *fact, uint32_t slot);
/* Likewise, where an instruction reads it. */
struct arrival flow_slot_read(const struct value_flow *flow, const struct ir_instr *instr,
                              uint32_t slot);
/* The bits that an access reads, with no type; `symbol` if they are not those of one slot. */
struct arrival flow_read(const struct value_flow *flow, const struct access *access,
                         uint32_t symbol);

/* test_values.c */
struct arrival flow_test(const struct value_flow *flow, const struct definition *test);

/* call_values.c. The values that a call's summary speaks of. */
struct arrival flow_place(const struct value_flow *flow, const struct ir_instr *call,
                          struct place place);
struct arrival flow_amount(const struct value_flow *flow, const struct ir_instr *call,
                           const struct amount *amount);
struct arrival flow_result(const struct value_flow *flow, const struct ir_instr *call);
struct arrival flow_effect(const struct value_flow *flow, const struct access *access);

/* In bytes. */
struct arrival flow_object_size(const struct value_flow *flow, uint32_t number);

static inline uint32_t flow_symbol_of(const struct value_flow *flow, const struct ir_instr *instr)
{
    return 1 + flow->reaching->slots.list.count + ir_instr_number(flow->reaching->function, instr);
}

/* Where a caller has the value that a symbol stands for, or ROOT_NONE. */
struct place flow_entry_place(const struct value_flow *flow, uint32_t symbol);

#endif
