/* Whether a use gets a bad value, on the machine. */
#ifndef DFA_CHECKS_VALUES_VALUE_FAULTS_H
#define DFA_CHECKS_VALUES_VALUE_FAULTS_H

#include "checks/values/value_check.h"
#include "symbolic/machine/machine.h"

/* On a trace, the values that decide it go into the last step. */
bool is_bad_value(struct machine *machine, const struct demand *demand, bool seeks_error_code,
                  struct bad_value *found);

/* overruns.c, for NEED_BYTES. */
bool is_overrun(struct machine *machine, const struct demand *demand, const struct value *pointer,
                struct bad_value *found);

/* Whether a number, which may be null, can have only one value. */
bool is_settled(struct machine *machine, const struct value *value);
/* The values that a number is known to take: constants, or the limits of tests. */
bool suspect_bounds(struct machine *machine, const struct value *value, int64_t bounds[2]);

/* Notes on a trace that the message gives `number` for a value, which may be null. */
void record_reported(struct machine *machine, const struct value *value, int64_t number);

static inline void record_operand(struct machine *machine, const struct value *value)
{
    struct step *step = machine_last_step(machine);
    if (step)
        *(step->a ? &step->b : &step->a) = value;
}

#endif
