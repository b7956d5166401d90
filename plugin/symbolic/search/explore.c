/*
 * Paths with fewer choices come first, so the one found is short, and does not depend on the
 * empty blocks that differ between optimization levels. A state is run once at each join.
 */
#include "symbolic/search/search.h"

#include "symbolic/machine/calls.h"
#include "symbolic/machine/execute.h"
#include "symbolic/search/snapshot.h"

enum {
    STEPS_PER_NODE = 4
};

struct node {
    const struct node *parent;
    struct node *next; /* in the queue */
    const struct snapshot *state;
    struct move move;              /* neither, on return from a callee */
    const struct ir_instr *resume; /* null at the start of the block */
    uint32_t block;
};

struct explorer {
    struct search *search;
    struct machine machine;
    const struct snapshot *loaded; /* what the machine holds, unless it is dirty */
    uint32_t loaded_revision;
    struct node *first, *last;
    struct table visited;
    struct table goal_numbers;                           /* by instruction number, from 1 */
    uint64_t *has_goal, *leads_to_goal, *leads_to_birth; /* by block */
    struct route *route;
};

static void mark_region(struct explorer *explorer)
{
    struct search *search = explorer->search;
    const struct path_query *query = search->query;
    const struct ir_function *function = query->function;
    struct arena *arena = explorer->machine.arena;
    explorer->has_goal = bits_new(arena, function->block_count);
    for (uint32_t nth = search->goal_limit; nth-- > 0;) {
        const struct goal *goal = &query->goals.items[nth];
        if ((search->only_certain_goals && !goal->is_certain) ||
            (query->refuted_goals && !search->only_checks && bits_test(query->refuted_goals, nth)))
            continue;
        bits_set(explorer->has_goal, goal->block);
        *table_slot(arena, &explorer->goal_numbers, ir_instr_number(function, goal->instr)) =
            nth + 1;
    }
    explorer->leads_to_goal =
        arena_copy(arena, explorer->has_goal, bits_words(function->block_count) * sizeof(uint64_t));
    graph_add_ancestors(arena, function, explorer->leads_to_goal);
    if (query->birth_blocks) {
        explorer->leads_to_birth = arena_copy(arena, query->birth_blocks,
                                              bits_words(function->block_count) * sizeof(uint64_t));
        graph_add_ancestors(arena, function, explorer->leads_to_birth);
    }
    search_spend(search, function->block_count);
}

static const struct goal *goal_at(const struct explorer *explorer, const struct ir_instr *instr)
{
    const struct path_query *query = explorer->search->query;
    uint32_t number = table_find(&explorer->goal_numbers, ir_instr_number(query->function, instr));
    return number ? &query->goals.items[number - 1] : NULL;
}

static const struct snapshot *current_state(struct explorer *explorer)
{
    struct machine *machine = &explorer->machine;
    bool is_loaded = !machine->is_dirty && machine->facts.revision == explorer->loaded_revision;
    return is_loaded ? explorer->loaded : snapshot_take(machine);
}

static void load_state(struct explorer *explorer, const struct snapshot *state)
{
    struct machine *machine = &explorer->machine;
    if (machine->is_dirty || machine->facts.revision != explorer->loaded_revision ||
        explorer->loaded != state)
        snapshot_restore(machine, state);
    machine->pool.symbols_in_use = state->symbols;
    explorer->loaded = state;
    explorer->loaded_revision = machine->facts.revision;
}

static void enqueue(struct explorer *explorer, struct node node, bool is_choice)
{
    struct node *queued = ARENA_RAW(explorer->machine.arena, struct node, 1);
    *queued = node;
    if (!explorer->first) {
        explorer->first = explorer->last = queued;
    } else if (is_choice) {
        explorer->last = explorer->last->next = queued;
    } else {
        queued->next = explorer->first;
        explorer->first = queued;
    }
}

static bool is_allowed(const struct explorer *explorer, const struct ir_edge *edge)
{
    if (!explorer->machine.frame->depth && !bits_test(explorer->leads_to_goal, edge->to))
        return false;
    ARRAY_EACH (banned, explorer->search->banned_edges)
        if (*banned == edge)
            return false;
    ARRAY_EACH (avoided, explorer->search->query->avoided_edges)
        if (*avoided == edge && !explorer->search->only_checks)
            return false;
    return true;
}

