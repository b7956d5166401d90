/* Value numbering, against real runs and against symbolic ones. */
#include "dataflow/expressions/values.h"
#include "unit.h"
#include "walk.h"

struct recorder {
    const struct values *values;
    const struct genkill *computed;
    uint64_t fact[MOST_INSTRS / WORD_BITS];
    int64_t last_result[MOST_INSTRS];
};

static void compare_with_last(void *observer, const struct machine *machine)
{
    struct recorder *recorder = observer;
    const struct ir_function *function = machine->function;
    uint32_t number = ir_instr_number(function, machine->instr);
    if (number == function->blocks[machine->block].first_instr)
        memcpy(recorder->fact, genkill_before(recorder->computed, machine->block),
               recorder->computed->solution.fact_size);
    uint32_t value = recorder->values->result_of[number];
    if (value != IR_NONE && bits_test(recorder->fact, value))
        CHECK_EQUAL(machine->result, recorder->last_result[value]);
    if (value_computed_at(recorder->values, machine->instr) != IR_NONE) {
        recorder->last_result[value] = machine->result;
        bits_set(recorder->fact, value);
    }
}

static void check_by_running(struct workshop *shop, const struct ir_function *function)
{
    struct values *values = values_solve(&shop->arena, function);
    struct recorder recorder = {.values = values,
                                .computed = values_computed(&shop->arena, values)};
    for (unsigned run = 0; run < 20; run++)
        program_run(shop, function, compare_with_last, &recorder);
}

TEST(a_value_computed_on_every_path_repeats_when_the_program_runs)
{
    for_each_program(check_by_running);
}

struct symbols {
    struct arena *arena;
    const char *of_var[MOST_INSTRS]; /* for the global: the state of memory */
    unsigned unknowns;
};

static const char *unknown(struct symbols *symbols)
{
    return arena_format(symbols->arena, "u%u", symbols->unknowns++);
}

static const char *symbol_of(struct symbols *symbols, const struct ir_operand *operand)
{
    return operand->kind == OPERAND_VAR ? symbols->of_var[operand->var]
                                        : arena_format(symbols->arena, "%d", (int)operand->value);
}

static const char *formula_of(struct symbols *symbols, const struct ir_instr *instr)
{
    if (instr->op == IR_LOAD)
        return arena_format(symbols->arena, "*%s", symbols->of_var[PROGRAM_GLOBAL]);
    if (!op_is_pure(instr->op))
        return unknown(symbols);
    const char *a = symbol_of(symbols, &instr->a), *b = symbol_of(symbols, &instr->b);
    if (instr->op == IR_COPY)
        return a;
    bool swaps = op_is_commutative(instr->op) ? strcmp(a, b) > 0 : instr->detail == REL_GT;
    return arena_format(symbols->arena, "(%s %s %s)", swaps ? b : a, op_spelling(instr->op),
                        swaps ? a : b);
}

static void run_symbolically(struct symbols *symbols, const struct ir_function *function,
                             const char **formulas)
{
    for (uint32_t var = 0; var <= PROGRAM_GLOBAL; var++)
        symbols->of_var[var] = unknown(symbols);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        IR_EACH_INSTR (instr, function, function->order[rank]) {
            if (instr->dest != IR_NONE)
                symbols->of_var[instr->dest] = formulas[ir_instr_number(function, instr)] =
                    formula_of(symbols, instr);
            for (uint32_t var = 0; var <= PROGRAM_GLOBAL; var++)
                if (var == PROGRAM_GLOBAL ? ir_writes_memory(instr) : instr->op == IR_BARRIER)
                    symbols->of_var[var] = unknown(symbols);
        }
    }
}

TEST(on_one_path_numbers_are_equal_exactly_when_formulas_are)
{
    static const struct sketch chain = {7,
                                        {1 << 2, 0, 1 << 3, 1 << 4, 1 << 5, 1 << 6, 1 << IR_EXIT}};
    for (uint32_t seed = 0; seed < PROGRAM_SEEDS; seed++) {
        struct workshop shop;
        workshop_open(&shop, seed);
        const struct ir_function *function = program_of_sketch(&shop, &chain);
        const uint32_t *numbers = values_solve(&shop.arena, function)->result_of;
        const char *formulas[MOST_INSTRS] = {0};
        run_symbolically(&(struct symbols){.arena = &shop.arena}, function, formulas);
        for (uint32_t one = 0; one < function->instr_count; one++)
            for (uint32_t other = 0; other < one; other++)
                if (formulas[one] && formulas[other])
                    CHECK_EQUAL(numbers[one] == numbers[other],
                                strcmp(formulas[one], formulas[other]) == 0);
        workshop_close(&shop);
    }
}

/*
 * Before a loop, every link is set to a. In it, the first link is used, each takes the value of the
 * next, and the last takes `incoming`. Says whether `link + b` still has the number of `a + b`.
 */
static bool chain_keeps_its_value(uint32_t links, uint32_t incoming)
{
    static const struct ir_operand none;
    static const struct sketch loop = {3, {1 << 2, 0, 1 << 2 | 1 << IR_EXIT}};
    struct workshop shop;
    workshop_open(&shop, 0);
    program_start(&shop, loop.block_count);
    uint32_t first = shop.builder.vars.count;
    builder_begin_block(&shop.builder, IR_ENTRY);
    program_emit(&shop, IR_ADD, 2, int_var(0), int_var(1));
    for (uint32_t nth = 0; nth < links; nth++)
        program_emit(&shop, IR_COPY, builder_add_var(&shop.builder, int_type, 0), int_var(0), none);
    sketch_add_edges(&shop, &loop, IR_ENTRY);
    builder_begin_block(&shop.builder, 2);
    program_emit(&shop, IR_ADD, 2, int_var(first), int_var(1));
    for (uint32_t nth = 0; nth < links; nth++)
        program_emit(&shop, IR_COPY, first + nth,
                     int_var(nth + 1 < links ? first + nth + 1 : incoming), none);
    sketch_add_edges(&shop, &loop, 2);
    const struct values *values = values_solve(&shop.arena, builder_finish(&shop.builder));
    bool is_kept = values->result_of[0] == values->result_of[1 + links];
    CHECK(values->work.passes < 20);
    workshop_close(&shop);
    return is_kept;
}

TEST(a_value_survives_a_loop_only_if_it_does_not_change)
{
    for (uint32_t links = 1; links < 40; links++) {
        CHECK(chain_keeps_its_value(links, 0));
        CHECK(!chain_keeps_its_value(links, 1));
    }
}
