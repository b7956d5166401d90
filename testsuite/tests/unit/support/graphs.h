/* Control-flow graphs for tests: written out, or drawn from a seed. */
#ifndef DFA_UNIT_GRAPHS_H
#define DFA_UNIT_GRAPHS_H

#include "ir/builder.h"

enum {
    MOST_BLOCKS = 32,
    MOST_SUCCESSORS = 3
};

/* Owns all that a test builds. */
struct workshop {
    struct ir_unit unit;
    struct ir_builder builder;
    struct arena arena;
    uint64_t random;
};

void workshop_open(struct workshop *shop, uint64_t seed);
void workshop_close(struct workshop *shop);
/* A number from 0 to `limit` - 1. */
uint32_t draw(struct workshop *shop, uint32_t limit);

struct sketch {
    uint32_t block_count;
    uint32_t successors[MOST_BLOCKS]; /* a bit for each target */
};

enum graph_shape {
    ACYCLIC,
    REDUCIBLE,
    TANGLED, /* any edges: irreducible loops, endless ones, and blocks that nothing reaches */
    SHAPE_COUNT
};

/* Has 3 to `most_blocks` blocks. No edge enters the entry or leaves the exit. */
struct sketch random_sketch(struct workshop *shop, enum graph_shape shape, uint32_t most_blocks);

/* The blocks that the entry reaches without entering one in `avoided`. */
uint32_t sketch_reach(const struct sketch *sketch, uint32_t avoided);
bool sketch_dominates(const struct sketch *sketch, uint32_t above, uint32_t below);

/* Adds the edges of the current block: as for a branch if there are two, a switch if more. */
void sketch_add_edges(struct workshop *shop, const struct sketch *sketch, uint32_t block);

/* A function with no instructions. */
struct ir_function *function_of_sketch(struct workshop *shop, const struct sketch *sketch);

#endif
