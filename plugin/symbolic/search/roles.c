/*
 * A branch is judged by what lies the other way, up to where that rejoins the path. In
 *
 *     if (ready) v = 1;   if (loud) puts("");   if (wanted) use(v);
 *
 * the other way of `ready` holds a repair, so it skips. That of `loud` just rejoins. That of
 * `wanted` reaches the exit without rejoining, so it guards. So does one that only gets to the
 * next iteration of a loop in whose present iteration the fault lies.
 */
#include "symbolic/search/roles.h"

struct detour {
    const struct ir_instr *repair_instr;
    enum repair repair;
    uint32_t rejoins_at, last_rejoins_at;
    bool escapes, reaches_goal, fills_elements;
};

struct walker {
    struct search *search;
    struct arena *arena;
    const struct ir_function *function;
    const struct loop_forest *loops;
    uint64_t *ahead;   /* the blocks that the path has yet to visit, in this call */
    uint32_t *arrival; /* by block in `ahead`: the step that next enters it */
    uint32_t *stack;
    uint32_t foreign_parameters; /* a bit for each that points to no object of the caller's */
};

static bool is_foreign(const struct walker *walker, const struct ir_operand *pointer)
{
    return pointer->kind == OPERAND_VAR && pointer->var < 32 &&
           (walker->foreign_parameters >> pointer->var & 1) &&
           !walker->function->vars[pointer->var].definition_count;
}

static bool stores_elsewhere(const struct walker *walker, const struct ir_instr *instr)
{
    if (instr->op != IR_CALL || !walker->foreign_parameters)
        return instr->op == IR_STORE && is_foreign(walker, &instr->a);
    for (uint32_t nth = 0; nth < instr->call->argument_count; nth++) {
        const struct ir_operand *argument = &instr->call->arguments[nth];
        if (argument->kind == OPERAND_VAR && argument->type.kind == SCALAR_POINTER &&
            !is_foreign(walker, argument))
            return false;
    }
    return true;
}

static void find_repair(const struct walker *walker, uint32_t block, struct detour *detour)
{
    const struct path_query *query = walker->search->query;
    IR_EACH_INSTR (instr, walker->function, block) {
        enum repair repair = query->repairs(query->check, walker->function, instr);
        if (repair == REPAIR_NONE || stores_elsewhere(walker, instr))
            continue;
        detour->fills_elements |= repair == REPAIR_SOME_ELEMENT;
        if (detour->repair == REPAIR_NONE || repair < detour->repair) {
            detour->repair = repair;
            detour->repair_instr = instr;
        }
    }
}

static bool abandons_iteration(const struct walker *walker, const struct ir_edge *taken,
                               const struct ir_edge *edge)
{
    return ir_is_back_edge(walker->function, edge) && !bits_test(walker->ahead, edge->to) &&
           loop_contains(walker->loops, edge->to, taken->to);
}

/* A repair counts only if control can come back from it to the path. */
static void find_repair_that_rejoins(const struct walker *walker, const struct ir_edge *taken,
                                     const uint64_t *region, struct detour *detour)
{
    const struct ir_function *function = walker->function;
    uint64_t *rejoins = bits_new(walker->arena, function->block_count);
    uint32_t depth = 0;
    BITS_EACH (block, region, function->block_count)
        IR_EACH_SUCCESSOR (edge, function, block) {
            if (!bits_test(walker->ahead, edge->to) && !abandons_iteration(walker, taken, edge))
                continue;
            if (bits_add(rejoins, block))
                walker->stack[depth++] = block;
            uint32_t arrival = walker->arrival[edge->to];
            if (arrival && (!detour->rejoins_at || arrival < detour->rejoins_at))
                detour->rejoins_at = arrival;
            if (arrival > detour->last_rejoins_at)
                detour->last_rejoins_at = arrival;
        }
    while (depth) {
        uint32_t block = walker->stack[--depth];
        for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++) {
            uint32_t from = ir_predecessor(function, block, nth)->from;
            if (bits_test(region, from) && bits_add(rejoins, from))
                walker->stack[depth++] = from;
        }
    }
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        if (bits_test(rejoins, function->order[rank]))
            find_repair(walker, function->order[rank], detour);
}

