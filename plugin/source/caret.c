#include "source/caret.h"

#include "support/text.h"

/* Bounds the work for each finding in generated code. */
enum {
    LONGEST_SEARCH = 4096
};

/* How well an occurrence of a name fits a read of a variable, from worst to best. */
enum fit {
    FIT_NONE,
    FIT_UNEVALUATED,
    FIT_WRITTEN,
    FIT_MEMBER,
    FIT_ADDRESS,
    FIT_READ
};

static const char *next_token(const char *at)
{
    while (is_space(*at))
        at++;
    return at;
}

/* The byte of code before `at`, or the start of the file. */
static const char *previous_byte(const char *code, const char *at)
{
    while (at > code && is_space(*--at))
        continue;
    return at;
}

static bool ends_operand(char byte)
{
    return is_identifier_byte(byte) || byte == ')' || byte == ']';
}

static bool ends_sizeof(const char *code, const char *last)
{
    size_t length = strlen("sizeof"), before = (size_t)(last + 1 - code);
    return before >= length && strncmp(last + 1 - length, "sizeof", length) == 0;
}

static enum fit fit_of(const char *code, const char *word, const char *word_end)
{
    const char *after = next_token(word_end);
    const char *before = previous_byte(code, word);
    const char *earlier = previous_byte(code, before);
    bool is_member = *before == '.' || (*before == '>' && *earlier == '-');
    if (ends_sizeof(code, *before == '(' ? earlier : before))
        return FIT_UNEVALUATED;
    if (after[0] == '=' && after[1] != '=' && *before != '*')
        return FIT_WRITTEN;
    if (is_member)
        return FIT_MEMBER;
    bool is_address = *before == '&' && *earlier != '&' && !ends_operand(*earlier);
    return is_address ? FIT_ADDRESS : FIT_READ;
}

static int depth_change(char byte)
{
    return (byte == '(' || byte == '[') - (byte == ')' || byte == ']');
}

/* Where the search stops, for an extent that runs from `at` to `last`. */
static const char *search_end(const char *at, const char *last, enum caret_reach reach)
{
    int depth = 0;
    for (const char *start = at; *at && at - start < LONGEST_SEARCH; at++) {
        depth += depth_change(*at);
        if (at <= last || depth > 0 || is_space(*at))
            continue;
        bool is_same_word = is_identifier_byte(*at) && is_identifier_byte(at[-1]);
        if (reach == CARET_MACRO_ARGUMENTS ? !is_same_word : strchr(";,{})", *at) != NULL)
            break;
    }
    return at;
}

/* When optimizing, C++ locates `return a && b;` at its last token. */
static const char *statement_start(const char *code, const char *at)
{
    const char *end = at;
    for (; at > code && end - at < LONGEST_SEARCH; at--)
        if (strchr(";{}", at[-1]) ||
            (!is_identifier_byte(at[-1]) && strncmp(at, "return ", strlen("return ")) == 0))
            break;
    /* The last clause of a `for` is no part of its body. */
    int depth = 0;
    for (const char *next = at; next < end; next++) {
        depth += depth_change(*next);
        if (depth < 0)
            return next + 1;
    }
    return at;
}

static const char *best_occurrence(const char *code, const char *at, const char *end,
                                   const char *word)
{
    size_t length = strlen(word);
    const char *best = NULL;
    enum fit best_fit = FIT_NONE;
    for (; at < end; at++) {
        if (strncmp(at, word, length) != 0 || is_identifier_byte(at[length]) ||
            (at > code && is_identifier_byte(at[-1])))
            continue;
        enum fit fit = fit_of(code, at, at + length);
        if (fit > best_fit) {
            best = at;
            best_fit = fit;
        }
    }
    return best;
}

/* Null if the line has no such column: the file is then not the text that was compiled. */
static const char *code_at(const struct source *source, struct source_position position)
{
    size_t offset = source_offset(source, position.line, position.column);
    return offset < source->text.size ? source->code + offset : NULL;
}

struct source_position caret_find(const struct source *source, struct source_extent extent,
                                  enum caret_reach reach, const char *word)
{
    struct source_position position = {extent.first.file, 0, 0};
    const char *first = code_at(source, extent.first);
    const char *last = code_at(source, extent.last);
    if (!first || !last || !*word)
        return position;
    const char *end = search_end(first, last > first ? last : first, reach);
    const char *found = best_occurrence(source->code, first, end, word);
    if (!found && reach == CARET_REST_OF_CLAUSE)
        found = best_occurrence(source->code, statement_start(source->code, first), first, word);
    if (found) {
        size_t offset = (size_t)(found - source->code);
        position.line = source_line_at(source, offset);
        position.column = (int)(offset - source_line_start(source, position.line)) + 1;
    }
    return position;
}
