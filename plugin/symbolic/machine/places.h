/* The places and amounts of a call's summary, on the machine. Null stands for "not known". */
#ifndef DFA_SYMBOLIC_MACHINE_PLACES_H
#define DFA_SYMBOLIC_MACHINE_PLACES_H

#include "symbolic/machine/memory.h"

/* An aggregate stands for its address. */
const struct value *argument_value(struct machine *machine, const struct ir_operand *argument);

/* The pointer that a place of depth 1 or 2 lies behind. */
const struct value *place_base(struct machine *machine, const struct ir_instr *call,
                               const struct place *place);
/* `bytes` is optional, and cuts it short. */
struct location place_location(struct machine *machine, const struct ir_instr *call,
                               const struct value *base, const struct place *place,
                               const struct amount *bytes);
/* `type` is for memory of which nothing is known yet; with no bits, it is a guess from the size. */
const struct value *place_read(struct machine *machine, const struct ir_instr *call,
                               const struct place *place, struct ir_scalar type);
const struct value *amount_value(struct machine *machine, const struct ir_instr *call,
                                 const struct amount *amount, struct ir_scalar type);

static inline struct ir_scalar machine_size_type(const struct machine *machine)
{
    return (struct ir_scalar){SCALAR_UNSIGNED, machine->engine->context->unit->address_type.bits,
                              0};
}

#endif
