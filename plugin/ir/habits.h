/*
 * How a unit's code treats each function that it calls, which shows what its authors believe:
 * Engler and others, "Bugs as deviant behavior".
 */
#ifndef DFA_IR_HABITS_H
#define DFA_IR_HABITS_H

#include "ir/ir.h"

struct habit {
    uint32_t calls;
    uint32_t tested;  /* calls whose result a branch looks at */
    uint32_t trusted; /* those whose result is neither tested nor returned */
    uint32_t
        followed; /* those that more code follows, which would be dead if they did not return */
};

typedef ARRAY(const struct ir_call *) call_list;

struct habits {
    struct habit *of_callee; /* by ir_callee.id */
    call_list *calls_of;     /* by ir_function.id */
    uint32_t callee_count;
};

static inline void habit_add(struct habit *sum, const struct habit *part)
{
    sum->calls += part->calls;
    sum->tested += part->tested;
    sum->trusted += part->trusted;
    sum->followed += part->followed;
}

/* Takes time linear in the size of the unit. `left_out`, by function id, may be null. */
struct habits find_habits(struct arena *arena, const struct ir_unit *unit,
                          const uint64_t *left_out);

#endif
