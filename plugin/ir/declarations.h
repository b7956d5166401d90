/*
 * What the names in a function's text stand for. The front end folds some expressions before the
 * import, so a check that reads them from the text asks here for their types and values.
 */
#ifndef DFA_IR_DECLARATIONS_H
#define DFA_IR_DECLARATIONS_H

#include "ir/host.h"

/* All zero for a name that is unknown, or that may mean several things. */
struct declared_name {
    host_location location;
    bool is_macro, is_local, is_constant;
    const char *definition; /* of a macro: all that follows its name; may be null */
    host_handle type;
    int64_t value; /* of an enumerator */
};

enum type_class {
    TYPE_CLASS_UNKNOWN,
    TYPE_CLASS_BOOLEAN,
    TYPE_CLASS_UNSIGNED,
    TYPE_CLASS_SIGNED,
    TYPE_CLASS_EITHER_SIGN, /* the platform chooses: plain char, wchar_t, an enum */
    TYPE_CLASS_FLOAT,
    TYPE_CLASS_POINTER,
    TYPE_CLASS_ARRAY,
    TYPE_CLASS_OTHER,
};

struct declared_type {
    enum type_class kind;
    unsigned bits;
    bool is_volatile;
    host_handle target; /* what it points to, holds as elements, or returns */
    /* For a typedef: what it stands for, its name, and where that is declared. */
    host_handle original;
    const char *name;
    host_location location;
    bool is_from_system;
};

/* Names have no null byte at their end. A null type is an unknown one, and references are dropped.
 */
struct declarations {
    struct declared_name (*look_up)(struct arena *arena, host_handle function, const char *name,
                                    size_t length);
    host_handle (*member_type)(host_handle type, const char *name, size_t length);
    struct declared_type (*describe_type)(host_handle type);
    /* Whether it is, or lies in, an instance of a template. */
    bool (*is_generic)(host_handle function);
};

#endif
