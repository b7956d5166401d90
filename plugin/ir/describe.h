/* Operands and places in the user's words. Each function yields null where it has none. */
#ifndef DFA_IR_DESCRIBE_H
#define DFA_IR_DESCRIBE_H

#include "ir/ir.h"

struct describer {
    struct arena *arena;
    const struct host *host;
    const struct ir_function *function;
};

const char *describe_var(const struct describer *words, uint32_t var);
/* A bit range of an object: "cfg.depth". */
const char *describe_part(const struct describer *words, uint32_t var, int64_t offset,
                          int64_t size);
/* In decimal. */
const char *describe_constant(struct arena *arena, struct ir_scalar type, int64_t value);
/* As a programmer would write it: "INT_MAX", "(uint32_t) -2", "0xff0000". */
const char *describe_number(struct arena *arena, struct ir_scalar type, int64_t value);
const char *describe_mask(struct arena *arena, struct ir_scalar type, int64_t value);
/* Like describe_number, but by name for an enumerator, a boolean or a character. */
const char *describe_value(const struct describer *words, struct ir_scalar type, int64_t value);
/* A temporary is described by the expression that computes it: "p->count + 1", "next()". */
const char *describe_operand(const struct describer *words, const struct ir_operand *operand);
/* Likewise, but with its numbers as describe_number and describe_mask give them. */
const char *describe_for_step(const struct describer *words, const struct ir_operand *operand);
/* The value that an instruction computes, loads or gets from a call. */
const char *describe_result(const struct describer *words, const struct ir_instr *instr);
/* `index` may be null. */
const char *describe_place(const struct describer *words, const struct ir_operand *base,
                           const struct ir_operand *index, const struct ir_place *place);
const char *describe_callee(const struct describer *words, const struct ir_instr *call);

/* GCC tests a bit-field as `word & mask`. How far up the word it lies, or -1 for any other code. */
int bit_field_shift(const struct describer *words, const struct ir_instr *masking);

/* The first identifier in a description, to put a caret on. */
const char *first_word(struct arena *arena, const char *description);

#endif
