/* Lists and numbers the definitions of each slot. */
#ifndef DFA_DATAFLOW_REACHING_DEFINITIONS_H
#define DFA_DATAFLOW_REACHING_DEFINITIONS_H

#include "dataflow/reaching/slots.h"

/*
 * A slot's bits start with one of each of the first four kinds, which stands for all of its kind.
 * The first three say whether the slot holds a value, and the others what that is.
 */
enum definition_kind {
    DEFINITION_UNDEFINED, /* a scope is entered, or memory is allocated */
    DEFINITION_WRITTEN,   /* any write, sure or not */
    DEFINITION_UNWRITTEN, /* the entry, for what the caller supplies */
    DEFINITION_UNKNOWN,   /* a barrier, or a write that says nothing of its value */
    DEFINITION_ENTRY,
    DEFINITION_ALIASED,    /* a write under another name, which may have reached external memory */
    DEFINITION_ASSIGNMENT, /* to a register */
    DEFINITION_WRITE,      /* a store, a copy, or an effect in some outcomes of a call */
    DEFINITION_TEST,       /* an edge, which says something of the value that it tests */
};

struct definition {
    const struct ir_instr *instr; /* for a test, the instruction that reads the slot */
    union {
        const struct access *access;
        const struct ir_edge *edge;
    };
    uint32_t slot;
    uint8_t kind;
    bool is_second_operand; /* of a test */
};

enum definition_detail {
    DETAIL_STATE,  /* only whether each slot holds a value */
    DETAIL_WRITES, /* and each write */
    DETAIL_TESTS,  /* and what each test implies */
};

struct definitions {
    struct definition *list; /* by bit */
    uint32_t *first_bit;     /* by slot, and one more */
    uint32_t bit_count;
    /* These hold 0 where there is no such definition. */
    uint32_t *of_assignment; /* by instruction */
    uint32_t *of_test;       /* by edge, twice: for each operand */
    uint32_t *of_write;      /* from first_of_access on, one for each of the access's slots */
    uint32_t *first_of_access;
    enum definition_detail detail;
};

/* False if a problem with so many bits would be too large. */
bool number_definitions(struct definitions *definitions, const struct accesses *accesses,
                        const struct slots *slots, enum definition_detail detail);

bool slot_has_entry_value(const struct accesses *accesses, const struct slot *slot);

/* The bits of an access's own definitions, from its first slot on; or null. */
static inline const uint32_t *access_definitions(const struct definitions *definitions,
                                                 const struct accesses *accesses,
                                                 const struct access *access)
{
    uint32_t first = definitions->first_of_access[access - accesses->list.items];
    return first ? definitions->of_write + first : NULL;
}

#endif
