/*
 * Liveness with a bit for each use of a register: backward, may. Objects are not covered.
 *
 * Taking a statement out of ordinary liveness means solving again, because a variable's bit in a
 * loop keeps itself alive. Here each bit has one origin, so the statement's own bits are masked
 * out and the rest is still the least fixed point. Its kill can stay, since no use lay behind it.
 */
#include "dataflow/liveness/live_uses.h"

static bool barrier_uses(const struct ir_function *function, uint32_t var)
{
    return ir_has_op(function, IR_BARRIER) && function->vars[var].carried != IR_NONE;
}

static uint32_t add_use(struct live_uses *live, uint32_t var, uint32_t instr)
{
    uint32_t bit = ranges_take(&live->ranges, var);
    live->uses[bit] = (struct live_use){var, instr};
    return bit;
}

/* A register's range opens with its barrier use. */
static void number_uses(struct arena *arena, struct live_uses *live)
{
    const struct ir_function *function = live->function;
    uint32_t *sizes = ARENA_RAW(arena, uint32_t, function->var_count);
    for (uint32_t var = 0; var < function->var_count; var++)
        sizes[var] = barrier_uses(function, var);
    link_list reads = {0};
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *instr = &function->instrs[number];
        for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++)
            if (ir_operand_at(instr, nth)->kind == OPERAND_VAR)
                link_add(arena, &reads, number, ir_operand_at(instr, nth)->var);
    }
    ARRAY_EACH (read, reads)
        sizes[read->to]++;
    live->ranges = ranges_reserve(arena, function, sizes);
    live->uses = ARENA_RAW(arena, struct live_use, live->ranges.bit_count);

    for (uint32_t var = 0; var < function->var_count; var++)
        if (barrier_uses(function, var))
            add_use(live, var, IR_NONE);
    ARRAY_EACH (read, reads)
        read->to = add_use(live, read->to, read->from);
    live->reads = links_forward(arena, &reads, function->instr_count);
}

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    const struct live_uses *live = analysis;
    const struct ir_function *function = live->function;
    const struct ir_block *info = &function->blocks[block];
    for (uint32_t number = info->first_instr + info->instr_count; number-- > info->first_instr;) {
        const struct ir_instr *instr = &function->instrs[number];
        if (instr->dest != IR_NONE && function->vars[instr->dest].carried != IR_NONE)
            genkill_kill_range(sets, live->ranges.first[instr->dest],
                               live->ranges.end[instr->dest]);
        LINKS_EACH (use, &live->reads, number)
            if (*use < live->ranges.carried_bits)
                genkill_gen(sets, *use);
        for (uint32_t var = 0; instr->op == IR_BARRIER && var < function->var_count; var++)
            if (barrier_uses(function, var))
                genkill_gen(sets, live->ranges.first[var]);
    }
}

/* Replays a block, and links each result with the uses that are live after it. */
static bool link_block(struct arena *arena, const struct live_uses *live, uint32_t block,
                       uint64_t *fact, link_list *feeds)
{
    const struct ir_function *function = live->function;
    const struct ir_block *info = &function->blocks[block];
    memcpy(fact, genkill_before(live->sets, block), live->sets->solution.fact_size);
    for (uint32_t number = info->first_instr + info->instr_count; number-- > info->first_instr;) {
        const struct ir_instr *instr = &function->instrs[number];
        if (instr->dest != IR_NONE) {
            RANGE_EACH (use, &live->ranges, instr->dest, fact)
                link_add(arena, feeds, number, use);
            ranges_clear(&live->ranges, instr->dest, fact);
        }
        if (feeds->count > MOST_CHAIN_LINKS)
            return false;
        LINKS_EACH (use, &live->reads, number)
            bits_set(fact, *use);
        for (uint32_t var = 0; instr->op == IR_BARRIER && var < function->var_count; var++)
            if (barrier_uses(function, var))
                bits_set(fact, live->ranges.first[var]);
    }
    return true;
}

struct live_uses *live_uses_solve(struct arena *arena, const struct ir_function *function)
{
    static const struct genkill_problem problem = {BACKWARD, MAY, describe, NULL};
    struct live_uses *live = ARENA_NEW(arena, struct live_uses, 1);
    live->function = function;
    number_uses(arena, live);
    if (!genkill_fits(function, live->ranges.carried_bits))
        return NULL;
    live->sets = genkill_solve(arena, function, &problem, live, live->ranges.carried_bits);
    live->removed = bits_new(arena, live->ranges.bit_count);

    uint64_t *fact = bits_new(arena, live->ranges.bit_count);
    link_list feeds = {0};
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        if (!link_block(arena, live, function->order[rank], fact, &feeds))
            return NULL;
    live->feeds = links_forward(arena, &feeds, function->instr_count);
    live->fed_by = links_backward(arena, &feeds, live->ranges.bit_count);
    return live;
}

bool live_uses_result_is_used(const struct live_uses *live, uint32_t instr)
{
    LINKS_EACH (use, &live->feeds, instr)
        if (!bits_test(live->removed, *use))
            return true;
    return false;
}

void live_uses_remove(struct live_uses *live, uint32_t instr)
{
    LINKS_EACH (use, &live->reads, instr)
        bits_set(live->removed, *use);
}

struct marker {
    uint64_t *needed; /* by instruction */
    uint32_t *pending;
    uint32_t pending_count;
};

static void need(struct marker *marker, uint32_t instr)
{
    if (bits_add(marker->needed, instr))
        marker->pending[marker->pending_count++] = instr;
}

static void need_feeders(struct marker *marker, const struct live_uses *live, uint32_t use)
{
    LINKS_EACH (feeder, &live->fed_by, use)
        need(marker, *feeder);
}

static bool has_side_effect(const struct ir_instr *instr)
{
    return (!op_is_pure(instr->op) && instr->op != IR_LOAD) || (instr->flags & INSTR_VOLATILE);
}

/* Marks what is needed instead of counting uses, so that `d = d + 1` cannot vouch for itself. */
void live_uses_remove_dead(struct arena *arena, struct live_uses *live, const uint64_t *kept)
{
    const struct ir_function *function = live->function;
    struct marker marker = {.needed = bits_new(arena, function->instr_count),
                            .pending = ARENA_RAW(arena, uint32_t, function->instr_count)};
    for (uint32_t number = 0; number < function->instr_count; number++)
        if (has_side_effect(&function->instrs[number]) || bits_test(kept, number))
            need(&marker, number);
    for (uint32_t var = 0; var < function->var_count; var++)
        if (barrier_uses(function, var))
            need_feeders(&marker, live, live->ranges.first[var]);
    while (marker.pending_count) {
        uint32_t instr = marker.pending[--marker.pending_count];
        LINKS_EACH (use, &live->reads, instr)
            need_feeders(&marker, live, *use);
    }
    for (uint32_t number = 0; number < function->instr_count; number++)
        if (!bits_test(marker.needed, number))
            live_uses_remove(live, number);
}
