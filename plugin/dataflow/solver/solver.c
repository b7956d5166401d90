/*
 * The worklist is a bit vector over positions in reverse postorder (postorder going backward),
 * swept from front to back. A bit-vector problem on a reducible graph then settles within d + 2
 * sweeps: Kam and Ullman, "Global data flow analysis and iterative algorithms".
 */
#include "dataflow/solver/solver.h"

#include "support/bits.h"

struct solver {
    const struct ir_function *function;
    const struct problem *problem;
    void *analysis;
    struct solution solution;
    uint64_t *pending;
    void *after, *on_edge;
};

static void *fact_of(const struct solver *solver, uint32_t block)
{
    return solver->solution.facts + block * solver->solution.fact_size;
}

/* Maps a rank to a position in the worklist, and back. */
static uint32_t oriented(const struct solver *solver, uint32_t rank)
{
    return solver->problem->direction == FORWARD ? rank : solver->function->order_count - 1 - rank;
}

static void schedule(struct solver *solver, uint32_t block)
{
    bits_set(solver->pending, oriented(solver, solver->function->blocks[block].rank));
}

static void seed(struct solver *solver, uint32_t block)
{
    void *fact = memset(fact_of(solver, block), 0, solver->solution.fact_size);
    if (solver->problem->start)
        solver->problem->start(solver->analysis, block, fact);
    bits_set(solver->solution.reached, block);
    schedule(solver, block);
}

static inline void propagate(struct solver *solver, const struct ir_edge *edge, uint32_t target)
{
    const struct problem *problem = solver->problem;
    void *fact = solver->after;
    if (problem->cross) {
        if (problem->direction == BACKWARD ||
            solver->function->blocks[edge->from].successor_count > 1)
            fact = memcpy(solver->on_edge, fact, solver->solution.fact_size);
        if (!problem->cross(solver->analysis, edge, fact))
            return;
    }
    if (bits_add(solver->solution.reached, target))
        memcpy(fact_of(solver, target), fact, solver->solution.fact_size);
    else if (!problem->join(solver->analysis, edge, fact_of(solver, target), fact))
        return;
    schedule(solver, target);
}

static void visit(struct solver *solver, uint32_t block)
{
    const struct ir_function *function = solver->function;
    memcpy(solver->after, fact_of(solver, block), solver->solution.fact_size);
    solver->problem->transfer(solver->analysis, block, solver->after);
    solver->solution.work.visits++;
    if (solver->problem->direction == FORWARD) {
        IR_EACH_SUCCESSOR (edge, function, block)
            propagate(solver, edge, edge->to);
        return;
    }
    for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++) {
        const struct ir_edge *edge = ir_predecessor(function, block, nth);
        if (function->blocks[edge->from].rank != IR_NONE)
            propagate(solver, edge, edge->from);
    }
}

struct solution solve(struct arena *arena, const struct ir_function *function,
                      const struct problem *problem, void *analysis, size_t fact_size)
{
    uint32_t count = function->order_count;
    struct solver solver = {
        .function = function,
        .problem = problem,
        .analysis = analysis,
        .solution = {.facts = arena_take(arena, fact_size * function->block_count),
                     .fact_size = fact_size,
                     .reached = bits_new(arena, function->block_count)},
        .pending = bits_new(arena, count),
        .after = arena_take(arena, fact_size),
        .on_edge = arena_take(arena, fact_size),
    };
    for (uint32_t rank = 0; rank < (problem->direction == FORWARD ? 1 : count); rank++)
        seed(&solver, function->order[rank]);
    while (bits_next(solver.pending, count, 0) < count) {
        solver.solution.work.passes++;
        BITS_EACH (position, solver.pending, count) {
            bits_clear(solver.pending, position);
            visit(&solver, function->order[oriented(&solver, position)]);
        }
    }
    return solver.solution;
}
