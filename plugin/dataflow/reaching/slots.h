/* Divides what a function can define into slots: registers, and ranges that no access divides. */
#ifndef DFA_DATAFLOW_REACHING_SLOTS_H
#define DFA_DATAFLOW_REACHING_SLOTS_H

#include "dataflow/memory/accesses.h"

struct slot {
    int64_t offset, end; /* both 0 for a register */
    uint32_t var;        /* for a register; else IR_NONE */
    uint32_t object;     /* IR_NONE for a register */
};

/* The registers come first, numbered by ir_var.carried; then local objects; then external ones. */
struct slots {
    ARRAY(struct slot) list;
    struct index_run *of_object;
    uint32_t first_external;
};

enum slot_scope {
    SLOTS_UNDEFINED, /* of the objects that can be undefined */
    SLOTS_READ,      /* of every object that is read */
    SLOTS_VISIBLE,   /* and of those that a caller may go on to read */
};

/* Also gives each access its slots; one that is out of scope gets none. */
struct slots find_slots(struct accesses *accesses, enum slot_scope scope);

/* The slot that holds a bit of an object, or IR_NONE. */
uint32_t slot_at(const struct slots *slots, uint32_t object, int64_t offset);

#endif
