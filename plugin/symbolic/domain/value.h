/* Symbolic values. Each is made once, so equal expressions are equal pointers. */
#ifndef DFA_SYMBOLIC_DOMAIN_VALUE_H
#define DFA_SYMBOLIC_DOMAIN_VALUE_H

#include "support/array.h"
#include "support/table.h"
#include "symbolic/domain/range_set.h"
#include "symbolic/domain/roots.h"

enum value_kind {
    VALUE_CONSTANT,
    VALUE_SYMBOL,
    VALUE_OPERATION,
    VALUE_ADDRESS, /* `number` bits into `object`; or, if `a` is set, some unknown way into it */
    VALUE_UNDEFINED,
};

/* Where the unknowns in a value come from. */
enum value_origin {
    ORIGIN_INPUT = 1 << 0, /* a parameter, or anything else that is simply not known */
    ORIGIN_MEMORY = 1 << 1,
    ORIGIN_CALL = 1 << 2, /* one with arguments, which may tie its result to other values */
    ORIGIN_ENUM = 1 << 3,
    ORIGIN_LOOP = 1 << 4,    /* stands for all the later iterations of a loop */
    ORIGIN_COUNTER = 1 << 5, /* likewise, but takes every value from a constant on, one by one */
};

/* Values of `detail` for an IR_OPAQUE. */
enum {
    OPAQUE_CALL = UINT16_MAX,    /* applies a pure function to one more argument */
    OPAQUE_ROW = UINT16_MAX - 1, /* the function in row `a` of a table */
};

struct provenance {
    const struct roots *roots; /* known only on a trace */
    unsigned origins;
};

/* Scratch space for whoever walks over values. */
struct symbol_mark {
    uint32_t stamp, number;
};

struct value {
    uint64_t hash;
    uint64_t shape;           /* a hash without the operands, or without the name of a symbol */
    struct symbol_mark *mark; /* for a symbol */
    /* A bit for each symbol in it. Symbols share bits, so it can only show that one is absent. */
    uint64_t symbols;
    struct provenance provenance;
    int64_t number; /* for a counter, its step */
    const struct value *a, *b;
    /* The innermost value that this one is a function of, with constants alone; else itself. */
    const struct value *atom;
    struct range_set range; /* what a symbol can be; unset for any value of its type */
    struct ir_scalar type;
    uint32_t object; /* for a literal, its ir_operand.var */
    uint16_t detail;
    uint8_t kind, op, depth;
    bool wraps;
    bool is_fresh;   /* a symbol that is null or points to memory that was just made */
    bool is_limited; /* a counter that gets to the far end of its range */
};

struct value_pool {
    struct arena *arena;
    struct table numbers;
    ARRAY(const struct value *) values;
    uint32_t symbol_count, root_count, last_stamp;
    uint64_t symbols_in_use; /* a new symbol is none of these */
    struct table object_roots;
    bool is_for_trace; /* then no name is used twice, and roots are known */
};

/* What is known of a new symbol. */
struct symbol_spec {
    uint64_t site; /* symbols from one site share names, so that states can be merged */
    struct ir_scalar type;
    struct provenance provenance;
    struct range_set range;
    int64_t step;
    bool is_fresh, is_limited;
};

const struct value *value_constant(struct value_pool *pool, struct ir_scalar type, int64_t number);
const struct value *value_symbol(struct value_pool *pool, struct symbol_spec spec);
/* A constant whose bits are not modelled. A pointer among them is not null. */
const struct value *value_literal(struct value_pool *pool, struct ir_scalar type, int64_t name,
                                  uint32_t number);
const struct value *value_address(struct value_pool *pool, struct ir_scalar type, uint32_t object,
                                  int64_t offset, const struct value *displacement);
const struct value *value_undefined(struct value_pool *pool);
/* Folds what it can. `b` is null for a unary operation. Yields null if nested too deeply. */
const struct value *value_operation(struct value_pool *pool, struct operation operation, bool wraps,
                                    const struct value *a, const struct value *b);
const struct value *value_converted(struct value_pool *pool, const struct value *value,
                                    struct ir_scalar type);

/* The value when its atom is `number`. False if that is undefined. */
bool value_evaluate(const struct value *value, int64_t number, int64_t *result);

/* Whether some symbol is part of both. Either may be null. */
bool values_share_symbol(const struct value *a, const struct value *b);

static inline struct operation value_operator(const struct value *value)
{
    return (struct operation){value->op, value->detail, value->type, value->a->type};
}

static inline bool value_is(const struct value *value, unsigned op)
{
    return value->kind == VALUE_OPERATION && value->op == op;
}

static inline bool value_has_constant_operand(const struct value *value, unsigned op)
{
    return value_is(value, op) && value->b->kind == VALUE_CONSTANT;
}

static inline bool value_is_pure_result(const struct value *value)
{
    return value_is(value, IR_OPAQUE) && value->detail == OPAQUE_CALL;
}

/* Whether it is negative, zero or positive just as its operands compare. */
static inline bool value_is_signed_difference(const struct value *value)
{
    return value_is(value, IR_SUBTRACT) && scalar_is_signed(value->type) &&
           (!value->wraps || value->a->type.kind == SCALAR_POINTER);
}

static inline struct provenance provenance_union(struct arena *arena, struct provenance a,
                                                 struct provenance b)
{
    return (struct provenance){roots_union(arena, a.roots, b.roots), a.origins | b.origins};
}

#endif
