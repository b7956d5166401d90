#include "symbolic/search/search.h"

#include "symbolic/machine/calls.h"
#include "symbolic/machine/execute.h"

struct player {
    struct machine machine;
    const struct route *route;
    uint32_t next_move;
    uint32_t block;
    const struct ir_instr *resume;
};

enum progress {
    GOES_ON,
    FAILS,
    FAULTS,
};

static const struct move *upcoming(const struct player *player)
{
    const struct route *route = player->route;
    return player->next_move < route->moves.count ? &route->moves.items[player->next_move] : NULL;
}

static void jump(struct player *player, uint32_t block, const struct ir_instr *resume)
{
    player->block = block;
    player->resume = resume;
}

/* Whether the facts had already ruled out the other ways. */
static bool is_forced(struct machine *machine, struct test test, const struct ir_edge *edge)
{
    if (!test.a)
        return false;
    if (test.instr->op == IR_SWITCH)
        return scalar_is_exact(test.a->type) &&
               range_is_single(facts_range(&machine->facts, test.a));
    return !(facts_compare(&machine->facts, test.a, test.b) & ~ir_edge_relation(test.instr, edge));
}

/* Leaves the facts as they were if the edge contradicts them. */
static bool assume_edge(struct machine *machine, struct test test, const struct ir_edge *edge)
{
    if (!test.a)
        return true;
    struct facts_backup backup = facts_back_up(&machine->facts);
    if (execute_edge(machine, test, edge))
        return true;
    facts_roll_back(&machine->facts, &backup);
    machine->trace->is_feasible = false;
    return false;
}

static enum progress take_edge(struct player *player)
{
    struct machine *machine = &player->machine;
    const struct ir_function *function = machine->frame->function;
    const struct move *move = upcoming(player);
    struct step *step =
        machine_step(machine, STEP_EDGE, ir_last_instr(function, player->block), player->block);
    if (!move || !move->edge)
        return FAILS;
    struct test test = execute_test(machine, player->block);
    step->edge = move->edge;
    step->a = test.a;
    step->b = test.b;
    step->is_forced = is_forced(machine, test, move->edge);
    step->is_impossible = !assume_edge(machine, test, move->edge);
    if (move->edge->kind == EDGE_THROW)
        execute_throw(machine, player->block);
    player->next_move++;
    if (ir_is_back_edge(function, move->edge))
        widen(machine, move->edge->to);
    jump(player, move->edge->to, NULL);
    if (move->edge->to == IR_EXIT && machine->frame->depth) {
        jump(player, machine->frame->call_block, frame_resumes_at(machine->frame));
        execute_leave(machine, move->edge->from);
    }
    return GOES_ON;
}

static enum progress run_block(struct player *player)
{
    struct machine *machine = &player->machine;
    const struct path_query *query = machine->query;
    const struct ir_function *function = machine->frame->function;
    const struct ir_block *block = &function->blocks[player->block];
    const struct ir_instr *end = function->instrs + block->first_instr + block->instr_count;
    const struct move *move = upcoming(player);
    machine->block = player->block;
    for (const struct ir_instr *instr = player->resume ? player->resume : end - block->instr_count;
         instr < end; instr++) {
        if (!move && instr == player->route->fault) {
            machine_step(machine, STEP_FAULT, instr, player->block);
            return query->examine(query->check, machine, player->route->goal, instr) == GOAL_FAULTS
                       ? FAULTS
                       : FAILS;
        }
        struct call_way way = {.outcome = IR_NONE};
        if (move && move->call == instr) {
            way = move->way;
            player->next_move++;
            move = upcoming(player);
        }
        if (way.body && way.goal) {
            machine_step(machine, STEP_EXAMINE, instr, player->block);
            if (query->examine(query->check, machine, way.goal, instr) != GOAL_IN_CALLEE)
                return FAILS;
        }
        if (way.body) {
            jump(player, IR_ENTRY, NULL);
            return execute_enter(machine, instr, way) ? GOES_ON : FAILS;
        }
        if (instr->op >= IR_BRANCH)
            break;
        machine_step(machine, STEP_INSTR, instr, player->block);
        if (way.outcome == IR_NONE ? execute_instr(machine, instr)
                                   : execute_call(machine, instr, 1U << way.outcome))
            continue;
        if (instr->op != IR_CALL || !move || !move->edge || move->edge->kind != EDGE_THROW)
            return FAILS;
        break;
    }
    return take_edge(player);
}

void replay(struct search *search, const struct route *route, struct trace *trace)
{
    struct player player = {.machine =
                                search_machine(search, &search->engine->context->scratch, trace),
                            .route = route,
                            .block = IR_ENTRY};
    trace->is_feasible = true;
    machine_start(&player.machine);
    enum progress progress = GOES_ON;
    while (progress == GOES_ON && search->budget >= 0) {
        uint32_t before = trace->steps.count;
        progress = run_block(&player);
        uint32_t held = player.machine.cells.count + player.machine.facts.list.count;
        search_spend(search, (trace->steps.count - before) * (2 + held / 16));
    }
    machine_clear(&player.machine);
    trace->facts = player.machine.facts.list.items;
    trace->fact_count = player.machine.facts.list.count;
    trace->is_feasible &= progress == FAULTS;
    if (progress == FAILS)
        machine_last_step(&player.machine)->is_impossible = true;
}
