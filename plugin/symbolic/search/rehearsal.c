/*
 * A search passes over callees and widens loops, so the values for its path may not take it:
 *
 *     if (same(a, 0))     the search has `same` give 1, and leaves `a` open
 *         use(unset);
 *
 * Here nothing is merged or widened. Each run starts at the entry, and decides wherever the facts
 * leave more than one way. The decisions form a tree, in which a run that misses the fault closes
 * its leaf. The next run picks among open ways at random, since the decision to blame is as likely
 * to be an early one as the last.
 */
#include "symbolic/search/rehearsal.h"

#include "symbolic/machine/calls.h"
#include "symbolic/machine/execute.h"
#include "symbolic/search/search.h"

enum {
    STEPS_PER_REHEARSAL = 400000,
    STEPS_PER_RUN = 150000,
    STEPS_TO_START = 200,
    FAITHFUL_RUNS = 4,   /* never leave the guide of their own accord */
    ODDS_OF_STRAYING = 6 /* later ones do, at one decision in so many */
};

struct director {
    struct search search;
    const struct goal *goal;
    ARRAY(const struct step *) guide; /* its branches, and its calls that have a settled outcome */
    uint64_t *leads_to_goal;          /* by block */
    struct table closed;              /* a set of nodes of the tree */
    uint32_t attempt;
    bool has_gaps; /* some run was cut short, so a closed tree proves nothing */
};

struct decision {
    uint64_t node;
    bool was_last_open;
};

struct run {
    struct director *director;
    struct machine machine;
    ARRAY(struct decision) decisions;
    uint64_t *is_followed; /* by step of the guide */
    const struct ir_instr *resume;
    int64_t budget;
};

enum progress {
    GOES_ON,
    MISSES,
    FAULTS,
    MEETS_UNKNOWN_CODE, /* on whose result the way depends, so that no run can be exact */
};

static uint64_t node_after(const struct run *run, uint32_t way)
{
    uint32_t count = run->decisions.count;
    return hash_mix(count ? run->decisions.items[count - 1].node : 1, way + 1);
}

/* Yields one of `count` ways. `guided` may be IR_NONE. */
static uint32_t decide(struct run *run, uint32_t count, uint32_t guided)
{
    const struct director *director = run->director;
    if (count == 1)
        return 0;
    uint64_t dice = hash_mix(node_after(run, count), director->attempt) >> 16;
    bool strays = director->attempt >= FAITHFUL_RUNS && (dice >> 16) % ODDS_OF_STRAYING == 0;
    uint32_t first = guided == IR_NONE || strays ? (uint32_t)(dice % count) : guided;
    uint32_t chosen = first, open = 0;
    for (uint32_t nth = 0; nth < count; nth++) {
        uint32_t way = (first + nth) % count;
        if (!table_find(&director->closed, node_after(run, way)) && !open++)
            chosen = way;
    }
    struct decision decision = {node_after(run, chosen), open == 1};
    *ARRAY_PUSH(run->machine.arena, run->decisions) = decision;
    return chosen;
}

/* Says whether the tree still has an open leaf. */
static bool close_leaf(const struct run *run)
{
    struct director *director = run->director;
    for (uint32_t nth = run->decisions.count; nth-- > 0;) {
        const struct decision *decision = &run->decisions.items[nth];
        *table_slot(director->search.tracking.arena, &director->closed, decision->node) = 1;
        if (!decision->was_last_open)
            return true;
    }
    return false;
}

/* What the guide does at its next visit to an instruction, or null. */
static const struct step *guiding_step(struct run *run, const struct ir_instr *instr)
{
    run->budget -= run->director->guide.count / 32;
    for (uint32_t nth = 0; nth < run->director->guide.count; nth++) {
        const struct step *step = run->director->guide.items[nth];
        if (step->instr == instr && step->frame->hash == run->machine.frame->hash &&
            bits_add(run->is_followed, nth))
            return step;
    }
    return NULL;
}

static bool can_take(struct run *run, struct test test, const struct ir_edge *edge)
{
    struct machine *machine = &run->machine;
    if (!machine->frame->depth && !bits_test(run->director->leads_to_goal, edge->to))
        return false;
    if (!test.a)
        return true;
    struct facts_backup backup = facts_back_up(&machine->facts);
    bool is_possible = execute_edge(machine, test, edge);
    facts_roll_back(&machine->facts, &backup);
    run->budget -= backup.count / 4;
    return is_possible;
}

