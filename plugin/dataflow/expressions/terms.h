/* Gives equal terms equal numbers. Expressions and value numbers are both built from terms. */
#ifndef DFA_DATAFLOW_EXPRESSIONS_TERMS_H
#define DFA_DATAFLOW_EXPRESSIONS_TERMS_H

#include "ir/ir.h"
#include "support/table.h"

enum {
    TERM_WORDS = 6
};

struct term {
    uint64_t words[TERM_WORDS];
};

/* A zeroed table is empty. Numbers are dense from 0. */
struct term_table {
    struct table index;
    ARRAY(struct term) terms;
};

uint32_t term_number(struct arena *arena, struct term_table *table, struct term term);

/* Whether an instruction's result is decided by its operands and, for a load, by memory. */
bool term_is_possible(const struct ir_instr *instr);

/*
 * The term of such an instruction, given numbers for its operands and for the state of memory.
 * The operands of a commutative operation or a comparison may come in either order.
 */
struct term term_of_instr(const struct ir_instr *instr, uint32_t a, uint32_t b, uint32_t memory);

/* A term that is the operand as written: a register stands for itself. */
struct term term_of_operand(const struct ir_operand *operand);

/* A term that equals no other kind. */
struct term term_of_origin(uint32_t kind, uint32_t site, uint32_t slot);

/* Whether a load may give another result after this instruction. */
static inline bool term_memory_changes(const struct ir_instr *instr)
{
    return ir_writes_memory(instr) || (instr->op == IR_UNDEFINE && instr->dest == IR_NONE) ||
           (instr->flags & INSTR_VOLATILE);
}

#endif
