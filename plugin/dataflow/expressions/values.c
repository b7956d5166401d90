/*
 * Global value numbering: forward. A fact holds a number for each carried register and one for
 * memory; equal numbers mean equal values. Where paths disagree, the slot gets a new number.
 *
 * It is optimistic, like the RPO algorithm in Simpson's "Value-driven redundancy elimination". A
 * round ignores what back edges bring and only notes the slots on which they disagree. The next
 * round gives those a new number at the loop's header.
 */
#include "dataflow/expressions/values.h"

#include "dataflow/expressions/terms.h"

enum {
    /* A chain of copies in a loop costs a round a link. After these, every slot varies. */
    MOST_OPTIMISTIC_ROUNDS = 12
};

enum origin {
    ORIGIN_BLOCK, /* what a slot holds at the entry, or where paths meet */
    ORIGIN_INSTR, /* what an instruction leaves in a slot */
};

struct numbering {
    struct arena *arena;
    struct values *values;
    struct term_table terms;
    uint32_t memory_slot; /* the last one */
    uint64_t *varies;     /* by block and slot */
    uint32_t *local;      /* by variable, for the registers that have no slot */
    bool gives_up, needs_round;
};

static uint32_t fresh(struct numbering *numbering, enum origin origin, uint32_t site, uint32_t slot)
{
    return term_number(numbering->arena, &numbering->terms, term_of_origin(origin, site, slot));
}

static uint32_t *register_in(struct numbering *numbering, uint32_t *slots, uint32_t var)
{
    uint32_t carried = numbering->values->function->vars[var].carried;
    return carried == IR_NONE ? &numbering->local[var] : &slots[carried];
}

static uint32_t operand_value(struct numbering *numbering, uint32_t *slots,
                              const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_VAR)
        return *register_in(numbering, slots, operand->var);
    return term_number(numbering->arena, &numbering->terms, term_of_operand(operand));
}

static uint32_t result_value(struct numbering *numbering, uint32_t *slots, uint32_t number)
{
    const struct ir_instr *instr = &numbering->values->function->instrs[number];
    if (!term_is_possible(instr))
        return fresh(numbering, ORIGIN_INSTR, number, IR_NONE);
    uint32_t a = operand_value(numbering, slots, &instr->a);
    if (instr->op == IR_COPY)
        return a;
    uint32_t b = operand_value(numbering, slots, &instr->b);
    return term_number(numbering->arena, &numbering->terms,
                       term_of_instr(instr, a, b, slots[numbering->memory_slot]));
}

static uint32_t varies_bit(const struct numbering *numbering, uint32_t block, uint32_t slot)
{
    return block * (numbering->memory_slot + 1) + slot;
}

static void transfer(void *analysis, uint32_t block, void *fact)
{
    struct numbering *numbering = analysis;
    const struct ir_function *function = numbering->values->function;
    uint32_t *slots = fact, memory = numbering->memory_slot;
    for (uint32_t slot = 0; slot <= memory; slot++)
        if (block == IR_ENTRY || bits_test(numbering->varies, varies_bit(numbering, block, slot)))
            slots[slot] = fresh(numbering, ORIGIN_BLOCK, block, slot);
    IR_EACH_INSTR (instr, function, block) {
        uint32_t number = ir_instr_number(function, instr);
        for (uint32_t slot = 0; instr->op == IR_BARRIER && slot < memory; slot++)
            slots[slot] = fresh(numbering, ORIGIN_INSTR, number, slot);
        if (instr->dest != IR_NONE) {
            numbering->values->result_of[number] = result_value(numbering, slots, number);
            *register_in(numbering, slots, instr->dest) = numbering->values->result_of[number];
        }
        if (term_memory_changes(instr))
            slots[memory] = fresh(numbering, ORIGIN_INSTR, number, memory);
    }
}

/* Never asks for a second visit: every forward edge arrives before its block's first. */
static bool join(void *analysis, const struct ir_edge *edge, void *into, const void *from)
{
    struct numbering *numbering = analysis;
    const uint32_t *known = into, *arriving = from;
    bool is_back = ir_is_back_edge(numbering->values->function, edge);
    for (uint32_t slot = 0; slot <= numbering->memory_slot; slot++)
        if ((known[slot] != arriving[slot] || (is_back && numbering->gives_up)) &&
            bits_add(numbering->varies, varies_bit(numbering, edge->to, slot)))
            numbering->needs_round |= is_back;
    return false;
}

static void run_round(struct numbering *numbering)
{
    static const struct problem problem = {
        .direction = FORWARD, .transfer = transfer, .join = join};
    struct values *values = numbering->values;
    struct arena_mark mark = arena_here(numbering->arena);
    numbering->terms = (struct term_table){0};
    numbering->needs_round = false;
    size_t fact_size = (numbering->memory_slot / 2 + 1) * sizeof(uint64_t);
    struct solver_work work =
        solve(numbering->arena, values->function, &problem, numbering, fact_size).work;
    values->work.passes += work.passes;
    values->work.visits += work.visits;
    values->count = numbering->terms.terms.count;
    arena_rewind(numbering->arena, mark);
}

/* Keeps only the numbers that are some instruction's result, in the order of their first one. */
static void renumber(struct arena *arena, struct values *values)
{
    const struct ir_function *function = values->function;
    uint32_t *renamed = ARENA_NEW(arena, uint32_t, values->count);
    values->count = 0;
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        IR_EACH_INSTR (instr, function, function->order[rank]) {
            uint32_t *result = &values->result_of[ir_instr_number(function, instr)];
            if (*result == IR_NONE)
                continue;
            if (!renamed[*result])
                renamed[*result] = ++values->count;
            *result = renamed[*result] - 1;
        }
    }
}

struct values *values_solve(struct arena *arena, const struct ir_function *function)
{
    /* At worst, each slot of each block has a term of its own. */
    uint32_t slot_count = function->carried_count + 1;
    if (!genkill_fits(function, (uint64_t)slot_count * WORD_BITS * 2))
        return NULL;
    struct values *values = ARENA_NEW(arena, struct values, 1);
    values->function = function;
    values->result_of = ARENA_RAW(arena, uint32_t, function->instr_count);
    for (uint32_t number = 0; number < function->instr_count; number++)
        values->result_of[number] = IR_NONE;
    struct numbering numbering = {
        .arena = arena,
        .values = values,
        .memory_slot = function->carried_count,
        .varies = bits_new(arena, function->block_count * slot_count),
        .local = ARENA_NEW(arena, uint32_t, function->var_count),
    };
    do {
        numbering.gives_up = values->work.passes >= MOST_OPTIMISTIC_ROUNDS;
        run_round(&numbering);
    } while (numbering.needs_round);
    renumber(arena, values);
    return values;
}

/*
 * Nothing is killed. A value changes only when its origin runs again, and the path that passes
 * the origin for the first time has not computed it.
 */
static void describe_computed(void *analysis, uint32_t block, struct genkill *sets)
{
    const struct values *values = analysis;
    IR_EACH_INSTR (instr, values->function, block)
        if (value_computed_at(values, instr) != IR_NONE)
            genkill_gen(sets, value_computed_at(values, instr));
}

struct genkill *values_computed(struct arena *arena, struct values *values)
{
    static const struct genkill_problem problem = {FORWARD, MUST, describe_computed, NULL};
    if (!genkill_fits(values->function, values->count))
        return NULL;
    return genkill_solve(arena, values->function, &problem, values, values->count);
}
