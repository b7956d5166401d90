/* What each register and each pointer in memory points to, regardless of position. */
#ifndef DFA_DATAFLOW_MEMORY_POINTERS_H
#define DFA_DATAFLOW_MEMORY_POINTERS_H

#include "dataflow/memory/objects.h"
#include "ir/dominators.h"

struct target {
    int64_t offset;  /* in bits */
    uint32_t object; /* IR_NONE if nothing is known */
    bool offset_is_known;
    bool is_assigned;
};

/* A pointer at a fixed offset of an object. */
struct pointer_cell {
    int64_t offset;
    struct target stored;
    uint32_t object;
    uint32_t first_store_block;
    uint32_t next_in_object; /* from 1 */
    bool is_loaded;
};

struct pointers {
    struct objects objects;
    struct target *of_register; /* by variable */
    ARRAY(struct pointer_cell) cells;
    struct table cell_numbers;
    struct dominator_tree dominators; /* made on first use */
    bool changed, gave_up;
};

void find_pointers(struct pointers *pointers, struct analysis_context *context,
                   const struct ir_function *function);

const struct dominator_tree *pointers_dominators(struct pointers *pointers);

/* An aggregate that is passed by value stands for its address. */
struct target target_of(struct pointers *pointers, const struct ir_operand *operand);
/* Where a place of depth 1 or 2 starts, for a call in `block`. */
struct target target_of_place(struct pointers *pointers, uint32_t block,
                              const struct ir_instr *call, struct place place);
/* Likewise, but it knows the objects that the call makes. */
struct target target_of_effect(struct pointers *pointers, uint32_t block,
                               const struct ir_instr *call, const struct effect *effect);

/* Whether dest is operand a, perhaps moved by an offset. */
static inline bool derives_pointer(const struct ir_instr *instr)
{
    return instr->type.kind == SCALAR_POINTER && instr->a.type.kind == SCALAR_POINTER &&
           (op_is_cast(instr->op) || instr->op == IR_ADD);
}

/* A constant added to a pointer, in bits. False if it is absurdly large. */
static inline bool pointer_step(struct ir_scalar type, int64_t bytes, int64_t *bits)
{
    struct ir_scalar as_signed = {SCALAR_SIGNED, type.bits, 0};
    bytes = scalar_wrap(as_signed, (uint64_t)bytes);
    *bits = (int64_t)((uint64_t)bytes * 8);
    return bytes > -(INT64_C(1) << 40) && bytes < INT64_C(1) << 40;
}

#endif
