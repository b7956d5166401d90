/*
 * A step names only the line that it skips. The text around that line shows what must be skipped
 * with it; where the text leaves a doubt, less is marked.
 *
 *     if (failed)      the branch
 *         goto out;
 *     prepare();       would lead straight to the line
 *     size = 1;        the line
 *     if (wide) ...    is reached only through the line
 *   out:
 */
#include "command/html/skipped.h"

#include <stdlib.h>

#include "command/html/extent.h"
#include "source/statement.h"

#define CONTROL_WORDS "if else for while do switch goto return break continue throw"

static const struct token_range nothing = {0, 0};

static bool follows_statement(const struct token_list *text, uint32_t token)
{
    return token_is(text, token - 1, STATEMENT_ENDS " :") && !token_is(text, token, "else");
}

static bool is_label(const struct token_list *text, uint32_t token)
{
    return token_is(text, token, "case default") ||
           (token_is(text, token + 1, ":") && follows_statement(text, token));
}

static bool has_label(const struct token_list *text, struct token_range range)
{
    for (uint32_t token = range.first; token < range.end; token++)
        if (is_label(text, token))
            return true;
    return false;
}

static unsigned count_of(const struct token_list *text, struct token_range range,
                         const char *spellings)
{
    unsigned count = 0;
    for (uint32_t token = range.first; token < range.end; token++)
        count += token_is(text, token, spellings);
    return count;
}

/* The inside of the outermost block that opens at `from` or later, and has no other way in. */
static struct token_range block_around(const struct token_list *text, uint32_t from,
                                       struct token_range line)
{
    for (uint32_t open = from; open <= line.first; open++) {
        uint32_t close = token_is(text, open, "{") ? closing_bracket(text, open) : 0;
        struct token_range inside = {open + 1, close};
        if (close + 1 >= line.end && !has_label(text, inside))
            return inside;
        if (close && close < line.first)
            open = close;
    }
    return nothing;
}

/* The statement that starts at `first`, and those that nothing else leads to. */
static struct token_range statements_from(const struct token_list *text, uint32_t first)
{
    bool is_alone = !follows_statement(text, first);
    uint32_t end = first;
    for (int depth = 0; end < text->all.count && (end == first || !is_label(text, end));) {
        depth += depth_change(text, end);
        if (depth < 0)
            break;
        bool ends_statement = token_is(text, end++, "; }");
        if (is_alone && !depth && ends_statement)
            break;
    }
    return (struct token_range){first, end};
}

/* Goes back over statements that always lead to the next, but not beyond `limit`. */
static uint32_t start_of_straight_line(const struct token_list *text, uint32_t limit,
                                       uint32_t first)
{
    while (first > limit && token_is(text, first - 1, ";") && !is_label(text, first) &&
           follows_statement(text, first)) {
        struct token_range before = tokens_between(text, first - 1, STATEMENT_ENDS " :");
        if (before.first < limit || count_of(text, before, CONTROL_WORDS " ?") ||
            (token_is(text, before.first - 1, ":") && !is_label(text, before.first - 2) &&
             !is_label(text, before.first - 3)) ||
            enclosing_parenthesis(text, before.first))
            break;
        first = before.first;
    }
    return first;
}

static uint32_t token_at(const struct source *source, size_t offset)
{
    return token_from(&source->tokens, source->text.data + offset);
}

static struct token_range skipped_by_branch(const struct source *source,
                                            struct source_position branch, int skipped_line)
{
    const struct token_list *text = &source->tokens;
    struct source_range header = source_statement(source, branch.line, branch.column);
    struct token_range test = {token_at(source, header.start), token_at(source, header.end)};
    struct token_range named = {token_at(source, source_line_start(source, skipped_line)),
                                token_at(source, source_line_end(source, skipped_line))};
    bool shares_line = named.first < test.end && named.end > test.first;
    if (shares_line)
        named.first = test.end;
    /* What is skipped may be a part of the test itself. */
    if (named.first >= named.end ||
        (shares_line && (count_of(text, test, "&& || ?") || !token_is(text, test.end - 1, ")"))))
        return nothing;
    struct token_range block = block_around(text, test.end, named);
    if (block.end)
        return block;
    struct token_range rest = {named.first + 1, named.end};
    if (count_of(text, named, "{ }") || count_of(text, rest, "else") || has_label(text, rest) ||
        (shares_line && count_of(text, named, ";") > 1))
        return nothing;
    struct token_range range = statements_from(text, named.first);
    range.first = start_of_straight_line(text, test.end, range.first);
    return range;
}

/* The N of explain.c's "so the assignment on line N is skipped", or 0. */
static int line_named_in(const char *text)
{
    static const char before[] = " on line ";
    for (const char *at = text; (at = strstr(at, before)); at++) {
        char *end;
        long line = strtol(at + strlen(before), &end, 10);
        if (strcmp(end, " is skipped") == 0 && line > 0 && line < INT32_MAX)
            return (int)line;
    }
    return 0;
}

void html_mark_skipped(const struct source *source, json_t *place)
{
    const char *text = json_string_value(json_object_get(place, "text"));
    struct source_position start = html_place_start(source, place);
    const char *byte = source_byte_at(source, start);
    if (!text || !byte)
        return;
    int skipped_line = line_named_in(text);
    struct token_range range = nothing;
    if (skipped_line)
        range = skipped_by_branch(source, start, skipped_line);
    else if (strcmp(text, "this code never runs") == 0)
        range = statements_from(&source->tokens, token_from(&source->tokens, byte));
    if (range.first < range.end)
        json_object_set_new(place, "skips", html_extent(source, range));
}
