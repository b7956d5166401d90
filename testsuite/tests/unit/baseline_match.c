/* Findings whose wording has changed since they were recorded. */
#include "output/baseline/baseline_match.h"
#include "output/fingerprint.h"
#include "reports.h"
#include "unit.h"

static struct arena arena;

static struct report report_with(enum check_id check, const char *subject)
{
    struct report report = report_about(&arena, bytes_of("g(s.a, s.b, *p, v[i]);\n"));
    report_warning(&report, check, 1, subject);
    fingerprint_entries(&report);
    return report;
}

/* How many of two like findings one record of an uninitialized read hides. */
static int hidden_by(int format, const char *recorded, enum check_id check, const char *subject)
{
    const struct report_entry *old = report_with(CHECK_UNINITIALIZED, recorded).entries.items;
    struct baseline baseline = {0};
    *ARRAY_PUSH(&arena, baseline.records) = (struct baseline_record){
        .path = SAMPLE_FILE,
        .function = "f",
        .check = CHECK_UNINITIALIZED,
        .subject = recorded,
        .fingerprint = format == 1 ? old->fingerprint_v1 : old->fingerprint,
        .format = format};
    struct report report = report_with(check, subject);
    report_warning(&report, check, 1, subject)->caret.column = 2;
    fingerprint_entries(&report);
    const bool *is_known = baseline_match(&report, &baseline, path_resolved(&arena, "."));
    return is_known[0] + is_known[1];
}

TEST(a_record_hides_one_finding_of_its_family)
{
    for (int format = 1; format <= 2; format++) {
        CHECK_EQUAL(hidden_by(format, "s.a", CHECK_UNINITIALIZED, "s.a"), 1);
        CHECK_EQUAL(hidden_by(format, "s.a", CHECK_MAYBE_UNINITIALIZED, "s.a"), 1);
        CHECK_EQUAL(hidden_by(format, "s.a", CHECK_OVERFLOW, "s.a"), 0);
    }
}

TEST(a_subject_may_be_reworded)
{
    static const char *const pairs[][2] = {
        {"s", "s.a"}, {"v[0]", "v[i]"}, {"callers", "*p"}, {"p", "*p"}, {"", "s.b"}};
    for (int format = 1; format <= 2; format++)
        for (size_t nth = 0; nth < 2 * COUNT_OF(pairs); nth++)
            CHECK_EQUAL(hidden_by(format, pairs[nth / 2][nth % 2], CHECK_MAYBE_UNINITIALIZED,
                                  pairs[nth / 2][1 - nth % 2]),
                        1);
}

TEST(another_subject_is_another_finding)
{
    static const char *const pairs[][2] = {{"s.a", "s.b"}, {"v[0]", "*p"}, {"mine", "yours"}};
    for (int format = 1; format <= 2; format++)
        for (size_t nth = 0; nth < COUNT_OF(pairs); nth++)
            CHECK_EQUAL(hidden_by(format, pairs[nth][0], CHECK_UNINITIALIZED, pairs[nth][1]), 0);
}
