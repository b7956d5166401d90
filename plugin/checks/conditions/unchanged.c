/* A pointer that stays null, or a count that stays 0, since the line that sets it is missing. */
#include "checks/conditions/constant_condition.h"

/* `if (p) free(p);` is the same clean-up whether or not anything sets p. */
static bool only_releases(struct settled_test *test)
{
    const struct token_list *text = tokens_of(test);
    uint32_t first = test->statement.body.first + token_is(text, test->statement.body.first, "{");
    uint32_t end = tokens_between(text, first, ";").end;
    uint32_t last = end - 1 - token_is(text, end - 1, ")");
    bool computes = token_is(text, first + 1, "=") && token_is(text, last - 1, ",");
    return token_is(text, last, test->name) && !computes;
}

bool tests_unchanged_local(struct settled_test *test)
{
    const struct comparison *comparison = &test->comparison;
    bool is_pointer = test->function->vars[comparison->var].type.kind == SCALAR_POINTER;
    /* A flag that is only tested for truth is a switch for the author. */
    bool is_count = comparison->relation != REL_EQ && comparison->relation != REL_NE;
    int64_t value = 0;
    if (comparison->bound.kind != OPERAND_CONSTANT || (!is_pointer && !is_count) ||
        !has_one_value(test->search, comparison->var) || !has_exact_value(test, &value) || value ||
        !read_statement(test) || !token_is(tokens_of(test), test->statement.keyword, "if"))
        return false;
    test->accident = ACCIDENT_UNCHANGED_LOCAL;
    test->culprit = NULL;
    test->doubt = NULL;
    if (!is_pointer)
        return constants_are_fixed(test);
    if (only_releases(test) || comparison_along(comparison, test->dead_edge) != REL_NE)
        test->doubt = "the test may be a harmless precaution";
    return assignments_are_fixed(test);
}
