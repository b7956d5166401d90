/*
 * The search cannot see the contradiction that the solver has found, so it would bring the same
 * path again. Another path must avoid one of the branches in that contradiction; each is tried.
 */
#include "finding/explanation/solved_proof.h"

enum {
    MOST_DETOURS = 8
};

static struct solved_proof seek(struct path_engine *engine, struct path_query *query,
                                unsigned *detours)
{
    struct solved_proof solved = {.proof = prove(engine, query)};
    if (!solved.proof.trace.steps.count)
        return query->avoided_edges.count ? (struct solved_proof){0} : solved;
    solved.solution =
        solve_trace(&engine->context->scratch, &solved.proof.trace, &engine->function_budget);
    if (solved.solution.status != UNSOLVABLE)
        return solved;
    struct formula *formula = &solved.solution.formula;
    for (uint32_t nth = 0; nth < formula->requirements.count; nth++) {
        const struct step *branch = formula->requirements.items[nth].cause;
        if (!branch || branch->is_forced ||
            !formula_blames(formula, &formula->requirements.items[nth]))
            continue;
        if (++*detours > MOST_DETOURS || engine->function_budget < 0)
            break;
        *ARRAY_PUSH(&engine->context->scratch, query->avoided_edges) = branch->edge;
        struct solved_proof other = seek(engine, query, detours);
        query->avoided_edges.count--;
        if (other.proof.goal)
            return other;
    }
    return (struct solved_proof){0};
}

/* Whether the path leaves out code that a rehearsal would run. */
static bool is_sketchy(const struct solved_proof *solved)
{
    ARRAY_EACH (term, solved->solution.formula.terms)
        if (term->value->provenance.origins & (ORIGIN_LOOP | ORIGIN_COUNTER))
            return true;
    return solved->solution.status != SOLVABLE || trace_skips_body(&solved->proof.trace);
}

struct solved_proof prove_and_solve(struct path_engine *engine, const struct path_query *query)
{
    struct path_query narrowed = *query;
    uint64_t *refuted = bits_new(&engine->context->scratch, query->goals.count);
    for (unsigned detours = 0; detours <= MOST_DETOURS; detours++) {
        struct solved_proof solved = seek(engine, &narrowed, &detours);
        const struct proof *proof = &solved.proof;
        if (!proof->trace.steps.count)
            return narrowed.refuted_goals ? (struct solved_proof){0} : solved;
        if (is_sketchy(&solved))
            solved.rehearsal = rehearse(engine, query, proof->goal, &proof->trace);
        if (solved.rehearsal.solution.status != UNSOLVABLE)
            return solved;
        bits_set(refuted, (uint32_t)(proof->goal - query->goals.items));
        narrowed.refuted_goals = refuted;
    }
    return (struct solved_proof){0};
}