static bool tests_unknown_result(struct test test)
{
    return test.a &&
           ((test.a->provenance.origins | (test.b ? test.b->provenance.origins : 0)) & ORIGIN_CALL);
}

static enum progress take_edge(struct run *run)
{
    struct machine *machine = &run->machine;
    const struct ir_function *function = machine->frame->function;
    uint32_t block = machine->block, count = 0, guided = IR_NONE;
    struct step *step = machine_step(machine, STEP_EDGE, ir_last_instr(function, block), block);
    struct test test = execute_test(machine, block);
    const struct step *guide = test.a ? guiding_step(run, test.instr) : NULL;
    const struct ir_edge **edges =
        ARENA_RAW(machine->arena, const struct ir_edge *, function->blocks[block].successor_count);
    IR_EACH_SUCCESSOR (edge, function, block) {
        run->director->has_gaps |= edge->kind > EDGE_DEFAULT;
        if (edge->kind > EDGE_DEFAULT || !can_take(run, test, edge))
            continue;
        guided = guide && guide->edge == edge ? count : guided;
        edges[count++] = edge;
    }
    if (!count)
        return MISSES;
    if (tests_unknown_result(test))
        return MEETS_UNKNOWN_CODE;
    const struct ir_edge *edge = edges[decide(run, count, guided)];
    step->edge = edge;
    step->a = test.a;
    step->b = test.b;
    execute_edge(machine, test, edge);
    machine->block = edge->to;
    run->resume = NULL;
    if (edge->to == IR_EXIT && machine->frame->depth) {
        machine->block = machine->frame->call_block;
        run->resume = frame_resumes_at(machine->frame);
        execute_leave(machine, edge->from);
    }
    return GOES_ON;
}

/* A call with no body is taken outcome by outcome only if the guide does so. */
static struct call_way way_to_call(struct run *run, const struct ir_instr *call,
                                   const struct goal *goal)
{
    struct machine *machine = &run->machine;
    if (has_room_for(machine->frame, call->call->callee->body))
        return (struct call_way){call->call->callee->body, goal, 0};
    const struct step *guide = guiding_step(run, call);
    if (can_enter_call(machine->frame, call))
        open_call(machine->frame->tracked, call);
    struct call_way ways[MOST_OUTCOMES];
    uint32_t count = find_call_ways(machine, call, goal, ways), guided = IR_NONE;
    for (uint32_t nth = 0; guide && nth < count; nth++)
        if (guide->outcome == &machine_summary(machine, call)->outcomes.items[ways[nth].outcome])
            guided = nth;
    return count ? ways[decide(run, count, guided)] : (struct call_way){.outcome = IR_NONE};
}

/* The step stays in the trace only if the check sees something there. */
static enum finding_at_goal examine(struct run *run, const struct ir_instr *instr)
{
    struct machine *machine = &run->machine;
    const struct path_query *query = machine->query;
    const struct goal *goal = run->director->goal;
    if (machine->frame->depth ? !machine->frame->goal : instr != goal->instr)
        return GOAL_CLEAN;
    machine_step(machine, STEP_FAULT, instr, machine->block);
    enum finding_at_goal found = query->examine(query->check, machine, goal, instr);
    if (found != GOAL_FAULTS) {
        machine_last_step(machine)->kind = STEP_EXAMINE;
        machine->trace->fault = (struct fact){0};
        machine->trace->reported_values.count = 0;
    }
    return found;
}

static enum progress run_block(struct run *run)
{
    struct machine *machine = &run->machine;
    const struct ir_function *function = machine->frame->function;
    const struct ir_block *block = &function->blocks[machine->block];
    const struct ir_instr *end = function->instrs + block->first_instr + block->instr_count;
    run->director->has_gaps |= (function->flags & FUNCTION_CATCHES) != 0;
    for (const struct ir_instr *instr = run->resume ? run->resume : end - block->instr_count;
         instr < end; instr++) {
        enum finding_at_goal found = examine(run, instr);
        if (found == GOAL_FAULTS)
            return FAULTS;
        if (instr->op >= IR_BRANCH)
            break;
        struct call_way way = {.outcome = IR_NONE};
        if (instr->op == IR_CALL)
            way = way_to_call(run, instr, found == GOAL_IN_CALLEE ? run->director->goal : NULL);
        if (way.body) {
            bool enters = execute_enter(machine, instr, way);
            machine->block = IR_ENTRY;
            run->resume = NULL;
            return enters ? GOES_ON : MISSES;
        }
        run->director->has_gaps |= instr->op == IR_BARRIER;
        machine_step(machine, STEP_INSTR, instr, machine->block);
        if (way.outcome == IR_NONE ? !execute_instr(machine, instr)
                                   : !execute_call(machine, instr, 1U << way.outcome))
            return MISSES;
    }
    return take_edge(run);
}

