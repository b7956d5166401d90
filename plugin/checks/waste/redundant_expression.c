/*
 * redundant-expression: every path has computed the value already. Value numbers see through
 * copies; available expressions see through operands that differ from one path to the next.
 */
#include "checks/waste/computations.h"
#include "checks/waste/written.h"
#include "dataflow/expressions/arithmetic.h"
#include "dataflow/expressions/available.h"
#include "dataflow/expressions/values.h"

enum {
    MOST_STEPS = 1 << 24 /* in the searches for earlier computations */
};

struct repeat {
    const struct ir_instr *instr;
    uint32_t block;
    bool by_value; /* or else by expression */
};

struct repeat_search {
    struct checker *checker;
    const struct ir_function *function;
    struct expressions *expressions;
    struct values *values;
    const uint64_t *is_arithmetic;
    ARRAY(struct repeat) repeats;
    uint32_t *pending, *visited_by; /* blocks; the second holds 1 + an instruction */
    uint32_t pending_count;
    ARRAY(const struct ir_instr *) earlier;
    uint64_t steps;
};

static void find_repeats(struct repeat_search *search, const struct genkill *available,
                         const struct genkill *computed)
{
    struct arena *arena = &search->checker->context.scratch;
    const struct ir_function *function = search->function;
    struct cursor expressions = available_cursor(arena, search->expressions, available);
    uint64_t *values = bits_new(arena, computed->bit_count);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        cursor_enter(&expressions, block);
        memcpy(values, genkill_before(computed, block), computed->solution.fact_size);
        IR_EACH_INSTR (instr, function, block) {
            uint32_t expression = expression_at(search->expressions, instr);
            uint32_t value = value_computed_at(search->values, instr);
            bool by_value = value != IR_NONE && !bits_add(values, value);
            bool by_expression = expression != IR_NONE && bits_test(expressions.fact, expression);
            if ((by_value || by_expression) &&
                bits_test(search->is_arithmetic, ir_instr_number(function, instr)))
                *ARRAY_PUSH(arena, search->repeats) = (struct repeat){instr, block, by_value};
            cursor_step(&expressions);
        }
    }
}

static bool computes_same(const struct repeat_search *search, const struct repeat *repeat,
                          const struct ir_instr *other)
{
    if (repeat->by_value)
        return value_computed_at(search->values, other) ==
               value_computed_at(search->values, repeat->instr);
    return expression_at(search->expressions, other) ==
           expression_at(search->expressions, repeat->instr);
}

/* Looks back from `end` to the start of its block, and failing that queues the predecessors. */
static void look_back(struct repeat_search *search, const struct repeat *repeat, uint32_t block,
                      uint32_t end)
{
    const struct ir_function *function = search->function;
    while (end-- > function->blocks[block].first_instr) {
        const struct ir_instr *instr = &function->instrs[end];
        search->steps++;
        if (!computes_same(search, repeat, instr))
            continue;
        if (instr != repeat->instr)
            *ARRAY_PUSH(&search->checker->context.scratch, search->earlier) = instr;
        return;
    }
    uint32_t stamp = 1 + ir_instr_number(function, repeat->instr);
    for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++) {
        const struct ir_edge *edge = ir_predecessor(function, block, nth);
        uint32_t from = edge->from;
        search->steps++;
        /* A value is the same on each round of a loop, so the way in explains it. */
        if (repeat->by_value && ir_is_back_edge(function, edge))
            continue;
        if (function->blocks[from].rank != IR_NONE && search->visited_by[from] != stamp) {
            search->visited_by[from] = stamp;
            search->pending[search->pending_count++] = from;
        }
    }
}

/* Lowering computes the index of `a[i - 1] += n` twice. */
static bool is_same_text(const struct repeat_search *search, const struct ir_instr *a,
                         const struct ir_instr *b)
{
    const struct host *host = search->checker->context.unit->host;
    return !host->precedes(a->location, b->location) && !host->precedes(b->location, a->location);
}

/* False unless the user wrote each of them. */
static bool find_earlier(struct repeat_search *search, const struct repeat *repeat)
{
    const struct ir_function *function = search->function;
    search->earlier.count = 0;
    look_back(search, repeat, repeat->block, ir_instr_number(function, repeat->instr));
    while (search->pending_count) {
        uint32_t block = search->pending[--search->pending_count];
        look_back(search, repeat, block,
                  function->blocks[block].first_instr + function->blocks[block].instr_count);
    }
    ARRAY_EACH (earlier, search->earlier)
        if (!bits_test(search->is_arithmetic, ir_instr_number(function, *earlier)) ||
            !written_expression(search->checker, function, *earlier) ||
            is_same_text(search, *earlier, repeat->instr))
            return false;
    return true;
}

static void report(struct repeat_search *search, const struct repeat *repeat, const char *text)
{
    struct finding_list *list = &search->checker->results->list;
    struct finding *finding =
        finding_add(list, CHECK_REDUNDANT_EXPRESSION, search->function, repeat->instr->location);
    finding->subject = arena_substring(&list->arena, text, strlen(text));
    finding->message =
        arena_format(&list->arena, "the value of " QUOTED("%s") " has already been computed", text);
    note_computations(search->checker, finding, search->earlier.items, search->earlier.count);
}

/* From the last to the first, so that a whole expression comes before its parts. */
static bool report_repeats(struct repeat_search *search)
{
    struct arena *arena = &search->checker->context.scratch;
    const struct ir_function *function = search->function;
    uint64_t *is_covered = bits_new(arena, function->instr_count);
    search->pending = ARENA_RAW(arena, uint32_t, function->block_count);
    search->visited_by = ARENA_NEW(arena, uint32_t, function->block_count);
    for (uint32_t nth = search->repeats.count; nth-- > 0 && search->steps < MOST_STEPS;) {
        const struct repeat *repeat = &search->repeats.items[nth];
        if (bits_test(is_covered, ir_instr_number(function, repeat->instr)))
            continue;
        const char *text = written_expression(search->checker, function, repeat->instr);
        if (text && find_earlier(search, repeat)) {
            report(search, repeat, text);
            cover_parts(function, repeat->instr, is_covered);
        }
    }
    return search->steps < MOST_STEPS;
}

void check_redundant_expressions(struct checker *checker, const struct ir_function *function)
{
    struct arena *arena = &checker->context.scratch;
    struct repeat_search search = {.checker = checker,
                                   .function = function,
                                   .expressions = expressions_collect(arena, function),
                                   .values = values_solve(arena, function),
                                   .is_arithmetic = find_arithmetic(arena, function)};
    const struct genkill *computed = search.values ? values_computed(arena, search.values) : NULL;
    if (!search.expressions || !computed) {
        checker_note_limit(checker, function, "redundant expressions are not checked");
        return;
    }
    const struct genkill *available = available_solve(arena, search.expressions);
    checker->context.solver_visits += search.values->work.visits + computed->solution.work.visits +
                                      available->solution.work.visits;
    find_repeats(&search, available, computed);
    if (!report_repeats(&search))
        checker_note_limit(checker, function, "some redundant expressions are not reported");
}
