#include "source/statement.h"

#include "support/text.h"

/* The first token with code at or after a byte. A literal has none but its opening quote. */
static const struct token *code_from(const struct token_list *tokens, const char *byte)
{
    for (uint32_t number = token_from(tokens, byte);; number++) {
        const struct token *token = token_numbered(tokens, number);
        bool is_literal = token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER;
        if (token->kind != TOKEN_DIRECTIVE_END && (!is_literal || token->start >= byte))
            return token;
    }
}

struct source_range source_token_from(const struct source *source, size_t offset)
{
    const char *text = source->text.data;
    const struct token *token = code_from(&source->tokens, text + offset);
    if (token->kind == TOKEN_NONE)
        return (struct source_range){source->text.size, source->text.size};
    const char *start = token->start > text + offset ? token->start : text + offset, *end = start;
    while (is_identifier_byte(*end))
        end++;
    if (end == start)
        end += start[0] == ':' && start[1] == ':' ? 2 : 1;
    return (struct source_range){(size_t)(start - text), (size_t)(end - text)};
}

bool source_token_is(const struct source *source, struct source_range token, const char *spellings)
{
    struct token piece = {source->text.data + token.start, (uint32_t)(token.end - token.start),
                          TOKEN_WORD};
    return is_spelled(piece, spellings);
}

size_t source_skip_brackets(const struct source *source, size_t open)
{
    char opening = source->code[open];
    char closing = opening == '(' ? ')' : '>';
    int depth = 0;
    for (size_t at = open; at < source->text.size; at++) {
        depth += (source->code[at] == opening) - (source->code[at] == closing);
        if (!depth)
            return at + 1;
    }
    return source->text.size;
}

static bool is_continued(const struct source *source, int line)
{
    size_t start = source_line_start(source, line);
    size_t end = source_line_end(source, line);
    while (end > start && is_space(source->text.data[end - 1]))
        end--;
    return end > start && source->text.data[end - 1] == '\\';
}

static bool is_directive(const struct source *source, int line)
{
    while (is_continued(source, line - 1))
        line--;
    size_t at = source_line_start(source, line);
    while (at < source_line_end(source, line) && is_space(source->code[at]))
        at++;
    return at < source_line_end(source, line) && source->code[at] == '#';
}

static bool is_delimiter(char byte)
{
    return byte == ';' || byte == '{' || byte == '}';
}

/* Passes over whole parentheses, such as those of a `for`. */
static size_t after_last_delimiter(const struct source *source, int line, size_t at)
{
    for (int depth = 0; at; at--) {
        if (at == source_line_start(source, line) && is_directive(source, --line))
            break;
        char byte = source->code[at - 1];
        if (!depth && is_delimiter(byte))
            break;
        depth += (byte == ')') - (byte == '(' && depth);
    }
    return at;
}

static size_t next_delimiter(const struct source *source, size_t start, size_t caret)
{
    int depth = 0;
    size_t at = start;
    for (; at < source->text.size; at++) {
        char byte = source->code[at];
        depth += (byte == '(') - (byte == ')');
        if (at >= caret && (is_delimiter(byte) || byte == '#' || (byte == ')' && depth < 0)))
            break;
    }
    return at;
}

static size_t end_of_case(const struct source *source, struct source_range token)
{
    while (token.end > token.start && !source_token_is(source, token, ": ;"))
        token = source_token_from(source, token.end);
    return token.end;
}

/* The end of the label or header that starts with `first`, or 0. A macro may serve as a header. */
static size_t end_of_header(const struct source *source, struct source_range first)
{
    struct source_range next = source_token_from(source, first.end);
    if (!is_identifier_byte(source->code[first.start]) ||
        source_token_is(source, first, "return throw co_return co_yield"))
        return 0;
    if (source_token_is(source, first, "else do"))
        return first.end;
    if (source_token_is(source, first, "case") || source_token_is(source, next, ":"))
        return end_of_case(source, next);
    if (source_token_is(source, next, "constexpr"))
        next = source_token_from(source, next.end);
    if (!source_token_is(source, next, "("))
        return 0;
    size_t end = source_skip_brackets(source, next.start);
    bool is_header = source_token_is(source, first, "if while for switch") ||
                     is_identifier_byte(source->code[source_token_from(source, end).start]);
    return is_header ? end : 0;
}

struct source_range source_statement(const struct source *source, int line, int column)
{
    size_t caret = source_offset(source, line, column);
    if (caret == source->text.size)
        caret = source_token_from(source, source_line_start(source, line)).start;
    size_t start = after_last_delimiter(source, source_line_at(source, caret), caret);
    size_t header_end = 0;
    for (;; start = header_end) {
        header_end = end_of_header(source, source_token_from(source, start));
        if (!header_end || header_end > caret)
            break;
    }
    size_t end = next_delimiter(source, start, caret);
    start = source_token_from(source, start).start;
    if (header_end && header_end < end)
        end = header_end;
    return (struct source_range){start < end ? start : end, end};
}

const char *source_tokens(struct arena *arena, const struct source *source,
                          struct source_range range)
{
    struct text_builder text = {0};
    bool follows_string = false;
    for (struct source_range token = source_token_from(source, range.start);
         token.start < range.end; token = source_token_from(source, token.end)) {
        bool is_string = source->code[token.start] == '"';
        bool is_prefix = source->code[token.end] == '"' &&
                         source_token_is(source, token, "L u U u8 R LR uR UR u8R");
        if (is_prefix || (is_string && follows_string) || !source->code[token.start])
            continue;
        text_append(arena, &text, source->code + token.start, token.end - token.start);
        text_append_string(arena, &text, " ");
        follows_string = is_string;
    }
    return text_string(&text);
}
