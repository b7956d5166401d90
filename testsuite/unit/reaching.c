/* Reaching definitions and chains, against a search from each definition. */
#include "dataflow/reaching/chains.h"
#include "unit.h"
#include "walk.h"

static struct walk walk_from_definition(const struct ir_function *function,
                                        const struct definition *definition)
{
    struct walk walk = walk_until_written(function, definition->var);
    if (definition->kind == DEFINITION_PARAMETER)
        walk_from_start(&walk, IR_ENTRY);
    EACH_REACHABLE_INSTR (instr, function)
        if (instr == definition->instr ||
            (definition->kind == DEFINITION_BARRIER && instr->op == IR_BARRIER))
            walk_after(&walk, instr);
    return walk;
}

static void check_numbering(const struct reaching *reaching)
{
    const struct ir_function *function = reaching->function;
    EACH_REACHABLE_INSTR (instr, function) {
        if (instr->dest == IR_NONE)
            continue;
        const struct definition *definition =
            &reaching->definitions[reaching->bit_of[ir_instr_number(function, instr)]];
        CHECK(definition->instr == instr && definition->var == instr->dest);
        CHECK_EQUAL(definition->kind == DEFINITION_UNDEFINED, instr->op == IR_UNDEFINE);
    }
    for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++)
        CHECK_EQUAL(reaching->definitions[reaching->ranges.first[var]].kind == DEFINITION_PARAMETER,
                    var < PROGRAM_PARAMETERS);
}

static void check_reaching(struct workshop *shop, const struct ir_function *function)
{
    const struct reaching *reaching = reaching_solve(&shop->arena, function);
    check_numbering(reaching);
    for (uint32_t bit = 0; bit < reaching->ranges.carried_bits; bit++) {
        struct walk walk = walk_from_definition(function, &reaching->definitions[bit]);
        EACH_REACHABLE_BLOCK (block, function)
            if (block != IR_ENTRY)
                CHECK_EQUAL(bits_test(genkill_before(reaching->sets, block), bit),
                            walk.at_start[block]);
    }
}

TEST(a_definition_reaches_where_a_path_leads_without_another)
{
    for_each_program(check_reaching);
}

static bool is_linked(const struct links *links, uint32_t number, uint32_t wanted)
{
    LINKS_EACH (other, links, number)
        if (*other == wanted)
            return true;
    return false;
}

static void check_chains(struct workshop *shop, const struct ir_function *function)
{
    const struct reaching *reaching = reaching_solve(&shop->arena, function);
    const struct chains *chains = chains_build(&shop->arena, reaching);
    uint32_t operands = 0;
    EACH_REACHABLE_INSTR (instr, function)
        for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++)
            operands += ir_operand_at(instr, nth)->kind == OPERAND_VAR;
    CHECK_EQUAL(chains->uses.count, operands);
    for (uint32_t bit = 0; bit < reaching->ranges.bit_count; bit++) {
        struct walk walk = walk_from_definition(function, &reaching->definitions[bit]);
        for (uint32_t index = 0; index < chains->uses.count; index++) {
            const struct chain_use *use = &chains->uses.items[index];
            bool reaches = use->var == reaching->definitions[bit].var &&
                           walk.at_instr[ir_instr_number(function, use->instr)];
            CHECK_EQUAL(is_linked(&chains->definitions_of, index, bit), reaches);
            CHECK_EQUAL(is_linked(&chains->uses_of, bit, index), reaches);
        }
    }
}

TEST(chains_link_each_use_with_the_definitions_that_reach_it)
{
    for_each_program(check_chains);
}
