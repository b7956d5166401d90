/*
 * hoistable-expression: an expression is very busy at a branch, and one computation there could
 * replace two or more.
 */
#include "checks/waste/computations.h"
#include "checks/waste/written.h"
#include "dataflow/expressions/arithmetic.h"
#include "dataflow/expressions/available.h"
#include "dataflow/expressions/busy.h"

enum {
    MOST_STEPS = 1 << 24
};

struct hoist_search {
    struct checker *checker;
    const struct ir_function *function;
    struct expressions *expressions;
    const uint64_t *is_arithmetic;
    uint64_t *is_covered; /* by instruction: part of a finding */
    uint64_t *pending;    /* by rank */
    uint32_t *arrivals;   /* by block: how many of its edges the walk has taken */
    uint32_t pending_count;
    ARRAY(const struct ir_instr *) computations;
    uint64_t steps;
};

static bool queue_successors(struct hoist_search *search, uint32_t block)
{
    const struct ir_function *function = search->function;
    IR_EACH_SUCCESSOR (edge, function, block) {
        search->steps++;
        if (ir_is_back_edge(function, edge))
            return false;
        if (bits_add(search->pending, function->blocks[edge->to].rank)) {
            search->pending_count++;
            search->arrivals[edge->to] = 0;
        }
        search->arrivals[edge->to]++;
    }
    return true;
}

static const struct ir_instr *computation_in(struct hoist_search *search, uint32_t block,
                                             uint32_t expression)
{
    search->steps += search->function->blocks[block].instr_count;
    IR_EACH_INSTR (instr, search->function, block)
        if (expression_at(search->expressions, instr) == expression)
            return instr;
    return NULL;
}

/*
 * Finds the first computation on each path. Fails at a loop, at a block that can be entered from
 * elsewhere, and where all the paths meet first: a later branch is then the place.
 */
static bool find_computations(struct hoist_search *search, uint32_t branch, uint32_t expression)
{
    const struct ir_function *function = search->function;
    search->computations.count = 0;
    bool is_sound = queue_successors(search, branch);
    for (uint32_t rank = function->blocks[branch].rank; search->pending_count;
         search->pending_count--) {
        rank = bits_next(search->pending, function->order_count, rank);
        bits_clear(search->pending, rank);
        uint32_t block = function->order[rank];
        is_sound &= search->arrivals[block] == function->blocks[block].predecessor_count &&
                    (search->pending_count > 1 || search->computations.count);
        const struct ir_instr *instr = is_sound ? computation_in(search, block, expression) : NULL;
        if (instr)
            *ARRAY_PUSH(&search->checker->context.scratch, search->computations) = instr;
        else if (is_sound)
            is_sound = queue_successors(search, block);
    }
    return is_sound;
}

/* Null unless the user wrote each computation, and no other finding has it. */
static const char *common_text(struct hoist_search *search)
{
    const char *first = NULL;
    ARRAY_EACH (instr, search->computations) {
        uint32_t number = ir_instr_number(search->function, *instr);
        if (!bits_test(search->is_arithmetic, number) || bits_test(search->is_covered, number))
            return NULL;
        const char *text = written_expression(search->checker, search->function, *instr);
        if (!text)
            return NULL;
        first = first ? first : text;
    }
    return first;
}

static void report(struct hoist_search *search, const struct ir_instr *branch, const char *text)
{
    const struct ir_function *function = search->function;
    struct finding_list *list = &search->checker->results->list;
    struct finding *finding =
        finding_add(list, CHECK_HOISTABLE_EXPRESSION, function, branch->location);
    finding->subject = arena_substring(&list->arena, text, strlen(text));
    finding->message = arena_format(
        &list->arena,
        "every branch ahead computes " QUOTED("%s") "; it could be computed once, here", text);
    ARRAY_EACH (instr, search->computations) {
        bits_set(search->is_covered, ir_instr_number(function, *instr));
        cover_parts(function, *instr, search->is_covered);
    }
    note_computations(search->checker, finding, search->computations.items,
                      search->computations.count);
}

/* From the last expression to the first, so that a whole comes before its parts. */
static void check_branch(struct hoist_search *search, uint32_t block, const uint64_t *busy,
                         const uint64_t *available)
{
    const struct ir_instr *branch = ir_last_instr(search->function, block);
    for (uint32_t word = bits_words(search->expressions->all.count); word-- > 0;) {
        for (uint64_t left = busy[word] & ~available[word]; left && search->steps < MOST_STEPS;) {
            uint32_t bit = WORD_BITS - 1 - (uint32_t)__builtin_clzll(left);
            uint32_t expression = word * WORD_BITS + bit;
            left &= low_bits(bit);
            if (search->expressions->all.items[expression].may_trap ||
                !find_computations(search, block, expression))
                continue;
            const char *text = common_text(search);
            if (text)
                report(search, branch, text);
        }
    }
}

static bool ends_in_users_branch(const struct hoist_search *search, uint32_t block)
{
    const struct ir_instr *last = ir_last_instr(search->function, block);
    return last && (last->op == IR_BRANCH || last->op == IR_SWITCH) && last->location &&
           !search->checker->context.unit->host->in_macro_body(last->location);
}

void check_hoistable_expressions(struct checker *checker, const struct ir_function *function)
{
    struct arena *arena = &checker->context.scratch;
    struct hoist_search search = {.checker = checker,
                                  .function = function,
                                  .expressions = expressions_collect(arena, function),
                                  .is_arithmetic = find_arithmetic(arena, function),
                                  .is_covered = bits_new(arena, function->instr_count),
                                  .pending = bits_new(arena, function->order_count),
                                  .arrivals = ARENA_RAW(arena, uint32_t, function->block_count)};
    if (!search.expressions) {
        checker_note_limit(checker, function, "hoistable expressions are not checked");
        return;
    }
    const struct genkill *busy = busy_solve(arena, search.expressions);
    const struct genkill *available = available_solve(arena, search.expressions);
    checker->context.solver_visits += busy->solution.work.visits + available->solution.work.visits;
    struct cursor at_end = available_cursor(arena, search.expressions, available);
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        if (!ends_in_users_branch(&search, block))
            continue;
        cursor_seek_end(&at_end, block);
        check_branch(&search, block, genkill_before(busy, block), at_end.fact);
    }
    if (search.steps >= MOST_STEPS)
        checker_note_limit(checker, function, "some hoistable expressions are not reported");
}
