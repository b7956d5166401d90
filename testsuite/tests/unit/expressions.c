/* Available and very busy expressions, against a search for a path that refutes each claim. */
#include "dataflow/expressions/available.h"
#include "dataflow/expressions/busy.h"
#include "unit.h"
#include "walk.h"

/* Works from the instructions alone, so that the collected inputs are tested too. */
static bool changes_input(const struct ir_function *function, const struct ir_instr *writer,
                          const struct ir_instr *computation)
{
    if (writer->op == IR_BARRIER || (computation->op == IR_LOAD && ir_writes_memory(writer)))
        return true;
    for (uint32_t nth = 0; nth < 2; nth++) {
        const struct ir_operand *operand = ir_operand_at(computation, nth);
        const struct ir_instr *part = ir_temporary_source(function, operand);
        if (part ? changes_input(function, writer, part)
                 : operand->kind == OPERAND_VAR && operand->var == writer->dest)
            return true;
    }
    return false;
}

static struct walk walk_until_computed(const struct expressions *expressions, uint32_t expression)
{
    struct walk walk = {.function = expressions->function};
    for (uint32_t number = 0; number < walk.function->instr_count; number++)
        walk.stops[number] = expressions->computed_by[number] == expression;
    return walk;
}

static void check_available(struct workshop *shop, const struct ir_function *function)
{
    struct expressions *expressions = expressions_collect(&shop->arena, function);
    const struct genkill *available = available_solve(&shop->arena, expressions);
    uint64_t *fact = bits_new(&shop->arena, expressions->all.count);
    for (uint32_t expression = 0; expression < expressions->all.count; expression++) {
        struct walk without = walk_until_computed(expressions, expression);
        walk_from_start(&without, IR_ENTRY);
        EACH_REACHABLE_INSTR (instr, function)
            if (changes_input(function, instr, expressions->all.items[expression].instr))
                walk_after(&without, instr);
        EACH_REACHABLE_BLOCK (block, function) {
            memcpy(fact, genkill_before(available, block), available->solution.fact_size);
            IR_EACH_INSTR (instr, function, block) {
                CHECK_EQUAL(bits_test(fact, expression),
                            !without.at_instr[ir_instr_number(function, instr)]);
                available_step(expressions, instr, fact);
            }
        }
    }
}

TEST(an_expression_is_available_unless_a_path_arrives_without_it)
{
    for_each_program(check_available);
}

static bool is_busy_at_end(const struct expressions *expressions, uint32_t expression,
                           uint32_t block)
{
    const struct ir_function *function = expressions->function;
    struct walk without = walk_until_computed(expressions, expression);
    walk_from_end(&without, block);
    for (uint32_t number = 0; number < function->instr_count; number++)
        if (without.at_instr[number] && !without.stops[number] &&
            changes_input(function, &function->instrs[number],
                          expressions->all.items[expression].instr))
            return false;
    EACH_REACHABLE_BLOCK (last, function)
        if (without.at_end[last] && !function->blocks[last].successor_count)
            return false;
    return true;
}

static void check_busy(struct workshop *shop, const struct ir_function *function)
{
    struct expressions *expressions = expressions_collect(&shop->arena, function);
    const struct genkill *busy = busy_solve(&shop->arena, expressions);
    for (uint32_t expression = 0; expression < expressions->all.count; expression++)
        EACH_REACHABLE_BLOCK (block, function)
            CHECK_EQUAL(bits_test(genkill_before(busy, block), expression),
                        is_busy_at_end(expressions, expression, block));
}

TEST(an_expression_is_very_busy_unless_a_path_leaves_without_it)
{
    for_each_program(check_busy);
}

struct recorder {
    const struct expressions *expressions;
    const struct genkill *available;
    uint64_t fact[MOST_INSTRS / WORD_BITS];
    int64_t last_result[MOST_INSTRS];
};

static void compare_with_last(void *observer, const struct machine *machine)
{
    struct recorder *recorder = observer;
    const struct ir_function *function = machine->function;
    if (ir_instr_number(function, machine->instr) == function->blocks[machine->block].first_instr)
        memcpy(recorder->fact, genkill_before(recorder->available, machine->block),
               recorder->available->solution.fact_size);
    uint32_t expression = expression_at(recorder->expressions, machine->instr);
    if (expression != IR_NONE) {
        if (bits_test(recorder->fact, expression))
            CHECK_EQUAL(machine->result, recorder->last_result[expression]);
        recorder->last_result[expression] = machine->result;
    }
    available_step(recorder->expressions, machine->instr, recorder->fact);
}

static void check_by_running(struct workshop *shop, const struct ir_function *function)
{
    struct expressions *expressions = expressions_collect(&shop->arena, function);
    struct recorder recorder = {.expressions = expressions,
                                .available = available_solve(&shop->arena, expressions)};
    for (unsigned run = 0; run < 10; run++)
        program_run(shop, function, compare_with_last, &recorder);
}

TEST(an_available_expression_repeats_its_result_when_the_program_runs)
{
    for_each_program(check_by_running);
}
