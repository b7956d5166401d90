/*
 * Bit-vector problems on the solver. Facts are dense. A block's gen and kill sets are nearly
 * empty, so they are composed once and kept in a sparse form: only the words that they touch.
 */
#ifndef DFA_DATAFLOW_SOLVER_GENKILL_H
#define DFA_DATAFLOW_SOLVER_GENKILL_H

#include "dataflow/solver/solver.h"
#include "support/bits.h"

enum confluence {
    MAY,  /* union */
    MUST, /* intersection */
};

struct word_effect {
    uint64_t gen, kill;
    uint32_t word, last_word;
};

struct effect_run {
    uint32_t first, count;
    bool is_closed; /* an edge that cannot be taken */
};

struct genkill;

struct genkill_problem {
    enum direction direction;
    enum confluence confluence;
    /* Calls genkill_gen and genkill_kill for a block's instructions, in the problem's direction. */
    void (*describe)(void *analysis, uint32_t block, struct genkill *sets);
    /* Likewise for an edge of a forward problem. False if it cannot be taken. Optional. */
    bool (*describe_edge)(void *analysis, const struct ir_edge *edge, struct genkill *sets);
};

struct genkill {
    const struct genkill_problem *problem;
    const struct ir_function *function;
    struct arena *arena;
    uint32_t bit_count, words;
    ARRAY(struct word_effect) effects;
    struct effect_run *runs; /* by block: its part of `effects` */
    struct effect_run *edge_runs;
    uint32_t *effect_of_word; /* while composing: 1 + the word's index in `effects` */
    uint32_t first_of_run;
    struct solution solution;
};

/* Whether the facts of a problem this wide stay within the memory limit. */
bool genkill_fits(const struct ir_function *function, uint64_t bit_count);

/* The fact is empty at the entry or, going backward, at each block with no successor. */
struct genkill *genkill_solve(struct arena *arena, const struct ir_function *function,
                              const struct genkill_problem *problem, void *analysis,
                              uint32_t bit_count);

/* Turns the fact before a block into the fact after it. */
void genkill_apply(const struct genkill *sets, uint32_t block, uint64_t *fact);
/* Adjusts the fact after a block to one of its edges. False if that cannot be taken. */
bool genkill_cross(const struct genkill *sets, const struct ir_edge *edge, uint64_t *fact);

/* Null for a block that no fact reaches. */
static inline const uint64_t *genkill_before(const struct genkill *sets, uint32_t block)
{
    return (const uint64_t *)solution_before(&sets->solution, block);
}

static inline struct word_effect *genkill_effect(struct genkill *sets, uint32_t word)
{
    if (sets->effect_of_word[word] <= sets->first_of_run) {
        struct word_effect blank = {0, 0, word, word};
        *ARRAY_PUSH(sets->arena, sets->effects) = blank;
        sets->effect_of_word[word] = sets->effects.count;
    }
    return &sets->effects.items[sets->effect_of_word[word] - 1];
}

static inline void genkill_gen(struct genkill *sets, uint32_t bit)
{
    genkill_effect(sets, bit / WORD_BITS)->gen |= UINT64_C(1) << bit % WORD_BITS;
}

static inline void genkill_kill_word(struct genkill *sets, uint32_t word, uint64_t mask)
{
    struct word_effect *effect = genkill_effect(sets, word);
    effect->gen &= ~mask;
    effect->kill |= mask;
}

static inline void genkill_kill(struct genkill *sets, uint32_t bit)
{
    genkill_kill_word(sets, bit / WORD_BITS, UINT64_C(1) << bit % WORD_BITS);
}

/* Kills the bits from `first` up to but excluding `end`. */
void genkill_kill_range(struct genkill *sets, uint32_t first, uint32_t end);

#endif
