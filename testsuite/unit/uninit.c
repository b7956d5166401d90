/* Maybe and definitely uninitialized registers, against a search for paths. */
#include "dataflow/uninit/uninit.h"
#include "unit.h"
#include "walk.h"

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

static const struct unset_read *read_at(const struct unset_reads *reads,
                                        const struct ir_instr *instr, uint32_t var)
{
    ARRAY_EACH (read, reads->list)
        if (read->instr == instr && read->var == var)
            return read;
    return NULL;
}

static void check_reads(struct workshop *shop, const struct ir_function *function)
{
    struct analysis_context context = {.unit = &shop->unit};
    struct uninit *uninit = uninit_solve(&context, function, FOLLOW_LOCALS);
    struct unset_reads reads = uninit_find_reads(uninit);
    for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++) {
        struct walk unset = walk_while(function, var, true), set = walk_while(function, var, false);
        EACH_REACHABLE_INSTR (instr, function) {
            uint32_t number = ir_instr_number(function, instr);
            const struct unset_read *read = read_at(&reads, instr, var);
            CHECK_EQUAL(read != NULL, reads_var(instr, var) && unset.at_instr[number]);
            if (read)
                CHECK_EQUAL(uninit_is_definite(uninit, read), !set.at_instr[number]);
        }
    }
    context_release(&context);
}

TEST(a_read_is_unset_on_some_or_all_paths_exactly_when_a_search_says_so)
{
    for_each_program(check_reads);
}
