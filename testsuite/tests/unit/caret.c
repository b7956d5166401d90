#include "source/caret.h"
#include "reports.h"
#include "unit.h"

static struct arena arena;

/* Gives line * 100 + column, for an extent between two columns of the first line. */
static int find_x(const char *text, int first, int last, enum caret_reach reach)
{
    struct source_extent extent = {{SAMPLE_FILE, 1, first}, {SAMPLE_FILE, 1, last}};
    struct source_position found =
        caret_find(source_scan(&arena, bytes_of(text)), extent, reach, "x");
    return found.line * 100 + found.column;
}

static int in_clause(const char *text, int first, int last)
{
    return find_x(text, first, last, CARET_REST_OF_CLAUSE);
}

TEST(only_a_whole_identifier_in_code_matches)
{
    CHECK_EQUAL(in_clause("f(xx, ax, \"x\", 'x', /* x */ x);", 1, 30), 129);
    CHECK_EQUAL(in_clause("f(xx, 0x1);", 1, 10), 0);
}

TEST(a_read_is_preferred)
{
    CHECK_EQUAL(in_clause("x = x + 1;", 1, 9), 105);
    CHECK_EQUAL(in_clause("f(p->x, s.x, &x, x);", 1, 19), 118);
    CHECK_EQUAL(in_clause("y = a & x | x;", 1, 13), 109);
    CHECK_EQUAL(in_clause("*x = x[1];", 1, 9), 102);
    CHECK_EQUAL(in_clause("y = s.x;", 1, 7), 107);
}

TEST(an_operand_of_sizeof_is_the_last_resort)
{
    CHECK_EQUAL(in_clause("f(&x, sizeof x);", 1, 15), 104);
    CHECK_EQUAL(in_clause("f(sizeof (x), &x);", 1, 17), 116);
    CHECK_EQUAL(in_clause("f(sizeof x);", 1, 11), 110);
}

TEST(the_search_covers_the_clause_and_no_more)
{
    CHECK_EQUAL(in_clause("switch (a +\r\n  x) {", 1, 6), 203);
    CHECK_EQUAL(in_clause("if (a) y = x;", 1, 2), 0);
    CHECK_EQUAL(in_clause("int y = x;", 5, 5), 109);
    CHECK_EQUAL(in_clause("int y = a, z = x;", 5, 5), 0);
}

TEST(a_macro_reaches_only_its_arguments)
{
    CHECK_EQUAL(find_x("MAX (f(a),\n x) + 1;", 1, 3, CARET_MACRO_ARGUMENTS), 202);
    CHECK_EQUAL(find_x("MAX(a, b) + x;", 1, 3, CARET_MACRO_ARGUMENTS), 0);
    CHECK_EQUAL(find_x("FLAG + x;", 1, 4, CARET_MACRO_ARGUMENTS), 0);
}

TEST(an_extent_that_does_not_fit_the_file_finds_nothing)
{
    CHECK_EQUAL(in_clause("x;\nx + x + x;", 1, 9), 0);
    CHECK_EQUAL(in_clause("x;", 0, 0), 0);
}

TEST(columns_leave_out_a_byte_order_mark_and_count_characters_on_request)
{
    CHECK_EQUAL(in_clause("\xef\xbb\xbfg(x);", 1, 4), 103);
    const struct source *source = source_scan(&arena, bytes_of("\xc3\xa9\xe9x"));
    CHECK_EQUAL(source_character_column(source, 1, 4), 3);
}
