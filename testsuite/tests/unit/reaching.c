/* Reaching definitions and chains of registers and memory, against a search from each definition.
 */
#include "dataflow/reaching/chains.h"
#include "unit.h"
#include "walk.h"

/* The variable behind a slot. The programs have one object. */
static uint32_t var_of(const struct reaching *reaching, uint32_t slot)
{
    uint32_t var = reaching->slots.list.items[slot].var;
    return var == IR_NONE ? PROGRAM_GLOBAL : var;
}

static bool is_supplied(uint32_t var)
{
    return var < PROGRAM_PARAMETERS || var == PROGRAM_GLOBAL;
}

static bool overwrites(const struct ir_instr *instr, uint32_t var)
{
    return var == PROGRAM_GLOBAL ? instr->op == IR_STORE : instr->dest == var;
}

static bool makes(const struct ir_instr *instr, const struct definition *definition, uint32_t var)
{
    switch (definition->kind) {
    case DEFINITION_UNDEFINED:
        return instr->op == IR_UNDEFINE && instr->dest == var;
    case DEFINITION_WRITTEN:
        return instr->op == IR_BARRIER || (overwrites(instr, var) && instr->op != IR_UNDEFINE);
    case DEFINITION_UNKNOWN:
        return instr->op == IR_BARRIER;
    case DEFINITION_ALIASED:
        return instr->op == IR_CALL && var == PROGRAM_GLOBAL;
    default:
        return definition->kind != DEFINITION_TEST && instr == definition->instr;
    }
}

static bool ends(const struct ir_instr *instr, const struct definition *definition, uint32_t var)
{
    return overwrites(instr, var) ||
           (definition->kind == DEFINITION_UNDEFINED && instr->op == IR_BARRIER) ||
           (definition->kind == DEFINITION_TEST && instr->op == IR_CALL && var == PROGRAM_GLOBAL);
}

/* A test of a slot takes the place of the definitions of its value. */
static void close_tests(struct walk *walk, const struct definitions *definitions, uint32_t slot)
{
    for (uint32_t bit = definitions->first_bit[slot]; bit < definitions->first_bit[slot + 1];
         bit++) {
        const struct definition *test = &definitions->list[bit];
        if (test->kind == DEFINITION_TEST)
            walk->closed[test->edge->from] |= 1U << test->edge->to;
    }
}

/* In `x < x`, the test of the second operand replaces that of the first. */
static bool is_replaced_at_once(const struct reaching *reaching, const struct definition *test)
{
    const struct definitions *definitions = &reaching->definitions;
    uint32_t second = definitions->of_test[2 * (test->edge - reaching->function->edges) + 1];
    return !test->is_second_operand && second && definitions->list[second].slot == test->slot;
}

static struct walk walk_from_definition(const struct reaching *reaching, uint32_t bit)
{
    const struct ir_function *function = reaching->function;
    const struct definition *definition = &reaching->definitions.list[bit];
    uint32_t var = var_of(reaching, definition->slot), kind = definition->kind;
    struct walk walk = {.function = function};
    for (uint32_t number = 0; number < function->instr_count; number++)
        walk.stops[number] = ends(&function->instrs[number], definition, var);
    if (kind >= DEFINITION_UNKNOWN)
        close_tests(&walk, &reaching->definitions, definition->slot);
    if (is_supplied(var) && reaching->definitions.detail != DETAIL_STATE
            ? kind == DEFINITION_ENTRY || kind == DEFINITION_UNWRITTEN
            : kind == DEFINITION_WRITTEN)
        walk_from_start(&walk, IR_ENTRY);
    if (kind == DEFINITION_TEST && !is_replaced_at_once(reaching, definition))
        walk_from_start(&walk, definition->edge->to);
    EACH_REACHABLE_INSTR (instr, function)
        if (makes(instr, definition, var))
            walk_after(&walk, instr);
    return walk;
}

static void at_each_detail(struct workshop *shop, const struct ir_function *function,
                           void (*check)(const struct reaching *reaching))
{
    for (unsigned detail = DETAIL_STATE; detail <= DETAIL_TESTS; detail++) {
        struct analysis_context context = {.unit = &shop->unit};
        struct accesses accesses;
        find_accesses(&accesses, &context, function);
        check(reaching_solve(&accesses, SLOTS_VISIBLE, detail));
        context_release(&context);
    }
}

static uint32_t count_definitions(const struct reaching *reaching, const struct ir_instr *instr)
{
    uint32_t count = 0;
    for (uint32_t bit = 0; bit < reaching->definitions.bit_count; bit++) {
        const struct definition *definition = &reaching->definitions.list[bit];
        if (definition->instr != instr || definition->kind == DEFINITION_TEST)
            continue;
        CHECK(overwrites(instr, var_of(reaching, definition->slot)));
        count++;
    }
    return count;
}

