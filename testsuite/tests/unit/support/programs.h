/* Random programs over a few integers and one global, and a machine that runs them. */
#ifndef DFA_UNIT_PROGRAMS_H
#define DFA_UNIT_PROGRAMS_H

#include "graphs.h"

enum {
    PROGRAM_PARAMETERS = 2,
    PROGRAM_REGISTERS = 4, /* the parameters among them; the global and temporaries follow */
    PROGRAM_GLOBAL = PROGRAM_REGISTERS,
    MOST_INSTRS = 512,
    PROGRAM_SEEDS = 1500
};

extern const struct ir_scalar int_type;

static inline struct ir_operand int_var(uint32_t var)
{
    return ir_register(int_type, var);
}

static inline struct ir_operand int_constant(int64_t value)
{
    return ir_constant(int_type, value);
}

/* Starts a function with the variables above. */
void program_start(struct workshop *shop, uint32_t block_count);
struct ir_instr *program_emit(struct workshop *shop, unsigned op, uint32_t dest,
                              struct ir_operand a, struct ir_operand b);

/* Returns an int, and may do anything. */
struct ir_callee *unknown_callee(struct workshop *shop);

struct ir_function *program_of_sketch(struct workshop *shop, const struct sketch *sketch);

/* Calls `test` on PROGRAM_SEEDS programs of every shape. */
void for_each_program(void (*test)(struct workshop *shop, const struct ir_function *function));

bool reads_var(const struct ir_instr *instr, uint32_t var);

struct machine {
    const struct ir_function *function;
    int64_t values[MOST_INSTRS];      /* by variable */
    const struct ir_edge *arrived_by; /* null in the entry block */
    uint32_t block;
    const struct ir_instr *instr; /* the one about to run */
    int64_t result;               /* what it will assign */
};

/* One run of bounded length on random inputs. `observe` is called before each instruction. */
void program_run(struct workshop *shop, const struct ir_function *function,
                 void (*observe)(void *observer, const struct machine *machine), void *observer);

#endif
