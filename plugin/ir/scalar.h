/* Scalar types and exact arithmetic on them, in the target's widths. */
#ifndef DFA_IR_SCALAR_H
#define DFA_IR_SCALAR_H

#include <stdbool.h>
#include <stdint.h>

enum scalar_kind {
    SCALAR_OPAQUE, /* vectors, complex numbers, integers wider than 64 bits */
    SCALAR_FLOAT,
    SCALAR_POINTER,
    SCALAR_UNSIGNED, /* a boolean has one bit */
    SCALAR_SIGNED,
};

/* A constant is held in an int64_t, sign- or zero-extended as its type says. */
struct ir_scalar {
    uint8_t kind;
    uint8_t bits;
    uint16_t enumeration; /* nonzero for an enum type: see host.enumerators */
};

/* Of one unit. Higher numbers are for those of other units. */
enum {
    MOST_ENUMERATIONS = INT16_MAX
};

/* For sizes, offsets and the like, whatever type the program gives them. */
static const struct ir_scalar wide_type = {SCALAR_SIGNED, 64, 0};

enum ir_op {
    /* dest = a */
    IR_COPY,
    IR_CONVERT,
    IR_NEGATE,
    IR_NOT,
    IR_ABS,
    /* dest = a op b */
    IR_ADD,
    IR_SUBTRACT,
    IR_MULTIPLY,
    IR_DIVIDE,
    IR_REMAINDER,
    IR_SHIFT_LEFT,
    IR_SHIFT_RIGHT,
    IR_AND,
    IR_OR,
    IR_XOR,
    IR_MIN,
    IR_MAX,
    IR_COMPARE, /* `detail` is an ir_relation */
    IR_OPAQUE,  /* an unmodelled function of a and b; equal `detail`, equal function */

    IR_LOAD,        /* dest = place */
    IR_STORE,       /* place = c; a constant 0 fills a place of any size */
    IR_COPY_MEMORY, /* place = source, whose address is c */
    IR_USE_MEMORY,  /* the place is handed on whole: passed or returned by value */
    IR_UNDEFINE,    /* dest, or else the place, enters its scope and holds no value */
    IR_CHECK_INDEX, /* b indexes the place, an array of `size / stride` elements */
    IR_CALL,        /* dest, if any, = call; a is the pointer of an indirect call */
    IR_BARRIER,     /* anything may be read and written: setjmp, OpenMP, unknown statements */

    /* These end a block. */
    IR_BRANCH, /* on a `detail` b */
    IR_SWITCH, /* on a */
    IR_RETURN, /* a, if any */
};

/* A set of the three outcomes of comparing two values. */
enum ir_relation {
    REL_LT = 1,
    REL_EQ = 2,
    REL_GT = 4,
    REL_LE = REL_LT | REL_EQ,
    REL_NE = REL_LT | REL_GT,
    REL_GE = REL_GT | REL_EQ,
    REL_ANY = REL_LT | REL_EQ | REL_GT,
};

static inline unsigned relation_negated(unsigned relation)
{
    return relation ^ REL_ANY;
}

static inline unsigned relation_swapped(unsigned relation)
{
    return (relation & REL_EQ) | (relation & REL_LT) << 2 | (relation & REL_GT) >> 2;
}

static inline bool op_is_pure(unsigned op)
{
    return op <= IR_OPAQUE;
}

static inline bool op_is_cast(unsigned op)
{
    return op == IR_COPY || op == IR_CONVERT;
}

static inline bool op_is_unary(unsigned op)
{
    return op <= IR_ABS;
}

/* Integers and pointers: the types whose values are modelled. */
static inline bool scalar_is_exact(struct ir_scalar type)
{
    return type.kind >= SCALAR_POINTER;
}

static inline bool scalar_is_integer(struct ir_scalar type)
{
    return type.kind >= SCALAR_UNSIGNED;
}

static inline bool scalar_is_signed(struct ir_scalar type)
{
    return type.kind == SCALAR_SIGNED;
}

static inline bool scalar_is_boolean(struct ir_scalar type)
{
    return type.kind == SCALAR_UNSIGNED && type.bits == 1;
}

/* A floating-point literal is held as the bits of the nearest double. */
static inline double scalar_float(int64_t bits)
{
    union {
        int64_t bits;
        double number;
    } both = {bits};
    return both.number;
}

static inline uint64_t low_bits(unsigned count)
{
    return count >= 64 ? UINT64_MAX : (UINT64_C(1) << count) - 1;
}

/* The constant of `type` that has these low bits. */
static inline int64_t scalar_wrap(struct ir_scalar type, uint64_t pattern)
{
    uint64_t mask = low_bits(type.bits);
    bool negative = scalar_is_signed(type) && (pattern & mask & ~(mask >> 1));
    return (int64_t)(negative ? pattern | ~mask : pattern & mask);
}

static inline int64_t scalar_max(struct ir_scalar type)
{
    return (int64_t)(low_bits(type.bits) >> scalar_is_signed(type));
}

static inline int64_t scalar_min(struct ir_scalar type)
{
    return scalar_is_signed(type) ? -scalar_max(type) - 1 : 0;
}

/* REL_LT, REL_EQ or REL_GT. */
static inline unsigned scalar_compare(struct ir_scalar type, int64_t a, int64_t b)
{
    if (a == b)
        return REL_EQ;
    return (scalar_is_signed(type) ? a < b : (uint64_t)a < (uint64_t)b) ? REL_LT : REL_GT;
}

enum fold_status {
    FOLD_EXACT,
    FOLD_OVERFLOW, /* signed overflow: the result is the wrapped value */
    FOLD_UNKNOWN,  /* no result: not modelled, a zero divisor, or a bad shift count */
};

struct operation {
    uint8_t op;
    uint16_t detail;
    struct ir_scalar type;         /* of the result */
    struct ir_scalar operand_type; /* of a */
};

/* Unary operations ignore b. */
enum fold_status scalar_fold(struct operation operation, int64_t a, int64_t b, int64_t *result);

bool op_is_commutative(unsigned op);
/* The C operator, such as "+", or a short name. */
const char *op_spelling(unsigned op);
const char *relation_spelling(unsigned relation);

#endif
