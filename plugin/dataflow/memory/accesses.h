/* Decides, once, what each instruction does to each object. */
#ifndef DFA_DATAFLOW_MEMORY_ACCESSES_H
#define DFA_DATAFLOW_MEMORY_ACCESSES_H

#include "dataflow/memory/pointers.h"

enum access_kind {
    ACCESS_READ,
    ACCESS_READ_SOMEWHERE, /* at a variable index in the range */
    ACCESS_HAND_OVER,      /* to something that must read some of the range */
    ACCESS_COPY,           /* to `copy_target` */
    ACCESS_CALLEE_READ,    /* a callee may read any part */
    ACCESS_VALUE,          /* a summary speaks of the value there */
    ACCESS_UNDEFINE,
    ACCESS_MAYBE_UNDEFINE,
    ACCESS_REBIND,       /* the object now stands for other memory */
    ACCESS_WRITE,        /* all of the range, or at a variable index in it */
    ACCESS_LIKELY_WRITE, /* unknown code gets the address */
    ACCESS_MAYBE_WRITE,  /* on some path of a callee */
    ACCESS_ESCAPE,       /* later code may write through the address */
};

static inline bool access_reads(unsigned kind)
{
    return kind <= ACCESS_VALUE;
}

static inline bool access_needs_value(unsigned kind)
{
    return kind < ACCESS_VALUE;
}

static inline bool access_writes(unsigned kind)
{
    return kind >= ACCESS_WRITE;
}

/* Covers the bits from `offset` up to `end`. */
struct access {
    int64_t offset, end;
    const struct ir_instr *instr;
    const struct need *need;     /* of a call's summary, or null */
    const struct effect *effect; /* likewise */
    const struct place *place;   /* for ACCESS_VALUE */
    uint32_t block;
    uint32_t object;
    uint32_t copy_target; /* an object, or IR_NONE */
    uint8_t kind;
    bool is_exact;                 /* it touches just that range, not some part of it */
    uint32_t first_slot, end_slot; /* see slots.h */
};

struct index_run {
    uint32_t first, end;
};

struct accesses {
    struct pointers pointers;
    ARRAY(struct access) list;
    struct index_run *of_instr; /* by instruction; empty for one that cannot be reached */
    bool writes_elsewhere;      /* through some pointer with no target */
};

void find_accesses(struct accesses *accesses, struct analysis_context *context,
                   const struct ir_function *function);

/* The kind of access that an effect makes, when it is as sure as `kind` says. */
enum access_kind effect_access(const struct effect *effect, enum effect_kind kind);

#define EACH_ACCESS_OF(access, accesses, number)                                                   \
    for (struct access *access = (accesses)->list.items + (accesses)->of_instr[number].first,      \
                       *access##_end = (accesses)->list.items + (accesses)->of_instr[number].end;  \
         (access) < access##_end; (access)++)

static inline struct object *accessed_object(const struct accesses *accesses,
                                             const struct access *access)
{
    return &accesses->pointers.objects.list.items[access->object];
}

#endif
