/* Gives the fact at any instruction of a forward problem, by replaying its block. */
#ifndef DFA_DATAFLOW_SOLVER_CURSOR_H
#define DFA_DATAFLOW_SOLVER_CURSOR_H

#include "dataflow/solver/solver.h"

/* Turns the fact before an instruction into the fact after it. */
typedef void instr_transfer(void *analysis, const struct ir_instr *instr, void *fact);

struct cursor {
    const struct ir_function *function;
    const struct solution *solution;
    instr_transfer *step;
    void *analysis;
    void *fact;                  /* just before `next` */
    const struct ir_instr *next; /* past the block's last instruction at its end */
    uint32_t block;
};

struct cursor cursor_new(struct arena *arena, const struct ir_function *function,
                         const struct solution *solution, instr_transfer *step, void *analysis);

/*
 * These move to the start of a block, to just before one of its instructions, and to its end. False
 * if no fact reaches the block. Moving on within a block costs only the instructions between.
 */
bool cursor_enter(struct cursor *cursor, uint32_t block);
bool cursor_seek(struct cursor *cursor, uint32_t block, const struct ir_instr *instr);
bool cursor_seek_end(struct cursor *cursor, uint32_t block);

static inline void cursor_step(struct cursor *cursor)
{
    cursor->step(cursor->analysis, cursor->next++, cursor->fact);
}

#endif
