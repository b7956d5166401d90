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

struct summary;

enum ir_var_flag {
    VAR_OBJECT = 1 << 0,
    VAR_TEMPORARY = 1 << 1, /* made by the compiler: has no name to show */
    VAR_SSA = 1 << 2,       /* a temporary that the compiler assigns once */
    VAR_PARAMETER = 1 << 3,
    VAR_GLOBAL = 1 << 4,        /* an object that outlives the call */
    VAR_HEAP = 1 << 5,          /* an object that stands for the memory of one IR_ALLOCATE */
    VAR_CONSTANT_DATA = 1 << 6, /* a global whose initializer is its value for ever */
    VAR_VOLATILE = 1 << 7,
    VAR_CONST = 1 << 8,         /* declared const */
    VAR_MAYBE_UNUSED = 1 << 9,  /* has the `unused` attribute */
    VAR_WEAK = 1 << 10,         /* its address may be null */
    VAR_BLOCK_LOCAL = 1 << 11,  /* a temporary register that never carries a value between blocks */
    VAR_HAS_UNDEFINE = 1 << 12, /* a register or object that an IR_UNDEFINE names directly */
    VAR_REFERENCE = 1 << 13,    /* a C++ reference */
    VAR_ADDRESS_TAKEN = 1 << 14, /* an object whose address is used as a value */
};

struct ir_var {
    host_handle declaration; /* may be null for a temporary */
    host_handle shape;       /* its type, for host.member_path */
    int64_t size;            /* in bits, for an object */
    struct ir_scalar type;
    host_location location;
    uint32_t flags;
    uint32_t definition; /* for a register: the last instruction that assigns it, or IR_NONE */
    uint32_t definition_count;
    /* Dense number among the registers that are not VAR_BLOCK_LOCAL; IR_NONE for the rest. */
    uint32_t carried;
};

enum ir_operand_kind {
    OPERAND_NONE,
    OPERAND_VAR,
    OPERAND_CONSTANT,
    OPERAND_ADDRESS, /* of the object `var`, plus `value` bytes */
    OPERAND_LITERAL, /* a float, or the address of a string, function or label; `value` names it */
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
    host_handle shape; /* the type of what a points to, for host.member_path */
};

/* What a declaration promises about each of the first 32 arguments, one bit apiece. */
struct ir_contract {
    uint32_t nonnull;
    uint32_t reads;        /* must read through it: const pointee, `access`, a string function */
    uint32_t never_writes; /* neither writes through it nor keeps it */
    uint32_t writes;       /* is known to write through it */
    int64_t receiver_size; /* for a C++ method, the bits of `*this`; else 0 */
};

enum ir_callee_flag {
    CALLEE_CONST = 1 << 0, /* the result depends on the arguments alone */
    CALLEE_PURE = 1 << 1,  /* writes no memory; set with CALLEE_CONST too */
    CALLEE_RETURNS_NONNULL = 1 << 2,
    CALLEE_KEEPS_MEMORY = 1 << 3,    /* writes only through its arguments, and keeps none of them */
    CALLEE_ROUTINE = 1 << 4,         /* a builtin, or like printf: callers seldom want its result */
    CALLEE_EXITS_ON_STATUS = 1 << 5, /* does not return if its first argument is nonzero */
    CALLEE_TAKES_ARRAY = 1 << 6,     /* its first argument refers to an array of fixed length */
    CALLEE_ONLY_ASKS = 1 << 7,       /* has a result, and pointer arguments that are all const */
};

/* One for each function that the unit calls or defines, and for each type of indirect call. */
struct ir_callee {
    host_handle declaration; /* null for an indirect call or an asm */
    /* Its body, if that is in this unit and nothing can replace it at link or load time. */
    const struct ir_function *body;
    /* What a model, or else the declaration, says of it. */
    const struct summary *declared;
    struct ir_contract contract;
    struct ir_scalar result;
    uint32_t flags;
    uint32_t id;
    bool returns_value;
    bool is_modelled; /* `declared` is from a model, which stands in for any body */
};

struct ir_call {
    const struct ir_callee *callee;
    /* The callee's, or one made for this call, as from the format of a printf. */
    const struct summary *declared;
    struct ir_operand *arguments;
    uint32_t argument_count;
};

enum ir_instr_flag {
    INSTR_SYNTHETIC = 1 << 0,    /* made by the import; matches no operator in the source */
    INSTR_VOLATILE = 1 << 1,     /* a volatile access */
    INSTR_WRAPS = 1 << 2,        /* signed overflow is defined here */
    INSTR_MAY_FAIL = 1 << 3,     /* see IR_ALLOCATE */
    INSTR_ADDRESS_ONLY = 1 << 4, /* an IR_CHECK_INDEX that may point one past the end */
    INSTR_TRAPS = 1 << 5,        /* signed overflow stops the program: -ftrapv */
    INSTR_FILLS_OBJECT = 1 << 6, /* a call whose aggregate the next IR_STORE puts in a local */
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
};

struct ir_function {
    host_handle declaration;
    host_location location, end_location;
    uint32_t flags;
    uint32_t id;  /* index in ir_unit.functions */
    uint64_t ops; /* bit `op` is set if some instruction has that ir_op */

    struct ir_var *vars; /* the parameters come first, in order */
    struct ir_instr *instrs;
    struct ir_block *blocks;
    struct ir_edge *edges;  /* grouped by the block they leave */
    uint32_t *predecessors; /* edge numbers, grouped by the block they enter */
    uint32_t *order;        /* the blocks that the entry reaches, in reverse postorder */
    uint32_t var_count, parameter_count, carried_count;
    uint32_t instr_count, block_count, edge_count, order_count;
};

struct ir_unit {
    struct arena arena;
    const struct host *host;
    struct ir_scalar address_type;
    ARRAY(struct ir_function *) functions;
    ARRAY(struct ir_callee *) callees;
};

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

static inline bool ir_has_op(const struct ir_function *function, unsigned op)
{
    return function->ops >> op & 1;
}

static inline bool ir_has_place(const struct ir_instr *instr)
{
    return instr->op >= IR_LOAD && instr->op <= IR_CHECK_INDEX && instr->memory;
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

/* Whether a call is told to exit, as in `error (EXIT_FAILURE, ...)`. */
static inline bool ir_call_exits(const struct ir_call *call)
{
    return (call->callee->flags & CALLEE_EXITS_ON_STATUS) && call->argument_count &&
           call->arguments->kind == OPERAND_CONSTANT && call->arguments->value;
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

static inline bool contract_has(uint32_t mask, uint32_t argument)
{
    return argument < 32 && (mask >> argument & 1);
}

/* The block that holds an instruction. Takes time linear in the number of blocks. */
uint32_t ir_block_of(const struct ir_function *function, const struct ir_instr *instr);
/* The object that holds the aggregate which a function returns, or IR_NONE. */
uint32_t ir_returned_object(const struct ir_function *function);

#endif
