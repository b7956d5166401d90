#include "output/baseline/baseline_format.h"
#include "reports.h"
#include "unit.h"

#define HEADER "dfa-baseline 2\n"
#define OLD_HEADER "dfa-baseline 1\n"
#define A "a.c f overflow x 000000000000000a"
#define M "m%20%C3%A9%25.c - overflow a%20%23%20b 00000000000000ff"
#define Z "z.c g uninitialized y 000000000000000b"

static struct arena arena;

static bool is_rejected(const char *text, const char *message_start)
{
    struct baseline baseline;
    const char *problem = baseline_parse(&arena, bytes_of(text), &baseline);
    return problem && strncmp(problem, message_start, strlen(message_start)) == 0;
}

static bool extends_to(const char *before, const char *after)
{
    const struct baseline_record added = {.path = "m \xc3\xa9%.c",
                                          .function = "",
                                          .check = CHECK_OVERFLOW,
                                          .subject = "a # b",
                                          .fingerprint = 0xff};
    struct baseline baseline;
    return !baseline_parse(&arena, bytes_of(before), &baseline) &&
           strcmp(baseline_extended(&arena, &baseline, &added, 1).data, after) == 0;
}

TEST(an_edited_file_reads_like_a_clean_one)
{
    struct baseline baseline;
    const char *text = "\xef\xbb\xbf# caf\xe9\r\n dfa-baseline\t1 \r\n\r\n" A " # why\r" HEADER M;
    if (!CHECK(!baseline_parse(&arena, bytes_of(text), &baseline)) ||
        !CHECK_EQUAL(baseline.records.count, 2))
        return;
    CHECK_EQUAL(baseline.records.items[0].fingerprint, 10);
    CHECK(strcmp(baseline.records.items[1].path, "m \xc3\xa9%.c") == 0);
}

TEST(damage_is_reported_with_its_line)
{
    CHECK(is_rejected(A "\n", "line 1: not a baseline"));
    CHECK(is_rejected("\ndfa-baseline 3\n", "line 2: the format is version 3"));
    CHECK(is_rejected(HEADER A "\r\n<<<<<<< HEAD\n", "line 3: expected 5 fields"));
    CHECK(is_rejected(HEADER A " more\n", "line 2: expected 5 fields"));
    CHECK(is_rejected(HEADER "a.c f overflow x 0000000", "line 2: fingerprint"));
    CHECK(is_rejected(HEADER A "0", "line 2: fingerprint"));
    CHECK(is_rejected(HEADER "a.c f overflo x 000000000000000a", "line 2: unknown check"));
    CHECK(is_rejected(HEADER "%2"
                             "x" A,
                      "line 2: "));
    CHECK(is_rejected(HEADER "%00" A, "line 2: "));

    struct baseline baseline;
    const char *problem = baseline_parse(&arena,
                                         (struct bytes){"\xff\xfe"
                                                        "d\0f\0",
                                                        6},
                                         &baseline);
    CHECK(problem && strstr(problem, "UTF-16"));
}

TEST(a_new_record_goes_in_its_sorted_place)
{
    CHECK(extends_to("", HEADER M "\n"));
    CHECK(extends_to(HEADER A "\n" Z "\n", HEADER A "\n" M "\n" Z "\n"));
}

TEST(a_new_record_goes_under_a_header_of_its_format)
{
    CHECK(extends_to(OLD_HEADER Z "\n", OLD_HEADER Z "\n" HEADER M "\n"));
    CHECK(extends_to(HEADER Z "\n" OLD_HEADER Z, HEADER M "\n" Z "\n" OLD_HEADER Z));
}

TEST(extending_keeps_comments_with_their_records_and_keeps_the_line_endings)
{
    CHECK(extends_to(HEADER "# about z\n" Z, HEADER M "\n# about z\n" Z));
    CHECK(extends_to("dfa-baseline 2\r\n" A, "dfa-baseline 2\r\n" A "\r\n" M "\r\n"));
    CHECK(extends_to("# only this", "# only this\n" HEADER M "\n"));
}
