#include "source/function_text.h"

#include <ctype.h>

static bool is_word_byte(char byte)
{
    return (byte & 0x80) || isalnum((unsigned char)byte) || byte == '_' || byte == '$';
}

static bool is_listed(const char *start, int length, const char *spellings)
{
    while (*spellings) {
        size_t size = strcspn(spellings, " ");
        if (size == (size_t)length && memcmp(start, spellings, size) == 0)
            return true;
        spellings += size + (spellings[size] != '\0');
    }
    return false;
}

static int token_length(const char *start)
{
    int length = 0;
    while (is_word_byte(start[length]))
        length++;
    if (length)
        return length;
    if (!ispunct((unsigned char)start[1]))
        return 1;
    if (start[2] && is_listed(start, 3, "<<= >>="))
        return 3;
    return is_listed(start, 2, "== != <= >= && || ++ -- -> :: << >> += -= *= /= %= &= |= ^=") ? 2
                                                                                              : 1;
}

static void split_into_tokens(struct arena *arena, struct function_text *text, const char *code,
                              int line)
{
    const char *line_start = code;
    bool in_directive = false;
    *ARRAY_PUSH(arena, text->tokens) = (struct token){"", 0, 0, 0};
    for (const char *at = code; *at;) {
        bool ends_directive = *at == '\n' && in_directive && at[-1] != '\\';
        int length = 1;
        if (ends_directive || !isspace((unsigned char)*at)) {
            length = ends_directive ? 1 : token_length(at);
            in_directive = (in_directive || *at == '#') && !ends_directive;
            *ARRAY_PUSH(arena, text->tokens) =
                (struct token){at, length, line, (int)(at - line_start) + 1};
        }
        if (*at == '\n') {
            line++;
            line_start = at + 1;
        }
        at += length;
    }
}

const struct function_text *function_text_read(struct arena *arena, const struct host *host,
                                               const struct ir_function *function)
{
    struct source_position first = host->position(function->location);
    struct source_position last = host->position(function->end_location);
    if (!first.file || !last.file || strcmp(first.file, last.file) != 0 || last.line < first.line)
        return NULL;
    const char *code = host->code(arena, first.file, first.line, last.line);
    if (!code)
        return NULL;
    struct function_text *text = ARENA_NEW(arena, struct function_text, 1);
    text->host = host;
    text->function = function;
    text->file = first.file;
    split_into_tokens(arena, text, code, first.line);
    for (uint32_t token = 1; token < text->tokens.count; token++)
        if (token_is(text, token, "#") && token_is(text, token + 1, "include line"))
            return NULL;
    return text;
}

uint32_t token_at(const struct function_text *text, host_location location)
{
    struct source_position position = text->host->position(location);
    if (!position.file || strcmp(position.file, text->file) != 0)
        return 0;
    uint32_t low = 0, high = text->tokens.count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        const struct token *token = &text->tokens.items[middle];
        bool is_later = token->line > position.line ||
                        (token->line == position.line && token->column > position.column);
        *(is_later ? &high : &low) = middle;
    }
    return text->tokens.items[low].line == position.line ? low : 0;
}

static const struct token *token_numbered(const struct function_text *text, uint32_t token)
{
    return &text->tokens.items[token < text->tokens.count ? token : 0];
}

host_location token_location(const struct function_text *text, uint32_t token)
{
    const struct token *info = token_numbered(text, token);
    struct source_position position = {text->file, info->line, info->column};
    return info->length ? text->host->locate(text->function->location, position, info->length) : 0;
}

bool token_is(const struct function_text *text, uint32_t token, const char *spellings)
{
    const struct token *info = token_numbered(text, token);
    return is_listed(info->start, info->length, spellings);
}

bool token_is_literal(const struct function_text *text, uint32_t token)
{
    return isdigit((unsigned char)*token_numbered(text, token)->start) ||
           token_is(text, token, "' NULL nullptr true false TRUE FALSE");
}

bool token_is_identifier(const struct function_text *text, uint32_t token)
{
    return is_word_byte(*token_numbered(text, token)->start) && !token_is_literal(text, token);
}

bool is_mention(const struct function_text *text, uint32_t token, const char *name)
{
    return token_is(text, token, name) &&
           !token_is(text, token - 1, ". -> :: struct union enum class goto") &&
           !(token_is(text, token + 1, ":") && token_is(text, token - 1, STATEMENT_ENDS " :"));
}

bool tokens_match(const struct function_text *text, uint32_t a, uint32_t b)
{
    const struct token *first = token_numbered(text, a), *second = token_numbered(text, b);
    return first->length == second->length &&
           memcmp(first->start, second->start, (size_t)first->length) == 0;
}

static int depth_change(const struct function_text *text, uint32_t token)
{
    char byte = *token_numbered(text, token)->start;
    return (byte == '(' || byte == '{') - (byte == ')' || byte == '}');
}

uint32_t closing_bracket(const struct function_text *text, uint32_t open)
{
    int depth = 0;
    for (uint32_t token = open; token < text->tokens.count; token++) {
        depth += depth_change(text, token);
        if (depth <= 0)
            return token == open ? 0 : token;
    }
    return 0;
}

uint32_t enclosing_parenthesis(const struct function_text *text, uint32_t token)
{
    int depth = 0;
    while (token > 1) {
        depth += depth_change(text, --token);
        if (depth > 0)
            return token_is(text, token, "(") ? token : 0;
    }
    return 0;
}

struct token_range tokens_between(const struct function_text *text, uint32_t token,
                                  const char *delimiters)
{
    struct token_range range = {token, token};
    while (range.first > 1 && !token_is(text, range.first - 1, delimiters))
        range.first--;
    while (range.end < text->tokens.count && !token_is(text, range.end, delimiters))
        range.end++;
    return range;
}

bool is_compiled_with(const struct function_text *text, uint32_t earlier, uint32_t later)
{
    bool is_in_order = earlier <= later;
    int depth = 0;
    for (uint32_t token = is_in_order ? earlier : later; token < (is_in_order ? later : earlier);
         token++) {
        if (*text->tokens.items[token].start != '#')
            continue;
        if (!depth && token_is(text, token + 1, "else elif elifdef elifndef endif"))
            return false;
        depth += token_is(text, token + 1, "if ifdef ifndef") - token_is(text, token + 1, "endif");
    }
    return is_in_order || !depth;
}