static struct detour walk_other_ways(const struct walker *walker, const struct ir_edge *taken)
{
    const struct ir_function *function = walker->function;
    struct arena_mark mark = arena_here(walker->arena);
    uint64_t *region = bits_new(walker->arena, function->block_count);
    struct detour detour = {0};
    uint32_t depth = 0, size = 0;
    walker->stack[depth++] = taken->from;
    while (depth) {
        uint32_t block = walker->stack[--depth];
        size += 1 + function->blocks[block].instr_count;
        detour.escapes |= !function->blocks[block].successor_count;
        IR_EACH_SUCCESSOR (edge, function, block) {
            /* Unwinding is no alternative that the reader needs to hear of. */
            bool is_other = edge->to != taken->from && edge->kind != EDGE_THROW &&
                            (block != taken->from || edge->to != taken->to);
            if (is_other && abandons_iteration(walker, taken, edge))
                detour.escapes = true;
            else if (is_other && !bits_test(walker->ahead, edge->to) && bits_add(region, edge->to))
                walker->stack[depth++] = edge->to;
        }
    }
    bool was_ahead = !bits_add(walker->ahead, taken->from);
    find_repair_that_rejoins(walker, taken, region, &detour);
    const struct path_query *query = walker->search->query;
    for (uint32_t nth = 0; function == query->function && nth < query->goals.count; nth++)
        detour.reaches_goal |= bits_test(region, query->goals.items[nth].block) &&
                               function->blocks[query->goals.items[nth].block].rank >
                                   function->blocks[taken->from].rank;
    if (!was_ahead)
        bits_clear(walker->ahead, taken->from);
    arena_rewind(walker->arena, mark);
    search_spend(walker->search, size / 4 + function->block_count / 8);
    return detour;
}

/* In a callee, a forced branch may pass on a choice that a further callee made. */
static bool is_open_choice(struct arena *arena, const struct trace *trace, uint32_t branch)
{
    const struct step *step = &trace->steps.items[branch];
    return !step->is_forced ||
           (step->frame->depth &&
            (branch_provenance(arena, trace, branch).origins & (ORIGIN_MEMORY | ORIGIN_CALL)));
}

static uint32_t foreign_parameters(const struct step *step)
{
    uint32_t depth = step->frame->depth, foreign = 0;
    while (depth && step->frame->depth >= depth)
        step--;
    for (; depth && step->kind == STEP_ARGUMENT; step--)
        if (step->argument < 32 && step->result && step->result->kind != VALUE_ADDRESS)
            foreign |= 1U << step->argument;
    return foreign;
}

/* Judges the branches of one call, from step `last` back to step `first` or the call's start. */
static void judge_call(struct search *search, struct trace *trace, uint32_t first, uint32_t last,
                       bool seeks_choice)
{
    const struct frame *frame = trace->steps.items[last].frame;
    struct arena *arena = &search->engine->context->scratch;
    struct walker walker = {search,
                            arena,
                            frame->function,
                            engine_loops(search->engine, frame->function),
                            bits_new(arena, frame->function->block_count),
                            ARENA_NEW(arena, uint32_t, frame->function->block_count),
                            ARENA_RAW(arena, uint32_t, frame->function->block_count + 1),
                            foreign_parameters(&trace->steps.items[last])};
    bits_set(walker.ahead, trace->steps.items[last].block);
    for (uint32_t nth = last + 1; nth-- > first && search->budget >= 0;) {
        struct step *step = &trace->steps.items[nth];
        if (step->frame->depth < frame->depth)
            break;
        if (step->frame != frame || step->kind != STEP_EDGE || !step->edge)
            continue;
        bits_set(walker.ahead, step->edge->to);
        walker.arrival[step->edge->to] = nth;
        if (!step_is_choice(step))
            continue;
        struct detour detour = walk_other_ways(&walker, step->edge);
        if (seeks_choice) {
            step->role =
                detour.escapes && is_open_choice(arena, trace, nth) ? ROLE_CHOOSES : ROLE_NONE;
            if (step->role)
                return;
        } else if (detour.repair) {
            step->role = ROLE_SKIPS;
            /* Widening has jumped over the iterations that fill the later elements. */
            bool is_widened =
                step->a && (step->a->provenance.origins & (ORIGIN_LOOP | ORIGIN_COUNTER));
            step->repair = (uint8_t)(is_widened && detour.fills_elements ? REPAIR_SOME_ELEMENT
                                                                         : detour.repair);
            step->skipped = detour.repair_instr;
            step->rejoins_at = detour.rejoins_at;
            step->last_rejoins_at = detour.last_rejoins_at;
        } else if (detour.escapes) {
            step->role = ROLE_GUARDS;
            step->other_way_faults = detour.reaches_goal || (step->is_forced && detour.rejoins_at);
        }
    }
}

static bool assigns_literal(const struct step *step)
{
    const struct ir_instr *instr = step->instr;
    if (!instr)
        return false;
    if (step->kind == STEP_ARGUMENT)
        return instr->call->arguments[step->argument].kind == OPERAND_CONSTANT;
    if (step->kind != STEP_INSTR)
        return false;
    return instr->op == IR_STORE ? instr->memory->c.kind == OPERAND_CONSTANT
                                 : (instr->op == IR_COPY || instr->op == IR_RETURN) &&
                                       instr->a.kind == OPERAND_CONSTANT;
}

