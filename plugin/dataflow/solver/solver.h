/*
 * The monotone data-flow solver, for both directions and any lattice.
 *
 * "Before" and "after" follow the direction of the problem: going backward, a block's fact before
 * is the one at its end. Only that fact is stored; the transfer function replays the rest.
 */
#ifndef DFA_DATAFLOW_SOLVER_SOLVER_H
#define DFA_DATAFLOW_SOLVER_SOLVER_H

#include "ir/ir.h"

enum direction {
    FORWARD,
    BACKWARD
};

/* A fact is `fact_size` bytes that may be copied with memcpy. */
struct problem {
    enum direction direction;
    /*
     * Sets a starting fact, which arrives zeroed. Forward, this is asked of the entry alone: other
     * blocks start at the lattice's top by not having been reached. Backward, it is asked of every
     * block, since some never reach the exit. Optional.
     */
    void (*start)(void *analysis, uint32_t block, void *fact);
    /* Turns the fact before a block into the fact after it. */
    void (*transfer)(void *analysis, uint32_t block, void *fact);
    /*
     * Adjusts a copy of a fact to an edge, right after the transfer of the block that it leaves.
     * False if the edge cannot be taken. Optional.
     */
    bool (*cross)(void *analysis, const struct ir_edge *edge, void *fact);
    /* Merges what arrives along an edge, and says whether `into` changed. */
    bool (*join)(void *analysis, const struct ir_edge *edge, void *into, const void *from);
};

struct solver_work {
    uint32_t passes; /* sweeps over the order */
    uint64_t visits; /* calls of the transfer function */
};

struct solution {
    char *facts;
    size_t fact_size;
    uint64_t *reached; /* by block */
    struct solver_work work;
};

/* `fact_size` must be a multiple of 8. Blocks that the entry cannot reach get no fact. */
struct solution solve(struct arena *arena, const struct ir_function *function,
                      const struct problem *problem, void *analysis, size_t fact_size);

/* Null for a block that no fact reached. */
static inline const void *solution_before(const struct solution *solution, uint32_t block)
{
    bool reached = solution->reached[block / 64] >> block % 64 & 1;
    return reached ? solution->facts + block * solution->fact_size : NULL;
}

#endif
