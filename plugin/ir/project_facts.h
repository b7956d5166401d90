/* What only the whole project knows. An index supplies it. */
#ifndef DFA_IR_PROJECT_FACTS_H
#define DFA_IR_PROJECT_FACTS_H

#include "ir/habits.h"

struct project_facts {
    void *owner;
    /* How all the project's code treats a callee. False if that is not known. */
    bool (*habit_of)(void *owner, const struct ir_callee *callee, struct habit *habit);
    /* Every call of an exported function, with only its arguments; null if there may be more. */
    const call_list *(*calls_of)(void *owner, const struct ir_function *function);
};

#endif