bool can_leave_loop(struct path_engine *engine, const struct step *step)
{
    const struct ir_function *function = step->frame->function;
    if (step->edge)
        IR_EACH_SUCCESSOR (edge, function, step->block)
            if (edge_leaves_loop(engine_loops(engine, function), edge) && edge->kind != EDGE_THROW)
                return true;
    return false;
}

struct step *limiting_test(const struct trace *trace)
{
    const struct step *fault = &trace->steps.items[trace->steps.count - 1];
    const struct value *unknown = fault->a && fault->a->symbols ? fault->a : fault->b;
    if (!unknown || (unknown->provenance.origins & (ORIGIN_COUNTER | ORIGIN_LOOP)))
        return NULL;
    for (uint32_t nth = trace->steps.count - 1; nth-- > 0;) {
        struct step *step = &trace->steps.items[nth];
        if (step_is_choice(step) && !step->is_forced && step_tests(step, unknown))
            return step;
    }
    return NULL;
}

void assign_roles(struct search *search, struct trace *trace)
{
    uint32_t last = trace->steps.count - 1, origin = last;
    const uint64_t *slice = trace_slice(&search->engine->context->scratch, trace, last);
    bool has_subject = search->query->births != NULL;
    for (uint32_t nth = last; nth-- > 0;) {
        const struct step *step = &trace->steps.items[nth];
        if (bits_test(slice, nth) &&
            (has_subject ? step->carries_undefined : assigns_literal(step) || step->outcome))
            origin = nth;
    }
    /* What is wrong may be an object's size, and then every test of the faulty callee counts. */
    while (origin && trace->steps.items[origin].frame->goal)
        origin--;
    struct step *limiting = has_subject ? NULL : limiting_test(trace);
    if (limiting && limiting < trace->steps.items + origin)
        origin = (uint32_t)(limiting - trace->steps.items);
    /* Each call ends at the fault, or at its return, or at the entry of the next call down. */
    uint32_t depth = UINT32_MAX;
    for (uint32_t nth = last + 1; nth-- > origin;) {
        const struct step *step = &trace->steps.items[nth];
        bool is_open_call = step->frame->depth < depth;
        if (is_open_call || (nth < last && step[1].kind == STEP_LEAVE))
            judge_call(search, trace, origin, nth, false);
        depth = is_open_call ? step->frame->depth : depth;
    }
    for (uint32_t nth = origin; !has_subject && nth < last; nth++)
        if (bits_test(slice, nth) && assigns_literal(&trace->steps.items[nth]))
            judge_call(search, trace, 0, nth, true);
    if (limiting && limiting->role != ROLE_SKIPS)
        limiting->role = ROLE_CHOOSES;
    for (uint32_t nth = origin; nth < last; nth++) {
        struct step *step = &trace->steps.items[nth];
        if (step->outcome && step->spared && bits_test(slice, step->spared - 1))
            step->role = ROLE_SKIPS;
        else if (step->outcome && !has_subject && bits_test(slice, nth) &&
                 step->outcome->gives.kind != SOURCE_FRESH)
            step->role = ROLE_CHOOSES;
    }
}

static struct provenance own_provenance(struct arena *arena, const struct step *step)
{
    if (step->outcome)
        return (struct provenance){step->arguments.roots, ORIGIN_CALL};
    struct provenance provenance = step->a ? step->a->provenance : (struct provenance){0, 0};
    return step->b ? provenance_union(arena, provenance, step->b->provenance) : provenance;
}

void add_choices_behind(struct arena *arena, const struct trace *trace, uint32_t branch,
                        uint64_t *choices)
{
    const struct step *steps = trace->steps.items;
    if (!steps[branch].is_forced) {
        bits_set(choices, branch);
        return;
    }
    const uint64_t *slice = trace_slice(arena, trace, branch);
    BITS_EACH (nth, slice, branch) {
        if (steps[nth].outcome && !steps[nth].is_forced && steps[nth].role != ROLE_SKIPS)
            bits_set(choices, nth);
        if (!assigns_literal(&steps[nth]))
            continue;
        /* The literal stands for the choice that led to it. */
        uint32_t choice = nth;
        while (choice && steps[choice].frame->depth >= steps[nth].frame->depth &&
               !step_is_choice(&steps[choice]))
            choice--;
        if (step_is_choice(&steps[choice]) && !steps[choice].is_forced &&
            steps[choice].role != ROLE_SKIPS)
            bits_set(choices, choice);
    }
}

struct provenance branch_provenance(struct arena *arena, const struct trace *trace, uint32_t branch)
{
    struct provenance provenance = {0, 0};
    uint64_t *choices = bits_new(arena, branch + 1);
    add_choices_behind(arena, trace, branch, choices);
    BITS_EACH (nth, choices, branch + 1)
        provenance =
            provenance_union(arena, provenance, own_provenance(arena, &trace->steps.items[nth]));
    return provenance;
}
