/* What only the whole project knows. An index supplies it. */
#ifndef DFA_IR_PROJECT_FACTS_H
#define DFA_IR_PROJECT_FACTS_H

#include "ir/habits.h"

/* A member of a heap object that nothing sets. */
struct unset_member {
    const struct ir_function *allocator, *reader;
    const struct ir_instr *allocation, *read;
};

typedef ARRAY(struct unset_member) unset_member_list;

struct project_facts {
    void *owner;
    /* How all the project's code treats a callee. False if that is not known. */
    bool (*habit_of)(void *owner, const struct ir_callee *callee, struct habit *habit);
    /* Every call of an exported function, with only its arguments; null if there may be more. */
    const call_list *(*calls_of)(void *owner, const struct ir_function *function);
    /* Those that are to be reported in this unit. False if that is not known. */
    bool (*unset_members)(void *owner, unset_member_list *members);
};

#endif
