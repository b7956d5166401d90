#include "output/fingerprint.h"
#include "reports.h"
#include "unit.h"

static struct arena arena;

static struct finding *editable(struct report_entry *entry)
{
    return (struct finding *)entry->finding;
}

TEST(entries_come_in_source_order_with_one_for_each_fault)
{
    struct report report = report_about(&arena, bytes_of(""));
    report_warning(&report, CHECK_OVERFLOW, 9, "a");
    report_warning(&report, CHECK_OVERFLOW, 2, "b");
    report_warning(&report, CHECK_OVERFLOW, 9, "c");
    report_warning(&report, CHECK_OVERFLOW, 9, "a");
    report_warning(&report, CHECK_SHIFT_COUNT, 9, "a");
    report_arrange(&report);
    const char *order = "";
    ARRAY_EACH (entry, report.entries)
        order = arena_format(&arena, "%s%s", order, entry->finding->subject);
    CHECK(strcmp(order, "baac") == 0);
}

TEST(the_surest_account_of_a_fault_is_kept)
{
    struct report report = report_about(&arena, bytes_of(""));
    report_warning(&report, CHECK_MAYBE_UNINITIALIZED, 1, "x");
    editable(report_warning(&report, CHECK_UNINITIALIZED, 1, "x"))->doubt = "why";
    const struct finding *surest = report_warning(&report, CHECK_UNINITIALIZED, 1, "x")->finding;
    report_arrange(&report);
    CHECK_EQUAL(report.entries.count, 1);
    CHECK(report.entries.items[0].finding == surest);
}

TEST(callers_share_a_fault_unless_it_is_hidden_for_them)
{
    static struct ir_function callers[3];
    static const char *const names[] = {"a", "b", "c"};
    struct report report = report_about(&arena, bytes_of(""));
    for (int nth = 0; nth < 3; nth++) {
        struct report_entry *entry = report_warning(&report, CHECK_UNINITIALIZED, 1, names[nth]);
        entry->origin.identity = names[nth];
        editable(entry)->function = &callers[nth];
        editable(entry)->caret_word = "parameter";
    }
    report_arrange(&report);
    CHECK_EQUAL(report.entries.count, 3);
    report.entries.items[0].level = REPORT_HIDDEN;
    report_merge_callers(&report);
    CHECK_EQUAL(report.entries.count, 2);
    CHECK_EQUAL(report.entries.items[1].level, REPORT_WARNING);
}

static uint64_t fingerprint_v1_of(const char *text, enum check_id check, int line,
                                  const char *subject)
{
    struct report report = report_about(&arena, bytes_of(text));
    const struct report_entry *entry = report_warning(&report, check, line, subject);
    fingerprint_entries(&report);
    return entry->fingerprint_v1;
}

/* Users' baselines hold these. The value is FNV-1a as docs/baseline.md lays it out. */
TEST(fingerprints_of_format_1_never_change)
{
    CHECK(fingerprint_v1_of("return x + 1;", CHECK_OVERFLOW, 1, "x") ==
          UINT64_C(0x98e0ff60efa4ebed));
}

TEST(a_fingerprint_follows_the_code_and_not_its_layout)
{
    uint64_t plain = fingerprint_v1_of("g(x, \"\xc3\xa9\");\n", CHECK_OVERFLOW, 1, "x");
    CHECK(plain ==
          fingerprint_v1_of("\r\n\tg (x,\"\xe9\"); /* \xe9 */\r\n", CHECK_OVERFLOW, 2, "x"));
    CHECK(plain != fingerprint_v1_of("h(x, \"\");", CHECK_OVERFLOW, 1, "x"));
    CHECK(plain != fingerprint_v1_of("g(x, \"\");", CHECK_SHIFT_COUNT, 1, "x"));
    CHECK(plain != fingerprint_v1_of("g(x, \"\");", CHECK_OVERFLOW, 1, "y"));
}

TEST(identical_lines_get_different_fingerprints)
{
    struct report report = report_about(&arena, bytes_of("g(x);\ng(x);\n"));
    report_warning(&report, CHECK_OVERFLOW, 1, "x");
    report_warning(&report, CHECK_OVERFLOW, 2, "x");
    fingerprint_entries(&report);
    CHECK(report.entries.items[0].fingerprint_v1 ==
          fingerprint_v1_of("g(x);", CHECK_OVERFLOW, 1, "x"));
    CHECK(report.entries.items[0].fingerprint_v1 != report.entries.items[1].fingerprint_v1);
    CHECK(report.entries.items[0].fingerprint != report.entries.items[1].fingerprint);
}
