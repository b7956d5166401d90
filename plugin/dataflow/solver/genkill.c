#include "dataflow/solver/genkill.h"

/* 32 MiB of facts for one problem. */
#define MOST_FACT_WORDS (UINT64_C(1) << 22)

enum {
    MOST_UNMERGED = 16 /* words that one block or edge changes */
};

bool genkill_fits(const struct ir_function *function, uint64_t bit_count)
{
    return (bit_count / WORD_BITS + 1) * function->block_count <= MOST_FACT_WORDS;
}

void genkill_kill_range(struct genkill *sets, uint32_t first, uint32_t end)
{
    while (first < end) {
        uint32_t word = first / WORD_BITS;
        genkill_kill_word(sets, word,
                          low_bits(end - word * WORD_BITS) & ~low_bits(first % WORD_BITS));
        first = (word + 1) * WORD_BITS;
    }
}

static void apply_run(const struct genkill *sets, struct effect_run run, uint64_t *fact)
{
    for (uint32_t index = run.first; index < run.first + run.count; index++) {
        const struct word_effect *effect = &sets->effects.items[index];
        uint64_t *word = fact + effect->word, *last = fact + effect->last_word;
        do
            *word = (*word & ~effect->kill) | effect->gen;
        while (word++ != last);
    }
}

void genkill_apply(const struct genkill *sets, uint32_t block, uint64_t *fact)
{
    apply_run(sets, sets->runs[block], fact);
}

bool genkill_cross(const struct genkill *sets, const struct ir_edge *edge, uint64_t *fact)
{
    struct effect_run run = sets->edge_runs[edge - sets->function->edges];
    apply_run(sets, run, fact);
    return !run.is_closed;
}

static bool cross(void *analysis, const struct ir_edge *edge, void *fact)
{
    return genkill_cross(analysis, edge, fact);
}

static void transfer(void *analysis, uint32_t block, void *fact)
{
    genkill_apply(analysis, block, fact);
}

static void start_backward_must(void *analysis, uint32_t block, void *fact)
{
    const struct genkill *sets = analysis;
    uint64_t *bits = fact;
    if (sets->function->blocks[block].successor_count)
        for (uint32_t word = 0; word < sets->words; word++)
            bits[word] = low_bits(sets->bit_count - word * WORD_BITS);
}

static bool unite(void *analysis, const struct ir_edge *edge, void *into, const void *from)
{
    (void)edge;
    return bits_unite(into, from, ((const struct genkill *)analysis)->words);
}

static bool intersect(void *analysis, const struct ir_edge *edge, void *into, const void *from)
{
    (void)edge;
    return bits_intersect(into, from, ((const struct genkill *)analysis)->words);
}

/* A variable with thousands of definitions has the same kill set in a long row of words. */
static void merge_equal_words(struct genkill *sets)
{
    struct word_effect *items = sets->effects.items, *kept = items + sets->first_of_run;
    sets->effect_of_word[kept->word] = 0;
    for (const struct word_effect *next = kept + 1; next < items + sets->effects.count; next++) {
        sets->effect_of_word[next->word] = 0;
        if (next->word == kept->last_word + 1 && next->gen == kept->gen && next->kill == kept->kill)
            kept->last_word++;
        else
            *++kept = *next;
    }
    sets->effects.count = (uint32_t)(kept + 1 - items);
}

static struct effect_run end_run(struct genkill *sets, bool is_closed)
{
    uint32_t first = sets->first_of_run;
    if (sets->effects.count - first > MOST_UNMERGED)
        merge_equal_words(sets);
    sets->first_of_run = sets->effects.count;
    return (struct effect_run){first, sets->effects.count - first, is_closed};
}

static void compose(struct genkill *sets, void *analysis, uint32_t block)
{
    const struct ir_function *function = sets->function;
    sets->problem->describe(analysis, block, sets);
    sets->runs[block] = end_run(sets, false);
    if (!sets->edge_runs)
        return;
    IR_EACH_SUCCESSOR (edge, function, block)
        sets->edge_runs[edge - function->edges] =
            end_run(sets, !sets->problem->describe_edge(analysis, edge, sets));
}

struct genkill *genkill_solve(struct arena *arena, const struct ir_function *function,
                              const struct genkill_problem *problem, void *analysis,
                              uint32_t bit_count)
{
    struct genkill *sets = ARENA_RAW(arena, struct genkill, 1);
    *sets = (struct genkill){
        .problem = problem,
        .function = function,
        .arena = arena,
        .bit_count = bit_count,
        .words = bits_words(bit_count),
        .runs = ARENA_NEW(arena, struct effect_run, function->block_count),
        .effect_of_word = ARENA_NEW(arena, uint32_t, bits_words(bit_count)),
    };
    if (problem->describe_edge)
        sets->edge_runs = ARENA_NEW(arena, struct effect_run, function->edge_count);
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        compose(sets, analysis, function->order[rank]);
    bool must = problem->confluence == MUST;
    struct problem general = {
        .direction = problem->direction,
        .start = must && problem->direction == BACKWARD ? start_backward_must : NULL,
        .transfer = transfer,
        .cross = problem->describe_edge ? cross : NULL,
        .join = must ? intersect : unite,
    };
    sets->solution = solve(arena, function, &general, sets, sets->words * sizeof(uint64_t));
    return sets;
}
