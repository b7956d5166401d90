/* Decides, once, what each instruction does to the objects that can be uninitialized. */
#ifndef DFA_DATAFLOW_MEMORY_ACCESSES_H
#define DFA_DATAFLOW_MEMORY_ACCESSES_H

#include "dataflow/context.h"
#include "dataflow/memory/pointers.h"

enum access_kind {
    ACCESS_READ,
    ACCESS_READ_SOMEWHERE, /* at a variable index in the range */
    ACCESS_HAND_OVER,      /* to something that must read some of the range */
    ACCESS_COPY,           /* to `copy_target` */
    ACCESS_CALLEE_READ,    /* by a function of this unit, on some path */
    ACCESS_UNDEFINE,
    ACCESS_WRITE,        /* all of the range, or at a variable index in it */
    ACCESS_LIKELY_WRITE, /* an unknown function gets the address */
    ACCESS_MAYBE_WRITE,  /* on some path of a callee, or later through an escaped address */
};

static inline bool access_reads(unsigned kind)
{
    return kind <= ACCESS_CALLEE_READ;
}

/* Covers the bits from `offset` up to `end`. */
struct access {
    int64_t offset, end;
    uint32_t instr;
    uint32_t object;
    uint32_t kind;
    uint32_t copy_target;          /* a local object, or IR_NONE */
    uint32_t first_slot, end_slot; /* left to the user */
};

struct accesses {
    ARRAY(struct access) list; /* in the order of the instructions' numbers */
    const struct target *targets;
    uint64_t *is_followed; /* by variable */
};

enum followed_objects {
    FOLLOW_LOCALS,     /* locals, fresh memory, and `*this` in a constructor */
    FOLLOW_PARAMETERS, /* what pointer parameters point to, and aggregates passed by value */
};

struct accesses find_accesses(struct analysis_context *context, const struct ir_function *function,
                              enum followed_objects which);

/* The index of the first access of an instruction, or of the first after it. */
uint32_t first_access_from(const struct accesses *accesses, uint32_t instr);

#endif