static void follow(struct explorer *explorer, const struct node *from, const struct ir_edge *edge,
                   const struct snapshot *state)
{
    const struct ir_function *function = state->frame->function;
    if (explorer->leads_to_birth && !state->has_undefined && !state->frame->depth &&
        !bits_test(explorer->leads_to_birth, edge->to))
        return;
    enqueue(explorer,
            (struct node){.parent = from, .state = state, .move.edge = edge, .block = edge->to},
            function->blocks[edge->from].successor_count > 1);
}

/* Null if throwing changes nothing that is known. Leaves the machine as it was. */
static const struct snapshot *state_after_throw(struct explorer *explorer, uint32_t block)
{
    struct machine *machine = &explorer->machine;
    const struct ir_function *function = machine->frame->function;
    if (!(function->flags & FUNCTION_CATCHES) || !machine->cells.count)
        return NULL;
    IR_EACH_SUCCESSOR (edge, function, block) {
        if (edge->kind != EDGE_THROW || !is_allowed(explorer, edge))
            continue;
        const struct snapshot *returned = current_state(explorer);
        execute_throw(machine, block);
        drop_dead_registers(machine, block);
        const struct snapshot *thrown = current_state(explorer);
        load_state(explorer, returned);
        return thrown;
    }
    return NULL;
}

static void leave_block(struct explorer *explorer, const struct node *node, bool completes)
{
    struct machine *machine = &explorer->machine;
    const struct ir_function *function = machine->frame->function;
    const struct snapshot *thrown = state_after_throw(explorer, node->block);
    struct test test = completes ? execute_test(machine, node->block) : (struct test){0};
    const struct ir_instr *last = ir_last_instr(function, node->block);
    if (machine->bound.count && !(last && last->op == IR_RETURN))
        drop_dead_registers(machine, node->block);
    const struct snapshot *plain = test.a ? NULL : current_state(explorer);
    struct facts_backup backup = test.a ? facts_back_up(&machine->facts) : (struct facts_backup){0};
    IR_EACH_SUCCESSOR (edge, function, node->block) {
        if (!is_allowed(explorer, edge) || (!completes && edge->kind != EDGE_THROW))
            continue;
        if (plain) {
            follow(explorer, node, edge, thrown && edge->kind == EDGE_THROW ? thrown : plain);
            continue;
        }
        search_spend(explorer->search, STEPS_PER_NODE + backup.count);
        if (execute_edge(machine, test, edge))
            follow(explorer, node, edge, current_state(explorer));
        facts_roll_back(&machine->facts, &backup);
    }
}

static void record_route(struct explorer *explorer, const struct node *node,
                         const struct goal *goal, const struct ir_instr *fault)
{
    struct route *route = explorer->route;
    *route = (struct route){.goal = goal, .fault = fault};
    for (; node; node = node->parent)
        if (node->move.edge || node->move.call)
            *ARRAY_PUSH(&explorer->search->engine->context->scratch, route->moves) = node->move;
    for (uint32_t front = 0, back = route->moves.count; front + 1 < back; front++, back--) {
        struct move move = route->moves.items[front];
        route->moves.items[front] = route->moves.items[back - 1];
        route->moves.items[back - 1] = move;
    }
}

static bool is_first_visit(struct explorer *explorer, const struct node *node)
{
    struct machine *machine = &explorer->machine;
    const struct ir_function *function = node->state->frame->function;
    bool is_loop = node->move.edge && ir_is_back_edge(function, node->move.edge);
    const struct snapshot *state = node->state;
    if (is_loop) {
        load_state(explorer, state);
        widen(machine, node->block);
        state = current_state(explorer);
    }
    if (node->block != IR_EXIT &&
        (node->resume || function->blocks[node->block].predecessor_count > 1)) {
        uint64_t place =
            node->resume ? (uint64_t)ir_instr_number(function, node->resume) << 32 : node->block;
        place +=
            node->move.call ? 1 + 2 * node->move.way.outcome + (node->move.way.goal != NULL) : 0;
        uint32_t *seen =
            table_slot(machine->arena, &explorer->visited, hash_mix(state->hash, place));
        if (*seen)
            return false;
        *seen = 1;
    }
    load_state(explorer, state);
    return true;
}

