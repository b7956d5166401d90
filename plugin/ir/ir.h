/*
 * The intermediate representation: three-address instructions in basic blocks, not in SSA form.
 *
 * A variable is a register or an object. Registers are scalars whose address is never taken; they
 * appear as operands and destinations. Objects live in memory and are reached only through an
 * address, by the instructions that have a place.
 */
#ifndef DFA_IR_IR_H
#define DFA_IR_IR_H

#include "ir/host.h"
#include "ir/scalar.h"
#include "support/array.h"

#define IR_NONE UINT32_MAX
/* The size of what extends to an unknown end. Small enough that sums of bit offsets fit. */
#define IR_UNBOUNDED (INT64_C(1) << 56)

/* The C library's errno is the first of every unit's globals. */
enum {
    IR_ERRNO = 0,
    IR_ERRNO_BITS = 32
};

struct project_facts;
struct summary;

enum ir_var_flag {
    VAR_OBJECT = 1 << 0,
    VAR_TEMPORARY = 1 << 1, /* made by the compiler: has no name to show */
    VAR_SSA = 1 << 2,       /* a temporary that the compiler assigns once */
    VAR_PARAMETER = 1 << 3,
    VAR_GLOBAL = 1 << 4,        /* an object that outlives the call */
    VAR_DEFINED_HERE = 1 << 5,  /* a global whose size is all that it is declared to be */
    VAR_CONSTANT_DATA = 1 << 6, /* a global whose initializer is its value for ever */
    VAR_VOLATILE = 1 << 7,
    VAR_CONST = 1 << 8,         /* declared const */
    VAR_MAYBE_UNUSED = 1 << 9,  /* has the `unused` attribute */
    VAR_WEAK = 1 << 10,         /* its address may be null */
    VAR_BLOCK_LOCAL = 1 << 11,  /* a temporary register that never carries a value between blocks */
    VAR_HAS_UNDEFINE = 1 << 12, /* a register or object that an IR_UNDEFINE names directly */
    VAR_REFERENCE = 1 << 13,    /* a C++ reference */
    VAR_ADDRESS_TAKEN = 1 << 14, /* an object whose address is used as a value */
    VAR_PRIVATE = 1 << 15,  /* a global that only this unit's code can reach, and only by name */
    VAR_RECEIVER = 1 << 16, /* a method's `this` */
    VAR_OWNS_POINTEE = 1 << 17, /* a parameter that stands for a C++ object passed by value */
};

struct ir_var {
    host_handle declaration; /* may be null for a temporary */
    host_handle shape;       /* its type, for host.shape */
    int64_t size;            /* in bits, for an object */
    struct ir_scalar type;
    host_location location;
    uint32_t flags;
    uint32_t definition; /* for a register: the last instruction that assigns it, or IR_NONE */
    uint32_t definition_count;
    /* Dense number among the registers that are not VAR_BLOCK_LOCAL; IR_NONE for the rest. */
    uint32_t carried;
    uint32_t global; /* for VAR_GLOBAL: its index in ir_unit.globals */
};

enum ir_operand_kind {
    OPERAND_NONE,
    OPERAND_VAR,
    OPERAND_CONSTANT,
    OPERAND_ADDRESS, /* of the object `var`, plus `value` bytes */
    /*
     * A float, or the address of a string, function or label. `value` names it. For a string or a
     * function, `var` is 1 + its index in ir_unit.literals.
     */
    OPERAND_LITERAL,
    OPERAND_UNKNOWN,
    OPERAND_OBJECT, /* all of the local aggregate `var`, passed or returned by value */
};

struct ir_operand {
    int64_t value;
    uint32_t var : 29;
    uint32_t kind : 3;
    struct ir_scalar type;
};

/*
 * Memory at the address in an instruction's operand a, all in bits: `size` bits at
 * `offset + b * stride`. Without an index b, the span equals the offset and size; with one, it
 * covers all that the index can reach. A stride of 0 means that b only tells accesses apart.
 */
struct ir_place {
    int64_t offset, size;
    int64_t span_offset, span_size;
    int64_t stride;
    host_handle shape; /* the type of what a points to, for host.shape */
};

