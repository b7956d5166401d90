#include "symbolic/search/solution.h"

#include "symbolic/machine/execute.h"

enum {
    WORK_PER_SOLUTION = 1500000,
    WORK_PER_STEP = 64, /* of a search, whose budget for the function pays for both */
};

static bool require_branch(struct formula *formula, const struct step *step)
{
    struct fact fact = {.a = step->a, .b = step->b};
    if (!step->a || step->edge->kind > EDGE_DEFAULT)
        return false;
    if (step->instr->op == IR_BRANCH)
        fact.relation = ir_edge_relation(step->instr, step->edge);
    else if (scalar_is_exact(step->a->type) && step->a->type.bits == step->instr->a.type.bits)
        fact.range = range_along(formula->arena, step->frame->function, step->edge);
    else
        return false;
    return formula_require(formula, fact, step);
}

static struct path_solution solve_conditions(struct arena *arena, const struct trace *trace,
                                             int64_t *steps, bool wants_reported_values)
{
    struct path_solution solution = {.formula.arena = arena};
    ARRAY_EACH (step, trace->steps)
        if (step_is_choice(step) && step->edge->kind != EDGE_ALWAYS)
            solution.is_partial |= !require_branch(&solution.formula, step);
    /* These also have what calls, accesses and loops have shown. */
    for (uint32_t nth = 0; nth < trace->fact_count; nth++)
        solution.is_partial |= !formula_require(&solution.formula, trace->facts[nth], NULL);
    if (trace->fault.a)
        formula_require(&solution.formula, trace->fault, NULL);
    ARRAY_EACH (fact, trace->reported_values)
        if (wants_reported_values)
            formula_require(&solution.formula, *fact, NULL);
    int64_t budget = WORK_PER_SOLUTION;
    solution.status = formula_solve(&solution.formula, &budget);
    *steps -= (WORK_PER_SOLUTION - budget) / WORK_PER_STEP;
    return solution;
}

struct path_solution solve_trace(struct arena *arena, const struct trace *trace, int64_t *steps)
{
    struct path_solution solution = solve_conditions(arena, trace, steps, true);
    if (solution.status != UNSOLVABLE || !trace->reported_values.count)
        return solution;
    /* Another bad value is a fault too, but no example of the one that the message names. */
    solution = solve_conditions(arena, trace, steps, false);
    if (solution.status == SOLVABLE)
        solution.status = SOLVER_GAVE_UP;
    return solution;
}