static void return_to_caller(struct explorer *explorer, const struct node *node)
{
    const struct frame *callee = explorer->machine.frame;
    execute_leave(&explorer->machine, node->move.edge->from);
    enqueue(explorer,
            (struct node){.parent = node,
                          .state = current_state(explorer),
                          .resume = frame_resumes_at(callee),
                          .block = callee->call_block},
            false);
}

static bool is_banned(const struct explorer *explorer, const struct ir_instr *call,
                      uint32_t outcome)
{
    ARRAY_EACH (banned, explorer->search->banned_outcomes)
        if (banned->call == call &&
            banned->outcome == &machine_summary(&explorer->machine, call)->outcomes.items[outcome])
            return true;
    return false;
}

/* Says whether the call has ways of its own, which are then queued. */
static bool opens_call(struct explorer *explorer, const struct node *node,
                       const struct ir_instr *call, const struct goal *goal)
{
    struct call_way ways[MOST_OUTCOMES];
    uint32_t count = find_call_ways(&explorer->machine, call, goal, ways);
    const struct snapshot *state = count ? current_state(explorer) : NULL;
    for (uint32_t nth = 0; nth < count; nth++)
        if (ways[nth].body || !is_banned(explorer, call, ways[nth].outcome))
            enqueue(explorer,
                    (struct node){.parent = node,
                                  .state = state,
                                  .move = {NULL, call, ways[nth]},
                                  .resume = call,
                                  .block = node->block},
                    count > 1);
    return count != 0;
}

static void enter_callee(struct explorer *explorer, const struct node *node)
{
    if (execute_enter(&explorer->machine, node->move.call, node->move.way))
        enqueue(explorer,
                (struct node){.parent = node, .state = current_state(explorer), .block = IR_ENTRY},
                false);
}

/* Says whether it reached a fault. */
static bool run_node(struct explorer *explorer, const struct node *node)
{
    struct machine *machine = &explorer->machine;
    const struct path_query *query = machine->query;
    const struct ir_function *function = machine->frame->function;
    const struct ir_block *block = &function->blocks[node->block];
    const struct ir_instr *instr =
        node->resume ? node->resume : function->instrs + block->first_instr;
    const struct ir_instr *end = function->instrs + block->first_instr + block->instr_count;
    bool has_goal = !machine->frame->depth && bits_test(explorer->has_goal, node->block);
    bool completes = true;
    machine->block = node->block;
    search_spend(explorer->search, STEPS_PER_NODE + machine->bound.count + machine->cells.count);
    if (node->move.way.body) {
        enter_callee(explorer, node);
        return false;
    }
    if (node->move.call)
        completes = execute_call(machine, instr++, 1U << node->move.way.outcome);
    for (; completes && instr < end; instr++) {
        const struct goal *goal = has_goal ? goal_at(explorer, instr) : machine->frame->goal;
        enum finding_at_goal found =
            goal ? query->examine(query->check, machine, goal, instr) : GOAL_CLEAN;
        search_spend(
            explorer->search,
            1 + (instr->op == IR_CALL ? machine_summary(machine, instr)->effects.count / 2 : 0));
        if (found == GOAL_FAULTS) {
            record_route(explorer, node, goal, instr);
            return true;
        }
        if (instr->op == IR_CALL &&
            opens_call(explorer, node, instr, found == GOAL_IN_CALLEE ? goal : NULL))
            return false;
        completes = execute_instr(machine, instr);
        if (!completes && instr->op != IR_CALL)
            return false;
    }
    if (node->block == IR_EXIT && machine->frame->depth)
        return_to_caller(explorer, node);
    else
        leave_block(explorer, node, completes);
    return false;
}

bool explore(struct search *search, struct route *route)
{
    struct arena *arena = &search->engine->exploration;
    struct explorer explorer = {
        .search = search, .machine = search_machine(search, arena, NULL), .route = route};
    machine_start(&explorer.machine);
    mark_region(&explorer);
    if (bits_test(explorer.leads_to_goal, IR_ENTRY))
        enqueue(&explorer,
                (struct node){.state = snapshot_take(&explorer.machine), .block = IR_ENTRY}, false);
    bool found = false;
    while (!found && explorer.first && search->budget >= 0) {
        const struct node *node = explorer.first;
        explorer.first = node->next;
        found = is_first_visit(&explorer, node) && run_node(&explorer, node);
    }
    machine_clear(&explorer.machine);
    arena_rewind(arena, (struct arena_mark){0});
    return found;
}