static void check_numbering(const struct reaching *reaching)
{
    const struct ir_function *function = reaching->function;
    EACH_REACHABLE_INSTR (instr, function) {
        bool defines =
            instr->op == IR_STORE || (instr->dest != IR_NONE && instr->op != IR_UNDEFINE &&
                                      function->vars[instr->dest].carried != IR_NONE);
        CHECK_EQUAL(count_definitions(reaching, instr),
                    defines && reaching->definitions.detail != DETAIL_STATE);
    }
}

static void check_facts(const struct reaching *reaching)
{
    check_numbering(reaching);
    for (uint32_t bit = 0; bit < reaching->definitions.bit_count; bit++) {
        struct walk walk = walk_from_definition(reaching, bit);
        EACH_REACHABLE_BLOCK (block, reaching->function)
            if (block != IR_ENTRY)
                CHECK_EQUAL(bits_test(genkill_before(reaching->sets, block), bit),
                            walk.at_start[block]);
    }
}

static void check_reaching(struct workshop *shop, const struct ir_function *function)
{
    at_each_detail(shop, function, check_facts);
}

TEST(a_definition_reaches_where_a_path_leads_without_another)
{
    for_each_program(check_reaching);
}

static bool is_linked(const struct chains *chains, const struct use *use, uint32_t wanted)
{
    EACH_LINK_OF (bit, chains, use)
        if (*bit == wanted)
            return true;
    return false;
}

static void check_links(const struct reaching *reaching)
{
    if (reaching->definitions.detail == DETAIL_STATE)
        return;
    const struct ir_function *function = reaching->function;
    const struct chains *chains = chains_build(reaching);
    for (uint32_t bit = 0; bit < reaching->definitions.bit_count; bit++) {
        const struct definition *definition = &reaching->definitions.list[bit];
        struct walk walk = walk_from_definition(reaching, bit);
        ARRAY_EACH (use, chains->uses) {
            bool reaches = walk.at_instr[ir_instr_number(function, use->instr)];
            if (definition->kind >= DEFINITION_UNKNOWN)
                CHECK_EQUAL(is_linked(chains, use, bit), reaches && use->slot == definition->slot);
            else if (use->slot == definition->slot)
                CHECK_EQUAL(use_may_be(use, definition->kind), reaches);
        }
    }
    for (uint32_t slot = 0; slot < reaching->slots.list.count; slot++) {
        uint32_t var = var_of(reaching, slot);
        EACH_REACHABLE_INSTR (instr, function)
            CHECK_EQUAL(chains_find(chains, instr, slot) != NULL,
                        var == PROGRAM_GLOBAL ? instr->op == IR_LOAD : reads_var(instr, var));
    }
}

static void check_chains(struct workshop *shop, const struct ir_function *function)
{
    at_each_detail(shop, function, check_links);
}

TEST(chains_link_each_use_with_the_definitions_that_reach_it)
{
    for_each_program(check_chains);
}

static bool touches(const struct ir_instr *instr, uint32_t var)
{
    return instr->dest == var || instr->op == IR_BARRIER;
}

/* Follows the paths on which the last thing done to a register is, or is not, IR_UNDEFINE. */
static struct walk walk_while(const struct ir_function *function, uint32_t var, bool is_unset)
{
    struct walk walk = {.function = function};
    for (uint32_t number = 0; number < function->instr_count; number++)
        walk.stops[number] = touches(&function->instrs[number], var);
    if (!is_unset)
        walk_from_start(&walk, IR_ENTRY);
    EACH_REACHABLE_INSTR (instr, function)
        if (touches(instr, var) && (instr->op == IR_UNDEFINE) == is_unset)
            walk_after(&walk, instr);
    return walk;
}

static void check_unset_uses(const struct reaching *reaching)
{
    const struct ir_function *function = reaching->function;
    const struct chains *chains = chains_build(reaching);
    for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++) {
        struct walk unset = walk_while(function, var, true), set = walk_while(function, var, false);
        EACH_REACHABLE_INSTR (instr, function) {
            uint32_t number = ir_instr_number(function, instr);
            const struct use *use = chains_find(chains, instr, function->vars[var].carried);
            bool is_unset = use && use_may_be(use, DEFINITION_UNDEFINED);
            CHECK_EQUAL(is_unset, reads_var(instr, var) && unset.at_instr[number]);
            if (is_unset)
                CHECK_EQUAL(use_may_be(use, DEFINITION_WRITTEN), set.at_instr[number]);
        }
    }
}

static void check_unset(struct workshop *shop, const struct ir_function *function)
{
    at_each_detail(shop, function, check_unset_uses);
}

TEST(a_read_is_unset_on_some_or_all_paths_exactly_when_a_search_says_so)
{
    for_each_program(check_unset);
}
