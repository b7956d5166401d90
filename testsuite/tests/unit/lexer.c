#include "source/lexer.h"
#include "support/text.h"
#include "unit.h"

static struct arena arena;

/* Each token is followed by a bar. */
static bool splits(const char *text, const char *expected)
{
    struct lexer lexer = {.at = text, .end = text + strlen(text)};
    struct text_builder found = {0};
    for (struct token token = lexer_next(&lexer); token.kind != TOKEN_NONE;
         token = lexer_next(&lexer)) {
        text_append(&arena, &found, token.start, token.length);
        text_append_string(&arena, &found, "|");
    }
    return strcmp(text_string(&found), expected) == 0;
}

TEST(punctuators_are_as_long_as_they_can_be)
{
    CHECK(splits("a+++b<<=c->d::e!=-1", "a|++|+|b|<<=|c|->|d|::|e|!=|-|1|"));
}

TEST(a_number_holds_its_point_exponent_and_separators)
{
    CHECK(splits("1.5e+3f+1'000-0x1p-2", "1.5e+3f|+|1'000|-|0x1p-2|"));
}

TEST(literals_and_comments_hide_what_is_in_them)
{
    CHECK(splits("\"a\\\"/*\" '\\'' /*\"*/x", "\"a\\\"/*\"|'\\''|/*\"*/|x|"));
    CHECK(splits("R\"x(\")x\" R \"(\" //a\\\nb\nc", "R|\"x(\")x\"|R|\"(\"|//a\\\nb|c|"));
}

TEST(only_a_directive_keeps_its_line_ending)
{
    CHECK(splits("a\n#if b \\\r\n c\r\nd\n", "a|#|if|b|c|\r\n|d|"));
}

TEST(what_is_never_closed_ends_with_its_line_or_the_text)
{
    CHECK(splits("it's\na /* b", "it|'s|a|/* b|"));
    CHECK(splits("/*", "/*|"));
    CHECK(splits("\"\\", "\"\\|"));
}

TEST(a_spelling_matches_only_a_whole_token)
{
    struct token token = {"<=>", 2, TOKEN_PUNCTUATOR};
    CHECK(is_spelled(token, "< <= >"));
    CHECK(!is_spelled(token, "< <=> ="));
    CHECK(!is_spelled((struct token){"", 0, TOKEN_NONE}, "a b"));
}
