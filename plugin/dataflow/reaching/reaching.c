/*
 * Reaching definitions: forward, may. The entry defines the parameters, and IR_UNDEFINE is the
 * 'undefined' definition of a register. Objects are not covered.
 */
#include "dataflow/reaching/reaching.h"

static bool is_register_parameter(const struct ir_var *var)
{
    return (var->flags & (VAR_PARAMETER | VAR_OBJECT)) == VAR_PARAMETER;
}

static bool barrier_defines(const struct ir_function *function, uint32_t var)
{
    return ir_has_op(function, IR_BARRIER) && function->vars[var].carried != IR_NONE;
}

static uint32_t add_definition(struct reaching *reaching, enum definition_kind kind, uint32_t var,
                               const struct ir_instr *instr)
{
    uint32_t bit = ranges_take(&reaching->ranges, var);
    reaching->definitions[bit] = (struct definition){kind, var, instr};
    return bit;
}

/* A register's range opens with its parameter definition and closes with its barrier one. */
static void number_definitions(struct arena *arena, struct reaching *reaching)
{
    const struct ir_function *function = reaching->function;
    uint32_t *sizes = ARENA_RAW(arena, uint32_t, function->var_count);
    for (uint32_t var = 0; var < function->var_count; var++)
        sizes[var] = is_register_parameter(&function->vars[var]) + barrier_defines(function, var);
    for (uint32_t number = 0; number < function->instr_count; number++)
        if (function->instrs[number].dest != IR_NONE)
            sizes[function->instrs[number].dest]++;
    reaching->ranges = ranges_reserve(arena, function, sizes);
    reaching->definitions = ARENA_RAW(arena, struct definition, reaching->ranges.bit_count);
    reaching->bit_of = ARENA_RAW(arena, uint32_t, function->instr_count);

    for (uint32_t var = 0; var < function->parameter_count; var++)
        if (is_register_parameter(&function->vars[var]))
            add_definition(reaching, DEFINITION_PARAMETER, var, NULL);
    for (uint32_t number = 0; number < function->instr_count; number++) {
        const struct ir_instr *instr = &function->instrs[number];
        if (instr->dest != IR_NONE)
            reaching->bit_of[number] = add_definition(
                reaching, instr->op == IR_UNDEFINE ? DEFINITION_UNDEFINED : DEFINITION_ASSIGNMENT,
                instr->dest, instr);
    }
    for (uint32_t var = 0; var < function->var_count; var++)
        if (barrier_defines(function, var))
            add_definition(reaching, DEFINITION_BARRIER, var, NULL);
}

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    const struct reaching *reaching = analysis;
    const struct ir_function *function = reaching->function;
    const struct register_ranges *ranges = &reaching->ranges;
    for (uint32_t var = 0; block == IR_ENTRY && var < function->parameter_count; var++) {
        if (is_register_parameter(&function->vars[var])) {
            genkill_kill_range(sets, ranges->first[var], ranges->end[var]);
            genkill_gen(sets, ranges->first[var]);
        }
    }
    IR_EACH_INSTR (instr, function, block) {
        for (uint32_t var = 0; instr->op == IR_BARRIER && var < function->var_count; var++)
            if (barrier_defines(function, var))
                genkill_gen(sets, ranges->end[var] - 1);
        if (instr->dest != IR_NONE && function->vars[instr->dest].carried != IR_NONE) {
            genkill_kill_range(sets, ranges->first[instr->dest], ranges->end[instr->dest]);
            genkill_gen(sets, reaching->bit_of[ir_instr_number(function, instr)]);
        }
    }
}

struct reaching *reaching_solve(struct arena *arena, const struct ir_function *function)
{
    static const struct genkill_problem problem = {FORWARD, MAY, describe};
    struct reaching *reaching = ARENA_NEW(arena, struct reaching, 1);
    reaching->function = function;
    number_definitions(arena, reaching);
    if (!genkill_fits(function, reaching->ranges.carried_bits))
        return NULL;
    reaching->sets =
        genkill_solve(arena, function, &problem, reaching, reaching->ranges.carried_bits);
    return reaching;
}

void reaching_enter(const struct reaching *reaching, uint32_t block, uint64_t *fact)
{
    const struct ir_function *function = reaching->function;
    memcpy(fact, genkill_before(reaching->sets, block), reaching->sets->solution.fact_size);
    for (uint32_t var = 0; block == IR_ENTRY && var < function->parameter_count; var++)
        if (is_register_parameter(&function->vars[var]))
            bits_set(fact, reaching->ranges.first[var]);
}

void reaching_step(const struct reaching *reaching, const struct ir_instr *instr, uint64_t *fact)
{
    const struct ir_function *function = reaching->function;
    for (uint32_t var = 0; instr->op == IR_BARRIER && var < function->var_count; var++)
        if (barrier_defines(function, var))
            bits_set(fact, reaching->ranges.end[var] - 1);
    if (instr->dest != IR_NONE) {
        ranges_clear(&reaching->ranges, instr->dest, fact);
        bits_set(fact, reaching->bit_of[ir_instr_number(function, instr)]);
    }
}
