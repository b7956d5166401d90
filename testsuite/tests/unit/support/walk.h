/* Brute force for the property tests: follows every path from a point, one instruction at a time.
 */
#ifndef DFA_UNIT_WALK_H
#define DFA_UNIT_WALK_H

#include "programs.h"

/* Zero it, then set `function` and `stops`. Each call adds to what has been reached. */
struct walk {
    const struct ir_function *function;
    bool stops[MOST_INSTRS];      /* paths arrive at these instructions, and go no further */
    uint32_t closed[MOST_BLOCKS]; /* by block: a bit for each successor that paths avoid */
    bool at_instr[MOST_INSTRS];
    bool at_start[MOST_BLOCKS], at_end[MOST_BLOCKS];
};

void walk_from_start(struct walk *walk, uint32_t block);
void walk_from_end(struct walk *walk, uint32_t block);
void walk_after(struct walk *walk, const struct ir_instr *instr);

/* A walk that stops wherever a register is assigned or undefined. */
struct walk walk_until_written(const struct ir_function *function, uint32_t var);

static inline bool is_reachable(const struct ir_function *function, const struct ir_instr *instr)
{
    return function->blocks[ir_block_of(function, instr)].rank != IR_NONE;
}

#define EACH_REACHABLE_BLOCK(block, function)                                                      \
    for (uint32_t block = 0; (block) < (function)->block_count; (block)++)                         \
        if ((function)->blocks[block].rank != IR_NONE)

#define EACH_REACHABLE_INSTR(instr, function)                                                      \
    for (const struct ir_instr *instr = (function)->instrs;                                        \
         (instr) < (function)->instrs + (function)->instr_count; (instr)++)                        \
        if (is_reachable(function, instr))

#endif
