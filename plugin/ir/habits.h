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
};

/* Takes time linear in the size of the unit. */
struct habits find_habits(struct arena *arena, const struct ir_unit *unit);

#endif
