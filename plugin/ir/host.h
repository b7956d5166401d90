/*
 * What the core may ask of the compiler. Source locations and handles (declarations and types)
 * are opaque to the core; asking about them on demand keeps the import cheap.
 */
#ifndef DFA_IR_HOST_H
#define DFA_IR_HOST_H

#include <stdbool.h>
#include <stdint.h>

#include "ir/scalar.h"
#include "support/arena.h"

/* 0 when unknown. Every instruction has one, so it is no wider than the compiler needs. */
#ifdef DFA_NARROW_LOCATIONS
typedef uint32_t host_location;
#else
typedef uint64_t host_location;
#endif
typedef void *host_handle;

/* Lines and byte columns count from 1; `file` is null when unknown. */
struct source_position {
    const char *file;
    int line, column;
};

/* `last` is the final byte of the expression. */
struct source_extent {
    struct source_position first, last;
};

enum shape_kind {
    SHAPE_OTHER,
    SHAPE_POINTER,
    SHAPE_ARRAY,
    SHAPE_VECTOR,
    SHAPE_STRUCT,
    SHAPE_UNION,
};

/* Sizes and offsets are in bits. */
struct shape {
    enum shape_kind kind;
    int64_t size;
    host_handle target;   /* what it points to, or holds as elements */
    const char *name;     /* the tag of a struct or union, if it has one */
    bool is_in_main_file; /* such a type is defined there, so other units cannot look into it */
};

struct shape_member {
    void *cursor;
    host_handle type;
    const char *name; /* null where the source does not write one */
    int64_t offset, size;
    bool is_private; /* to a library, so no message names it */
};

struct declarations;
struct ir_callee;

struct host {
    /* Inside a macro, these two give the place where the outermost macro is used. */
    struct source_position (*position)(host_location location);
    struct source_extent (*extent)(host_location location);
    /* Whether the token was written in a macro's body, as opposed to its arguments or no macro. */
    bool (*in_macro_body)(host_location location);
    /* Whether the token is in a macro's body or arguments. */
    bool (*in_macro)(host_location location);
    /* Whether `a` comes first in the preprocessed source. */
    bool (*precedes)(host_location a, host_location b);

    /* The name of a variable or function as its author writes it, or null. */
    const char *(*name)(struct arena *arena, host_handle declaration);
    /* A null type is SHAPE_OTHER. ir/shape.h builds on these two. */
    struct shape (*shape)(host_handle type);
    /* Moves a zeroed member to the first that has a fixed offset, and then on. False at the end. */
    bool (*next_member)(host_handle type, struct shape_member *member);
    /* The enumerators of ir_scalar.enumeration, in any order. Returns their count. */
    uint32_t (*enumerators)(struct arena *arena, uint16_t enumeration, const int64_t **values);
    /* The first of them that has a value, or null. */
    const char *(*enumerator_name)(uint16_t enumeration, int64_t value);
    /* Reads a scalar at a bit offset of a VAR_CONSTANT_DATA variable, or of a string literal. */
    bool (*read_constant)(host_handle variable, int64_t offset, struct ir_scalar type,
                          int64_t *value);
    /* The function whose address is there; for the literal of a function, itself. Else null. */
    const struct ir_callee *(*read_callee)(host_handle variable, int64_t offset);
    /* The characters of a literal; null unless it is a narrow string. */
    const char *(*string_text)(host_handle literal);
    /* Whether a function returns just the type that a variable has, qualifiers aside. */
    bool (*returns_type_of)(host_handle function, host_handle variable);

    /* Of the source files; null for UTF-8. */
    const char *(*input_charset)(void);
    /* The location of `length` bytes that stand not far after `start`, or 0. */
    host_location (*locate)(host_location start, struct source_position position, int length);
    /* Whether the source has `&&` or `||` after an expression. */
    bool (*is_left_operand)(host_location expression);

    const struct declarations *declarations; /* null without a compiler */
};

#endif