enum ir_callee_flag {
    CALLEE_PURE = 1 << 0,        /* is declared to write no memory */
    CALLEE_METHOD = 1 << 1,      /* its first argument is `this` */
    CALLEE_ROUTINE = 1 << 2,     /* a builtin, or like printf: callers seldom want its result */
    CALLEE_TAKES_ARRAY = 1 << 3, /* its first argument refers to an array of fixed length */
    CALLEE_ONLY_ASKS = 1 << 4,   /* has a result, and pointer arguments that are all const */
    CALLEE_GIVES_REFERENCE = 1 << 5,
};

/* One for each function that the unit calls or defines, and for each type of indirect call. */
struct ir_callee {
    host_handle declaration; /* null for an indirect call or an asm */
    /* Its body, if this unit or the index has it and nothing can replace it. See ir_loaded. */
    const struct ir_function *body;
    /* What a model, or else the declaration, says of it. */
    const struct summary *declared;
    struct ir_scalar result;
    uint32_t flags;
    uint32_t id;
    bool returns_value;
    bool is_modelled; /* `declared` is from a model, which stands in for any body */
};

/* A call through a constant table, which may reach any of a few functions. */
struct ir_dispatch {
    ARRAY(const struct ir_callee *) targets;
    ARRAY(uint32_t) target_of_row; /* IR_NONE where the table holds null */
    uint32_t id;
    const struct summary *summary; /* instead of an id, in a foreign function */
};

struct ir_call {
    const struct ir_callee *callee;
    /* The callee's, or one made for this call, as from the format of a printf. */
    const struct summary *declared;
    struct ir_operand *arguments;
    uint32_t argument_count;
    const struct ir_dispatch *dispatch; /* may be null */
};

enum ir_instr_flag {
    INSTR_SYNTHETIC = 1 << 0,      /* made by the import; matches no operator in the source */
    INSTR_VOLATILE = 1 << 1,       /* a volatile access */
    INSTR_WRAPS = 1 << 2,          /* signed overflow is defined here */
    INSTR_SELECTS_CALLEE = 1 << 3, /* the load of an ir_dispatch; `detail` is the bytes in a row */
    INSTR_ADDRESS_ONLY = 1 << 4,   /* an IR_CHECK_INDEX that may point one past the end */
    INSTR_TRAPS = 1 << 5,          /* signed overflow stops the program: -ftrapv */
    INSTR_FILLS_OBJECT = 1 << 6,   /* a call whose aggregate the next IR_STORE puts in a local */
};

struct ir_instr {
    uint8_t op;
    uint8_t flags;
    uint16_t detail;
    struct ir_scalar type; /* of dest, or of the value stored */
    uint32_t dest;         /* a register, or IR_NONE */
    host_location location;
    struct ir_operand a, b;
    union {
        struct ir_memory *memory; /* from IR_LOAD to IR_CHECK_INDEX, where there is a place */
        struct ir_call *call;
    };
};

struct ir_memory {
    struct ir_operand c; /* the value stored, or the address copied from */
    struct ir_place place;
    struct ir_place *source; /* for IR_COPY_MEMORY; never has an index operand */
};

enum ir_edge_kind {
    EDGE_ALWAYS,
    EDGE_IF_TRUE,
    EDGE_IF_FALSE,
    EDGE_CASE, /* the switch operand is in [low, high] */
    EDGE_DEFAULT,
    EDGE_THROW,    /* the block's last call throws */
    EDGE_CHOICE,   /* any may be taken: asm goto, the choice of a catch clause */
    EDGE_COMPUTED, /* the target of a computed goto or a longjmp: most are never taken */
};

struct ir_edge {
    uint32_t from, to;
    uint32_t kind;
    int64_t low, high;
};

struct ir_block {
    uint32_t first_instr, instr_count;
    uint32_t first_successor, successor_count;     /* in ir_function.edges */
    uint32_t first_predecessor, predecessor_count; /* in ir_function.predecessors */
    uint32_t rank; /* position in reverse postorder, or IR_NONE if the entry cannot reach it */
};

enum {
    IR_ENTRY = 0,
    IR_EXIT = 1
};