static enum progress perform(struct run *run, struct director *director, struct arena *arena,
                             struct trace *trace)
{
    *trace = (struct trace){.is_feasible = true};
    *run = (struct run){.director = director,
                        .machine = search_machine(&director->search, arena, trace),
                        .is_followed = bits_new(arena, director->guide.count),
                        .budget = STEPS_PER_RUN};
    struct machine *machine = &run->machine;
    machine_start(machine);
    machine->block = IR_ENTRY;
    enum progress progress = GOES_ON;
    while (progress == GOES_ON && run->budget >= 0) {
        uint32_t before = trace->steps.count;
        progress = run_block(run);
        run->budget -= (int64_t)(trace->steps.count - before) *
                       (2 + (machine->cells.count + machine->facts.list.count) / 16);
    }
    machine_clear(machine);
    trace->facts = machine->facts.list.items;
    trace->fact_count = machine->facts.list.count;
    return progress;
}

/* Leaves `director->attempt` at the run that has the fault, if one has. */
static enum solvability try_runs(struct director *director)
{
    struct path_engine *engine = director->search.engine;
    int64_t floor = engine->rehearsal_budget - STEPS_PER_REHEARSAL;
    for (; engine->rehearsal_budget > (floor > 0 ? floor : 0); director->attempt++) {
        struct run run;
        struct trace trace;
        enum progress progress = perform(&run, director, &engine->exploration, &trace);
        int64_t steps = STEPS_TO_START + STEPS_PER_RUN - run.budget;
        engine->rehearsal_budget -= steps;
        engine->steps += (uint64_t)steps;
        enum solvability status =
            progress == FAULTS
                ? solve_trace(&engine->exploration, &trace, &engine->rehearsal_budget).status
                : UNSOLVABLE;
        director->has_gaps |= progress == GOES_ON || status == SOLVER_GAVE_UP;
        bool has_more = status != SOLVABLE && close_leaf(&run);
        arena_rewind(&engine->exploration, (struct arena_mark){0});
        if (status == SOLVABLE)
            return SOLVABLE;
        if (progress == MEETS_UNKNOWN_CODE)
            break;
        if (!has_more)
            return director->has_gaps ? SOLVER_GAVE_UP : UNSOLVABLE;
    }
    return SOLVER_GAVE_UP;
}

struct rehearsal rehearse(struct path_engine *engine, const struct path_query *query,
                          const struct goal *goal, const struct trace *guide)
{
    struct arena *arena = &engine->context->scratch;
    struct director director = {.search = {.engine = engine,
                                           .query = query,
                                           .tracking = tracking_new(engine->context),
                                           .mode = guide->mode,
                                           .only_checks = true},
                                .goal = goal,
                                .leads_to_goal = bits_new(arena, query->function->block_count)};
    if (query->track)
        query->track(query->check, &director.search.tracking);
    ARRAY_EACH (step, guide->steps) {
        if (step->outcome || step_is_choice(step))
            *ARRAY_PUSH(arena, director.guide) = step;
        if (step->outcome)
            open_call(tracking_of(&director.search.tracking, step->frame->function), step->instr);
    }
    bits_set(director.leads_to_goal, goal->block);
    graph_add_ancestors(arena, query->function, director.leads_to_goal);
    struct rehearsal rehearsal = {.solution.status = try_runs(&director)};
    if (rehearsal.solution.status != SOLVABLE)
        return rehearsal;
    /* Once more, into memory that lasts. */
    struct run run;
    if (perform(&run, &director, arena, &rehearsal.trace) == FAULTS)
        rehearsal.solution = solve_trace(arena, &rehearsal.trace, &engine->rehearsal_budget);
    else
        rehearsal.solution.status = SOLVER_GAVE_UP;
    return rehearsal;
}
