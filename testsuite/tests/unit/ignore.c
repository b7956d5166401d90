#include "output/ignore.h"
#include "finding/catalog.h"
#include "reports.h"
#include "unit.h"

static struct arena arena;

static check_set named_in(const char *comment)
{
    return ignore_parse(comment, strlen(comment)).checks;
}

static bool hides(const char *text, int line, int declaration_line)
{
    struct report report = report_about(&arena, bytes_of(text));
    struct report_entry *entry = report_warning(&report, CHECK_OVERFLOW, line, "x");
    if (declaration_line)
        entry->declaration = (struct source_position){SAMPLE_FILE, declaration_line, 1};
    ignore_apply(&report);
    return entry->level == REPORT_HIDDEN;
}

TEST(a_list_ends_where_the_reason_begins)
{
    const check_set overflow = 1 << CHECK_OVERFLOW;
    CHECK_EQUAL(named_in("/*dfa-ignore:overflow*/"), overflow);
    CHECK_EQUAL(named_in("// dfa-ignore : overflow , dead-store"),
                overflow | 1 << CHECK_DEAD_STORE);
    CHECK_EQUAL(named_in("// why. dfa-ignore: overflow all is well"), overflow);
    CHECK_EQUAL(named_in("// dfa-ignore: overflow-- wanted"), overflow);
    CHECK_EQUAL(named_in("// dfa-ignore: all"), ALL_CHECKS);
}

TEST(spelling_may_vary)
{
    const check_set wanted = 1 << CHECK_DIV_BY_ZERO;
    CHECK_EQUAL(named_in("// DFA-IGNORE: Div-By-Zero"), wanted);
    CHECK_EQUAL(named_in("// dfa_ignore: div_by_zero"), wanted);
    CHECK_EQUAL(named_in("// dfa-ignore: dfa-div-by-zero"), wanted);
    CHECK_EQUAL(named_in("// dfa-ignore: [dfa-div-by-zero]"), wanted);
    CHECK_EQUAL(named_in("/* dfa-ignore:\n * div-by-zero */"), wanted);
}

TEST(a_run_of_line_comments_is_one_comment)
{
    CHECK(hides("// dfa-ignore: all, since\n// it is\n// fine\nx;", 4, 0));
    CHECK(hides("// dfa-ignore: dead-store,\n// overflow\nx;", 3, 0));
    CHECK(hides("x; // fine, so dfa-ignore:\n   // overflow\n", 1, 0));
    CHECK(hides("a; // other\n   // dfa-ignore: all\n   int b;\n\nx;", 5, 3));
    CHECK(!hides("x; // other\n// dfa-ignore: all\ny;", 1, 0));
    CHECK(!hides("// dfa-ignore: all\n\n// other\nx;", 4, 0));
    CHECK(!hides("// dfa-ignore: all\ny; // other\nx;", 3, 0));
}

TEST(near_misses_name_nothing)
{
    CHECK_EQUAL(named_in("// dfa-ignore"), 0);
    CHECK_EQUAL(named_in("// dfa-ignore overflow"), 0);
    CHECK_EQUAL(named_in("// dfa-ignore: overflows"), 0);
    CHECK_EQUAL(named_in("// no-dfa-ignore: overflow"), 0);
    CHECK_EQUAL(named_in("// dfa-ignored: overflow"), 0);
}

TEST(a_comment_covers_its_line_and_the_next)
{
    const char *text = "a;\n// dfa-ignore: all\nb;\nc;\n";
    CHECK(!hides(text, 1, 0) && hides(text, 2, 0) && hides(text, 3, 0) && !hides(text, 4, 0));
    CHECK(hides("/* dfa-ignore: all\n * because\n */\nx;", 4, 0));
    CHECK(hides("if (a) // dfa-ignore: all\n x;", 2, 0));
}

TEST(a_comment_that_serves_its_own_line_leaves_the_next_alone)
{
    struct report report = report_about(&arena, bytes_of("x; // dfa-ignore: all\ny;\n"));
    report_warning(&report, CHECK_OVERFLOW, 1, "x");
    report_warning(&report, CHECK_OVERFLOW, 2, "y");
    ignore_apply(&report);
    CHECK_EQUAL(report.entries.items[0].level, REPORT_HIDDEN);
    CHECK_EQUAL(report.entries.items[1].level, REPORT_WARNING);
}

TEST(a_comment_on_a_declaration_covers_only_that_one)
{
    const char *text = "int a; // dfa-ignore: all\nint b;\n// dfa-ignore: all\nint c;\n\nx;";
    CHECK(hides(text, 6, 1));
    CHECK(!hides(text, 6, 2));
    CHECK(hides(text, 6, 4));
}

TEST(literals_are_not_comments)
{
    CHECK(!hides("f(\"// dfa-ignore: all\");", 1, 0));
    CHECK(!hides("f(\"\\\" /* dfa-ignore: all */\");", 1, 0));
    CHECK(!hides("f(R\"x(\")\n// dfa-ignore: all\n)x\");", 3, 0));
    CHECK(hides("f('\"'); // dfa-ignore: all", 1, 0));
    CHECK(hides("f(1'000); // dfa-ignore: all", 1, 0));
    CHECK(hides("f(\"/*\", BAR\"(\"); // dfa-ignore: all", 1, 0));
    CHECK(hides("#error don't\nx; // dfa-ignore: all", 2, 0));
}

TEST(line_endings_and_encodings_do_not_matter)
{
    CHECK(hides("a;\r\n// caf\xe9 dfa-ignore: overflow\r\nx;", 3, 0));
    CHECK(hides("a;\r// dfa-ignore: overflow\rx;", 3, 0));
    CHECK(!hides("a;\r// dfa-ignore: overflow\rx;\ry;", 4, 0));
    CHECK(hides("\xef\xbb\xbf// dfa-ignore: overflow\nint a;\n\nx;", 4, 2));
}