enum ir_function_flag {
    FUNCTION_CONSTRUCTOR = 1 << 0,
    FUNCTION_ARTIFICIAL = 1 << 1,    /* written by the compiler */
    FUNCTION_NULL_IS_VALID = 1 << 2, /* -fno-delete-null-pointer-checks */
    FUNCTION_HAS_LOOP = 1 << 3,
    FUNCTION_EXPOSED = 1 << 4, /* exported, or its address is taken: unknown code may call it */
    FUNCTION_CATCHES = 1 << 5, /* has an EDGE_THROW */
    FUNCTION_CALLS_POINTER = 1 << 6,
};

struct ir_function {
    host_handle declaration;
    const struct summary *declared; /* null if nothing calls it */
    host_location location, end_location;
    uint32_t flags;
    uint32_t id;  /* index in ir_unit.functions; past their end for a foreign one */
    uint64_t ops; /* bit `op` is set if some instruction has that ir_op */

    struct ir_var *vars; /* the parameters come first, in order */
    struct ir_instr *instrs;
    struct ir_block *blocks;
    struct ir_edge *edges;  /* grouped by the block they leave */
    uint32_t *predecessors; /* edge numbers, grouped by the block they enter */
    uint32_t *order;        /* the blocks that the entry reaches, in reverse postorder */
    uint32_t var_count, parameter_count, carried_count;
    uint32_t instr_count, block_count, edge_count, order_count;

    /* It comes from the index. Until it is loaded, it has only an id and perhaps a summary. */
    bool is_foreign;
    const struct summary *summary;
    void (*load)(const struct ir_function *function);
};

struct ir_unit {
    struct arena arena;
    const struct host *host;
    const struct project_facts *project; /* null without an index */
    struct ir_scalar address_type;
    ARRAY(struct ir_function *) functions;
    ARRAY(struct ir_callee *) callees;
    ARRAY(struct ir_dispatch *) dispatches;
    ARRAY(struct ir_var) globals;
    ARRAY(host_handle) literals; /* strings and functions: see OPERAND_LITERAL */
};

/* Ask for it before looking into a callee's body, which may be null. */
static inline const struct ir_function *ir_loaded(const struct ir_function *function)
{
    if (function && function->load)
        function->load(function);
    return function;
}

