/* What a call that is passed over returns, or stores. */
#ifndef DFA_SYMBOLIC_MACHINE_CALL_RESULTS_H
#define DFA_SYMBOLIC_MACHINE_CALL_RESULTS_H

#include "symbolic/machine/places.h"

/* Null if it is not known, or is only in a range. A new object is made only if `is_followed`. */
const struct value *source_value(struct machine *machine, const struct ir_instr *call,
                                 const struct value_source *source, const struct place *receiver,
                                 struct ir_scalar type, bool is_followed);
/* Exposes the address that a source may be, since the machine does not keep it. */
void lose_source(struct machine *machine, const struct ir_instr *call,
                 const struct value_source *source);

/* Gathers the results of the outcomes that are applied. */
struct call_result {
    const struct value *value; /* if they all give this one */
    const struct value *limit; /* no smaller than the result, if there is one outcome */
    struct range_set range;    /* unset until an outcome is added */
    bool is_fresh;             /* each gives a new object, or null */
};

void result_add_outcome(struct machine *machine, const struct ir_instr *call,
                        const struct outcome *outcome, bool is_only, struct call_result *result);
/* False if the facts rule the result out. */
bool result_bind(struct machine *machine, const struct ir_instr *call, struct call_result result,
                 struct provenance provenance, bool is_kept);

/* For a pure result of at most one argument: the callee, if the present function calls it. */
const struct ir_callee *pure_callee(struct machine *machine, const struct value *result);

#endif
