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

enum {
    LINE_OF_READ = 1
};

/* Adds a finding at a call in `caller`, and its stand-in at the read in the callee. */
static void add_call(struct report *report, const char *caller, int line, const char *subject)
{
    struct report_entry *read = report_warning(report, CHECK_UNINITIALIZED, LINE_OF_READ, subject);
    read->origin.identity = caller;
    read->is_stand_in = true;
    const struct report_entry *at_read = arena_copy(&arena, read, sizeof *read);
    struct report_entry *call = report_warning(report, CHECK_UNINITIALIZED, line, subject);
    call->origin.identity = caller;
    call->at_read = at_read;
}

/* Arranged, the stand-ins of x and y in a, and of x in b, come first. The calls follow by line. */
static struct report report_of_calls(void)
{
    struct report report = report_about(&arena, bytes_of(""));
    add_call(&report, "a", 2, "x");
    add_call(&report, "a", 3, "x");
    add_call(&report, "a", 4, "y");
    add_call(&report, "b", 5, "x");
    report_arrange(&report);
    return report;
}

static uint32_t stand_in_of(const struct report *report, const char *caller, const char *subject)
{
    uint32_t nth = 0;
    while (strcmp(report->entries.items[nth].origin.identity, caller) != 0 ||
           strcmp(report->entries.items[nth].finding->subject, subject) != 0)
        nth++;
    CHECK(report->entries.items[nth].is_stand_in);
    return nth;
}

TEST(a_stand_in_speaks_for_the_calls_of_its_own_caller_and_variable)
{
    struct report report = report_of_calls();
    bool holds[7] = {0};
    if (!CHECK_EQUAL(report.entries.count, COUNT_OF(holds)))
        return;
    holds[stand_in_of(&report, "a", "x")] = true;
    report_follow_stand_ins(&report, holds);
    CHECK(holds[3] && holds[4] && !holds[5] && !holds[6]);
}

TEST(a_call_does_not_speak_for_other_calls)
{
    struct report report = report_of_calls();
    bool holds[7] = {[3] = true};
    report_follow_stand_ins(&report, holds);
    for (uint32_t nth = 0; nth < COUNT_OF(holds); nth++)
        CHECK_EQUAL(holds[nth], nth == 3);
}

TEST(finishing_drops_the_stand_ins_and_hides_what_they_hide)
{
    struct report report = report_of_calls();
    report.entries.items[stand_in_of(&report, "b", "x")].level = REPORT_HIDDEN;
    report_finish(&report);
    CHECK_EQUAL(report.entries.count, 4);
    ARRAY_EACH (entry, report.entries) {
        CHECK(!entry->is_stand_in);
        CHECK_EQUAL(entry->level, entry->caret.line == 5 ? REPORT_HIDDEN : REPORT_WARNING);
    }
}

/* One call leaves x, y and z unset. */
static struct report report_of_failure(void)
{
    static const char *const names[] = {"x", "y", "z"};
    struct report report = report_about(&arena, bytes_of(""));
    for (int nth = 0; nth < 3; nth++)
        editable(report_warning(&report, CHECK_MAYBE_UNINITIALIZED, 1 + nth, names[nth]))
            ->failing_call = 7;
    return report;
}

/* Each warning that is shown, as its subject and the number of its notes. */
static bool finishes_as(struct report *report, const char *expected)
{
    const char *shown = "";
    report_finish(report);
    ARRAY_EACH (entry, report->entries)
        if (entry->level != REPORT_HIDDEN)
            shown = arena_format(&arena, "%s%s%u", shown, entry->finding->subject,
                                 entry->finding->notes.count);
    return strcmp(shown, expected) == 0;
}

TEST(what_one_call_leaves_unset_is_one_warning)
{
    struct report report = report_of_failure();
    const struct finding *first = report.entries.items[0].finding;
    if (!CHECK(finishes_as(&report, "x2")))
        return;
    CHECK(strstr(report.entries.items[0].finding->notes.items[0].text, QUOTED("y")));
    CHECK(strstr(report.entries.items[0].finding->notes.items[1].text, QUOTED("z")));
    CHECK_EQUAL(first->notes.count, 0);
}

TEST(a_hidden_variable_neither_masks_the_others_nor_becomes_a_note)
{
    static const char *const expected[] = {"y1", "x1", "x1"};
    for (int hidden = 0; hidden < 3; hidden++) {
        struct report report = report_of_failure();
        report.entries.items[hidden].level = REPORT_HIDDEN;
        CHECK(finishes_as(&report, expected[hidden]));
    }
}

TEST(only_findings_of_one_call_function_level_and_confidence_merge)
{
    struct report reports[5];
    for (unsigned nth = 0; nth < COUNT_OF(reports); nth++)
        reports[nth] = report_of_failure();
    editable(&reports[0].entries.items[1])->failing_call = 8;
    editable(&reports[1].entries.items[1])->failing_call = 0;
    editable(&reports[2].entries.items[1])->doubt = "why";
    reports[3].entries.items[1].origin.identity = "g";
    reports[4].entries.items[1].level = REPORT_ERROR;
    for (unsigned nth = 0; nth < COUNT_OF(reports); nth++)
        CHECK(finishes_as(&reports[nth], "x1y0"));
}

static uint64_t fingerprint_v1_of(const char *text, enum check_id check, int line,
                                  const char *subject)
{
    struct report report = report_about(&arena, bytes_of(text));
    const struct report_entry *entry = report_warning(&report, check, line, subject);
    fingerprint_entries(&report);
    return entry->fingerprint_v1;
}

/* Users' baselines hold these. The value is FNV-1a as docs/reference/baseline.md lays it out. */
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
