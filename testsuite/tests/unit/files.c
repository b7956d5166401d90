#include "support/files.h"
#include "reports.h"
#include "support/text.h"
#include "unit.h"

static struct arena arena;

static bool same(const char *a, const char *b)
{
    return a && strcmp(a, b) == 0;
}

TEST(a_relative_path_climbs_only_as_far_as_it_must)
{
    CHECK(same(path_from(&arena, "/a/b", "/a/b/c/d.c"), "c/d.c"));
    CHECK(same(path_from(&arena, "/a/b", "/a/bc/d.c"), "../bc/d.c"));
    CHECK(same(path_from(&arena, "/a/b", "/d.c"), "../../d.c"));
    CHECK(same(path_from(&arena, "/", "/d.c"), "d.c"));
}

TEST(a_path_resolves_whether_or_not_it_exists)
{
    const char *expected = arena_format(&arena, "%s/missing/b", path_resolved(&arena, "."));
    CHECK(same(path_resolved(&arena, "./missing//a/../b/"), expected));
    CHECK(same(path_resolved(&arena, "/../missing"), "/missing"));
}

static const char *append_more(struct arena *memory, struct bytes *contents, void *context)
{
    *contents = bytes_of(arena_format(memory, "%s and more", contents->data));
    return context;
}

TEST(an_update_that_fails_changes_nothing)
{
    struct bytes contents = bytes_of("");
    CHECK(!file_replace(&arena, "new/folder/file", bytes_of("old")));
    CHECK(same(file_update(&arena, "new/folder/file", append_more, "no"), "no"));
    CHECK(!file_update(&arena, "new/folder/file", append_more, NULL));
    CHECK(!file_read(&arena, "new/folder/file", &contents));
    CHECK(same(contents.data, "old and more"));
    CHECK(same(file_read(&arena, "new/folder", &contents), "not a regular file"));
}

TEST(printable_text_is_valid_utf8)
{
    CHECK(same(text_printable(&arena, QUOTED("\xc3\xa9\xf0\x9f\x98\x80")),
               "'\xc3\xa9\xf0\x9f\x98\x80'"));
    CHECK(same(text_printable(&arena, "\xe9 \x1b"), "\xef\xbf\xbd \xef\xbf\xbd"));
    CHECK_EQUAL(utf8_length("\xc0\x80"), 0);
    CHECK_EQUAL(utf8_length("\xed\xa0\x80"), 0);
    CHECK_EQUAL(utf8_length("\xf4\x90\x80\x80"), 0);
    CHECK_EQUAL(utf8_length("\xe2\x82"), 0);
}
