/* The real types of a function, against which the names in its model are resolved. */
#ifndef DFA_SUMMARY_SIGNATURE_H
#define DFA_SUMMARY_SIGNATURE_H

#include "ir/host.h"

enum type_form {
    FORM_OTHER,
    FORM_VOID,
    FORM_INTEGER,
    FORM_FLOAT,
    FORM_RECORD,
    FORM_ARRAY,
    FORM_POINTER,
    FORM_REFERENCE,
    FORM_RVALUE_REFERENCE,
};

struct type_facts {
    host_handle target;   /* what it points or refers to, or its element */
    host_handle identity; /* the same for types that differ only in qualifiers or typedefs */
    int64_t size;         /* in bits; IR_UNBOUNDED if it has none */
    const char *name;     /* of a struct, class or enum, with no scope or template arguments */
    struct ir_scalar scalar;
    uint8_t form;
    bool is_const;
    bool has_own_copy; /* a class that is not copied bit by bit */
};

/* A part of an object, in bits. */
struct member {
    host_handle type;
    int64_t offset, size;
};

struct type_system {
    struct type_facts (*facts)(host_handle type);
    /* Also looks in bases and in nested members; the outermost wins. */
    bool (*member)(host_handle record, const char *name, struct member *found);
    /* Optional. An element of a pair, a tuple or an array class. */
    bool (*element)(host_handle record, int64_t index, struct member *found);
    /* Optional. Gives a variable's number in ir_unit.globals, and its type if that is known. */
    void (*global)(const char *name, uint32_t *number, host_handle *type);
};

struct signature {
    const struct type_system *types;
    host_handle result;
    const host_handle *parameters; /* a method's `this` is the first */
    uint32_t parameter_count;
    bool is_variadic, is_method;
    uint8_t word_bits;       /* of a pointer */
    int64_t template_number; /* its first template argument, if that is a number; else -1 */
};

static inline bool form_is_address(unsigned form)
{
    return form >= FORM_POINTER;
}

static inline bool form_is_scalar(unsigned form)
{
    return form == FORM_INTEGER || form == FORM_FLOAT || form == FORM_POINTER;
}

#endif
