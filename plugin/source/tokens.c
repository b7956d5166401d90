#include "source/tokens.h"

#include "support/text.h"

enum {
    USUAL_TOKEN_LENGTH = 3 /* with the space after it; most are longer */
};

struct token_list tokens_empty(struct arena *arena)
{
    struct token_list text = {0};
    *ARRAY_PUSH(arena, text.all) = (struct token){"", 0, TOKEN_NONE};
    return text;
}

struct token_list tokens_read(struct arena *arena, struct lexer lexer, const char *last)
{
    struct token_list text = {0};
    ARRAY_RESERVE(arena, text.all,
                  lexer.at < last ? (uint32_t)(last - lexer.at) / USUAL_TOKEN_LENGTH : 0);
    *ARRAY_PUSH(arena, text.all) = (struct token){"", 0, TOKEN_NONE};
    while (lexer.at <= last) {
        struct token token = lexer_next(&lexer);
        if (token.kind == TOKEN_NONE)
            break;
        if (token.kind != TOKEN_COMMENT)
            *ARRAY_PUSH(arena, text.all) = token;
    }
    return text;
}

uint32_t token_from(const struct token_list *text, const char *byte)
{
    uint32_t low = 1;
    for (uint32_t high = text->all.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (token_end(text, middle) <= byte)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool token_is_literal(const struct token_list *text, uint32_t token)
{
    unsigned kind = token_numbered(text, token)->kind;
    return kind == TOKEN_NUMBER || kind == TOKEN_CHARACTER ||
           token_is(text, token, "NULL nullptr true false TRUE FALSE");
}

bool token_is_identifier(const struct token_list *text, uint32_t token)
{
    return token_numbered(text, token)->kind == TOKEN_WORD && !token_is_literal(text, token);
}

bool is_mention(const struct token_list *text, uint32_t token, const char *name)
{
    return token_is(text, token, name) &&
           !token_is(text, token - 1, ". -> :: struct union enum class goto") &&
           !(token_is(text, token + 1, ":") && token_is(text, token - 1, STATEMENT_ENDS " :"));
}

bool tokens_match(const struct token_list *text, uint32_t a, uint32_t b)
{
    const struct token *first = token_numbered(text, a), *second = token_numbered(text, b);
    return first->length == second->length &&
           memcmp(first->start, second->start, (size_t)first->length) == 0;
}

bool token_ends_operand(const struct token_list *text, uint32_t token)
{
    const struct token *info = token_numbered(text, token);
    return info->kind == TOKEN_PUNCTUATOR
               ? is_spelled(*info, ") ]")
               : info->kind != TOKEN_NONE && info->kind != TOKEN_DIRECTIVE_END;
}

uint32_t closing_bracket(const struct token_list *text, uint32_t open)
{
    int depth = 0;
    for (uint32_t token = open; token < text->all.count; token++) {
        depth += depth_change(text, token);
        if (depth <= 0)
            return token == open ? 0 : token;
    }
    return 0;
}

uint32_t enclosing_parenthesis(const struct token_list *text, uint32_t token)
{
    int depth = 0;
    while (token > 1) {
        depth += depth_change(text, --token);
        if (depth > 0 && token_is(text, token, "["))
            depth = 0;
        if (depth > 0)
            return token_is(text, token, "(") ? token : 0;
    }
    return 0;
}

struct token_range tokens_between(const struct token_list *text, uint32_t token,
                                  const char *delimiters)
{
    struct token_range range = {token, token};
    while (range.first > 1 && !token_is(text, range.first - 1, delimiters))
        range.first--;
    while (range.end < text->all.count && !token_is(text, range.end, delimiters))
        range.end++;
    return range;
}

bool is_compiled_with(const struct token_list *text, uint32_t earlier, uint32_t later)
{
    bool is_in_order = earlier <= later;
    int depth = 0;
    for (uint32_t token = is_in_order ? earlier : later; token < (is_in_order ? later : earlier);
         token++) {
        if (*text->all.items[token].start != '#')
            continue;
        if (!depth && token_is(text, token + 1, "else elif elifdef elifndef endif"))
            return false;
        depth += token_is(text, token + 1, "if ifdef ifndef") - token_is(text, token + 1, "endif");
    }
    return is_in_order || !depth;
}

int conditional_depth(const struct token_list *text, uint32_t token)
{
    int depth = 0;
    for (uint32_t before = 1; before < token && before < text->all.count; before++)
        if (*text->all.items[before].start == '#')
            depth +=
                token_is(text, before + 1, "if ifdef ifndef") - token_is(text, before + 1, "endif");
    return depth;
}

struct token_range without_parentheses(const struct token_list *text, struct token_range range)
{
    while (token_is(text, range.first, "(") && closing_bracket(text, range.first) + 1 == range.end)
        range = (struct token_range){range.first + 1, range.end - 1};
    return range;
}

const char *tokens_spelling(struct arena *arena, const struct token_list *text,
                            struct token_range range)
{
    struct text_builder spelling = {0};
    for (uint32_t token = range.first; token < range.end && token < text->all.count; token++) {
        const struct token *info = &text->all.items[token];
        if (token > range.first && info->start > token_end(text, token - 1))
            text_append_string(arena, &spelling, " ");
        text_append(arena, &spelling, info->start, info->length);
    }
    return text_string(&spelling);
}
