/* An arm of a chain of `if`s that an earlier arm has taken all the cases from. */
#include "checks/conditions/constant_condition.h"

enum {
    LONGEST_CHAIN = 256
};

/* Without `else`, only a table of values counts: `if (op == ADD) return …;` and its like. */
static bool picks_one_value(const struct settled_test *test)
{
    const struct comparison *comparison = &test->comparison;
    return comparison->bound.kind == OPERAND_CONSTANT && comparison->bound.value > 0 &&
           (comparison->relation == REL_EQ || comparison->relation == REL_NE);
}

static bool is_in_same_chain(const struct settled_test *test, const struct origin *origin)
{
    const struct token_list *text = tokens_of(test);
    struct condition_text link;
    if (!statement_at(test, origin->instr, &link) || !token_is(text, link.keyword, "if"))
        return false;
    for (unsigned length = 0; length < LONGEST_CHAIN; length++) {
        bool has_else = token_is(text, link.body.end, "else");
        uint32_t next = link.body.end + has_else;
        if (!token_is(text, next, "if") || next <= link.keyword ||
            (!has_else && !picks_one_value(test)))
            return false;
        if (next == test->statement.keyword)
            return has_else || length > 0;
        if (!statement_from(test, next, &link))
            return false;
    }
    return false;
}

/* In a chain, nothing but conditions lies between the tests. */
static bool follows_branch(const struct settled_test *test)
{
    const struct ir_function *function = test->function;
    for (uint32_t nth = 0; nth < function->blocks[test->block].predecessor_count; nth++)
        if (ir_predecessor(function, test->block, nth)->kind == EDGE_ALWAYS)
            return false;
    return test->comparison.read == function->instrs + function->blocks[test->block].first_instr;
}

bool repeats_earlier_test(struct settled_test *test)
{
    if (test->assignment_count || !follows_branch(test) ||
        test->search->host->in_macro_body(test->branch->location) ||
        !block_is_dead(test, test->dead_edge->to) || !read_statement(test))
        return false;
    ARRAY_EACH (origin, test->origins)
        if (!is_in_same_chain(test, origin))
            return false;
    test->accident = ACCIDENT_REPEATED_TEST;
    return range_holds(test->statement.body, first_dead_token(test)) && constants_are_fixed(test);
}
