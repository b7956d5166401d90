/* The summaries that literal formats give to calls of printf and scanf. */
#include <stdio.h>

#include "models.h"
#include "summary/bind/formats.h"
#include "unit.h"

static const struct format_sizes sizes = {16, 32, 64, 64, 64, 64, 32, 64, 128, 32};

/* The format is the first argument, and every other is a pointer. */
static struct format_call call_with(const struct model *model, const char *format)
{
    return (struct format_call){model, format, &sizes, ~UINT64_C(1), false, false};
}

static bool prints(const char *format, uint64_t understood, uint64_t strings, uint64_t counts)
{
    struct model model = {.format = {0, 1, IR_NONE, FORMAT_PRINTF}};
    struct format_call call = call_with(&model, format);
    struct printed_arguments found = printed_arguments_of(&call);
    return found.understood == understood << 1 && found.strings == strings << 1 &&
           found.counts == counts << 1;
}

TEST(printf_reads_a_string_unless_its_precision_may_be_zero)
{
    CHECK(prints("%s %-20s %.5s %ls", 0xf, 0xf, 0));
    CHECK(prints("%.0s %.s %p %16p", 0xf, 0, 0));
    CHECK(prints("%.*s%*s", 0xa, 0x8, 0));
    CHECK(prints("100%% %m %s", 1, 1, 0));
    CHECK(prints("%2$s %1$p", 3, 2, 0));
    CHECK(prints("%lld%hhn", 3, 0, 2));
}

TEST(printf_knows_nothing_past_an_unknown_conversion)
{
    CHECK(prints("%s %Y %s", 1, 1, 0));
    CHECK(prints("%s %", 1, 1, 0));
    CHECK(prints("%99999999999$s", 0, 0, 0));
}

static bool scans(const char *format, bool has_literal_input, const char *expected)
{
    struct arena arena = {0};
    struct model model = {.format = {0, 1, IR_NONE, FORMAT_SCANF}};
    summary_finish(&arena, &model.summary);
    struct format_call call = call_with(&model, format);
    call.has_literal_input = has_literal_input;
    const char *actual = printed_summary(&arena, summary_of_scanf(&arena, &call), 20);
    bool holds = strstr(actual, expected) != NULL;
    if (!holds)
        printf("%s gives\n%s\n", format, actual);
    arena_release(&arena);
    return holds;
}

TEST(scanf_has_an_outcome_for_each_count)
{
    CHECK(scans("%d %*d %lf", false,
                "    gives 2\n"
                "        sets b->bits(0, 32)\n"
                "        sets c->bits(0, 64)\n"
                "    gives 1   environment\n"
                "        sets b->bits(0, 32)\n"
                "    gives 0   environment\n"
                "    gives -1   environment\n"));
    CHECK(scans("%hhu", true, "sets b->bits(0, 8)\n    gives 0   environment   inexact\n"));
    CHECK(scans("%[]%] %3c %ms", false,
                "sets b[]\n        sets c->bits(0, 24)\n        sets d->bits(0, 64)\n"));
}

TEST(scanf_cannot_mismatch_a_leading_string)
{
    CHECK(scans(" %s", false, "sets b[]\n    gives -1"));
    CHECK(scans("x%s", false, "sets b[]\n    gives 0"));
}

TEST(scanf_does_not_count_a_position)
{
    CHECK(scans("%d%n", false,
                "gives 1\n        sets b->bits(0, 32)\n        sets c->bits(0, 32)\n"
                "    gives 0   environment\n    gives -1"));
}

TEST(scanf_joins_the_counts_that_there_is_no_room_for)
{
    CHECK(
        scans("%d%d%d%d%d%d%d%d%d%d%d%d%d%d%d%d%d", false, "gives 0..3   environment   inexact\n"));
}

TEST(scanf_knows_nothing_of_a_format_that_it_cannot_read)
{
    CHECK(scans("%d %Y", false, ")\n    returns\n"));
    CHECK(scans("%[abc", false, ")\n    returns\n"));
}
