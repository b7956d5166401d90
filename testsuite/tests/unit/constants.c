/* Constant propagation: true of every run, and no weaker than the textbook algorithm. */
#include "dataflow/constants/constants.h"
#include "unit.h"
#include "walk.h"

static void compare_with_run(void *observer, const struct machine *machine)
{
    struct constants *constants = observer;
    const struct ir_function *function = machine->function;
    const struct ir_instr *instr = machine->instr;
    if (ir_instr_number(function, instr) == function->blocks[machine->block].first_instr) {
        const struct ir_edge *edge = machine->arrived_by;
        CHECK(!edge || constants_can_take(constants, edge));
        CHECK(cursor_enter(&constants->cursor, machine->block));
    }
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        struct constant_value value = constants_operand(constants, operand);
        if (operand->kind == OPERAND_VAR && value.is_known)
            CHECK_EQUAL(value.number, machine->values[operand->var]);
    }
    cursor_step(&constants->cursor);
}

/* An undefined register holds a random value in a run, so folding it would show. */
static void check_by_running(struct workshop *shop, const struct ir_function *function)
{
    struct analysis_context context = {.unit = &shop->unit};
    struct constants *constants = constants_solve(&context, function);
    for (unsigned run = 0; run < 20; run++)
        program_run(shop, function, compare_with_run, constants);
    context_release(&context);
}

TEST(constants_and_dead_edges_hold_when_the_program_runs)
{
    for_each_program(check_by_running);
}

#define VARIES INT64_MAX

struct textbook {
    const struct ir_function *function;
    bool can_run[MOST_BLOCKS];
    int64_t at_start[MOST_BLOCKS][PROGRAM_REGISTERS];
    int64_t values[MOST_INSTRS];
};

static int64_t value_of(const struct textbook *book, const struct ir_operand *operand)
{
    return operand->kind == OPERAND_VAR ? book->values[operand->var] : operand->value;
}

static void step(struct textbook *book, const struct ir_instr *instr)
{
    int64_t a = value_of(book, &instr->a), b = value_of(book, &instr->b), result = VARIES;
    if (op_is_pure(instr->op) && a != VARIES && b != VARIES &&
        scalar_fold(ir_operation(instr), a, b, &result) != FOLD_EXACT)
        result = VARIES;
    if (instr->dest != IR_NONE)
        book->values[instr->dest] = result;
    for (uint32_t var = 0; instr->op == IR_BARRIER && var < book->function->var_count; var++)
        book->values[var] = VARIES;
}

static bool can_take(const struct textbook *book, const struct ir_edge *edge)
{
    if (edge->kind == EDGE_ALWAYS)
        return true;
    const struct ir_instr *test = ir_last_instr(book->function, edge->from);
    int64_t a = value_of(book, &test->a), b = value_of(book, &test->b);
    if (a == VARIES || b == VARIES)
        return true;
    if (test->op == IR_SWITCH)
        return edge->kind == EDGE_CASE ? a == edge->low : a < 0 || a >= edge->low;
    return ((scalar_compare(int_type, a, b) & test->detail) != 0) == (edge->kind == EDGE_IF_TRUE);
}

static bool flow_into(struct textbook *book, uint32_t block)
{
    bool changed = !book->can_run[block];
    for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++) {
        int64_t *known = &book->at_start[block][var];
        int64_t met =
            !book->can_run[block] || *known == book->values[var] ? book->values[var] : VARIES;
        changed |= met != *known;
        *known = met;
    }
    book->can_run[block] = true;
    return changed;
}

static void solve_by_the_book(struct textbook *book)
{
    for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++)
        book->values[var] = VARIES;
    for (bool changed = flow_into(book, IR_ENTRY); changed;) {
        changed = false;
        EACH_REACHABLE_BLOCK (block, book->function) {
            if (!book->can_run[block])
                continue;
            memcpy(book->values, book->at_start[block], sizeof book->at_start[block]);
            IR_EACH_INSTR (instr, book->function, block)
                step(book, instr);
            IR_EACH_SUCCESSOR (edge, book->function, block)
                changed |= can_take(book, edge) && flow_into(book, edge->to);
        }
    }
}

static void check_against_the_book(struct workshop *shop, const struct ir_function *function)
{
    struct textbook book = {.function = function};
    solve_by_the_book(&book);
    struct analysis_context context = {.unit = &shop->unit};
    struct constants *constants = constants_solve(&context, function);
    EACH_REACHABLE_BLOCK (block, function) {
        if (!cursor_enter(&constants->cursor, block) || !CHECK(book.can_run[block]))
            continue;
        for (uint32_t var = 0; var < PROGRAM_REGISTERS; var++) {
            struct ir_operand operand = int_var(var);
            struct constant_value value = constants_operand(constants, &operand);
            if (book.at_start[block][var] != VARIES)
                CHECK(value.is_known && value.number == book.at_start[block][var]);
        }
    }
    context_release(&context);
}

TEST(finds_every_constant_and_dead_block_that_wegman_and_zadeck_do)
{
    for_each_program(check_against_the_book);
}