#define IR_EACH_INSTR(instr, function, block)                                                      \
    for (const struct ir_instr *                                                                   \
             instr = (function)->instrs + (function)->blocks[block].first_instr,                   \
            *instr##_end = (instr) + (function)->blocks[block].instr_count;                        \
         (instr) < instr##_end; (instr)++)

#define IR_EACH_SUCCESSOR(edge, function, block)                                                   \
    for (const struct ir_edge *                                                                    \
             edge = (function)->edges + (function)->blocks[block].first_successor,                 \
            *edge##_end = (edge) + (function)->blocks[block].successor_count;                      \
         (edge) < edge##_end; (edge)++)

static inline const struct ir_edge *ir_predecessor(const struct ir_function *function,
                                                   uint32_t block, uint32_t nth)
{
    return &function
                ->edges[function->predecessors[function->blocks[block].first_predecessor + nth]];
}

/* Null for an empty block. */
static inline const struct ir_instr *ir_last_instr(const struct ir_function *function,
                                                   uint32_t block)
{
    const struct ir_block *info = &function->blocks[block];
    return info->instr_count ? &function->instrs[info->first_instr + info->instr_count - 1] : NULL;
}

static inline uint32_t ir_instr_number(const struct ir_function *function,
                                       const struct ir_instr *instr)
{
    return (uint32_t)(instr - function->instrs);
}

/* An edge that goes against the reverse postorder. Every cycle has one. */
static inline bool ir_is_back_edge(const struct ir_function *function, const struct ir_edge *edge)
{
    return function->blocks[edge->to].rank <= function->blocks[edge->from].rank;
}

/* For EDGE_IF_TRUE and EDGE_IF_FALSE: how the operands of the branch compare along the edge. */
static inline unsigned ir_edge_relation(const struct ir_instr *branch, const struct ir_edge *edge)
{
    return edge->kind == EDGE_IF_TRUE ? branch->detail : relation_negated(branch->detail);
}

static inline bool ir_edge_is_branch(const struct ir_edge *edge)
{
    return edge->kind == EDGE_IF_TRUE || edge->kind == EDGE_IF_FALSE;
}

/* An edge that a block may take although one of its calls does not return. */
static inline bool ir_edge_is_abrupt(const struct ir_edge *edge)
{
    return edge->kind == EDGE_THROW || edge->kind == EDGE_COMPUTED;
}

static inline bool ir_has_op(const struct ir_function *function, unsigned op)
{
    return function->ops >> op & 1;
}

static inline bool ir_has_place(const struct ir_instr *instr)
{
    return instr->op >= IR_LOAD && instr->op <= IR_CHECK_INDEX && instr->memory;
}

/* Whether two accesses start at the same bit of one base, whatever their indices. */
static inline bool ir_has_same_place(const struct ir_instr *a, const struct ir_instr *b)
{
    return a->a.kind == b->a.kind && a->a.var == b->a.var && a->a.value == b->a.value &&
           a->memory->place.offset == b->memory->place.offset;
}

/* Every operand that an instruction reads is ir_operand_at(instr, n), n < ir_operand_count. */
static inline uint32_t ir_operand_count(const struct ir_instr *instr)
{
    if (instr->op == IR_CALL)
        return 2 + instr->call->argument_count;
    return instr->op == IR_STORE || instr->op == IR_COPY_MEMORY ? 3 : 2;
}

static inline const struct ir_operand *ir_operand_at(const struct ir_instr *instr, uint32_t nth)
{
    if (nth < 2)
        return nth ? &instr->b : &instr->a;
    return instr->op == IR_CALL ? &instr->call->arguments[nth - 2] : &instr->memory->c;
}

static inline bool ir_reads_register(const struct ir_instr *instr, uint32_t var)
{
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        if (operand->kind == OPERAND_VAR && operand->var == var)
            return true;
    }
    return false;
}

/* Whether memory may differ afterwards. Only IR_BARRIER also changes registers besides dest. */
static inline bool ir_writes_memory(const struct ir_instr *instr)
{
    if (instr->op == IR_CALL)
        return !(instr->call->callee->flags & CALLEE_PURE);
    return instr->op == IR_STORE || instr->op == IR_COPY_MEMORY || instr->op == IR_BARRIER;
}

/* The local that gets the aggregate which a call returns, or IR_NONE. */
static inline uint32_t ir_filled_object(const struct ir_instr *call)
{
    return call->flags & INSTR_FILLS_OBJECT ? call[1].a.var : IR_NONE;
}

/* Whether an instruction is the store that only stands for that. */
static inline bool ir_completes_call(const struct ir_function *function,
                                     const struct ir_instr *instr)
{
    return instr != function->instrs && (instr[-1].flags & INSTR_FILLS_OBJECT);
}

static inline struct operation ir_operation(const struct ir_instr *instr)
{
    struct operation operation = {instr->op, instr->detail, instr->type, instr->a.type};
    return operation;
}

/* The instruction that computes an operand, if that is a temporary with only one. */
static inline const struct ir_instr *ir_temporary_source(const struct ir_function *function,
                                                         const struct ir_operand *operand)
{
    if (operand->kind != OPERAND_VAR)
        return NULL;
    const struct ir_var *var = &function->vars[operand->var];
    bool is_single = (var->flags & VAR_TEMPORARY) && var->definition_count == 1;
    return is_single ? &function->instrs[var->definition] : NULL;
}

/* What a temporary is a copy or a conversion of. */
static inline const struct ir_operand *ir_without_casts(const struct ir_function *function,
                                                        const struct ir_operand *operand)
{
    for (const struct ir_instr *source, *user = NULL;
         (source = ir_temporary_source(function, operand)) && op_is_cast(source->op) &&
         (!user || source < user);
         user = source)
        operand = &source->a;
    return operand;
}

/* The characters of a string literal, or null for any other operand. */
static inline const char *ir_literal_text(const struct ir_unit *unit,
                                          const struct ir_operand *operand)
{
    return operand->kind == OPERAND_LITERAL && operand->var
               ? unit->host->string_text(unit->literals.items[operand->var - 1])
               : NULL;
}

/* The block that holds an instruction. Takes time linear in the number of blocks. */
uint32_t ir_block_of(const struct ir_function *function, const struct ir_instr *instr);
/* The variable that a function returns, or IR_NONE. */
uint32_t ir_returned_value(const struct ir_function *function);
/* The object that holds the aggregate which a function returns, or IR_NONE. */
uint32_t ir_returned_object(const struct ir_function *function);

#endif
