#include "source/lexer.h"

#include "support/text.h"

enum {
    LONGEST_RAW_DELIMITER = 16
};

/* The skip functions take the start of a token in null-terminated text, and return its end. */

static const char *skip_escape(const char *at, const char *end)
{
    size_t ending = line_ending_size(at + 1);
    return ending ? at + 1 + ending : at + 1 + (at + 1 < end);
}

static const char *skip_line_comment(const char *at, const char *end)
{
    while (at < end && !line_ending_size(at))
        at += 1 + (*at == '\\' ? line_ending_size(at + 1) : 0);
    return at;
}

static const char *skip_block_comment(const char *at, const char *end)
{
    for (at += 2; (at = memchr(at, '*', (size_t)(end - at))); at++)
        if (at[1] == '/')
            return at + 2;
    return end;
}

/* A quote that is never closed, as in the text of an #error, ends with its line. */
static const char *skip_literal(const char *at, const char *end)
{
    char quote = *at++;
    while (at < end && *at != quote && !line_ending_size(at))
        at = *at == '\\' ? skip_escape(at, end) : at + 1;
    return at + (*at == quote);
}

static const char *skip_raw_string(const char *quote, const char *end)
{
    const char *delimiter = quote + 1;
    size_t length = strcspn(delimiter, "()\\\" \r\n");
    if (length > LONGEST_RAW_DELIMITER || delimiter[length] != '(')
        return skip_literal(quote, end);
    for (const char *at = delimiter + length; at < end; at++)
        if (*at == ')' && strncmp(at + 1, delimiter, length) == 0 && at[length + 1] == '"')
            return at + length + 2;
    return end;
}

static const char *skip_word(const char *at)
{
    while (is_identifier_byte(*at))
        at++;
    return at;
}

/* A number may hold a point, a signed exponent and digit separators. */
static const char *skip_number(const char *at)
{
    for (;; at++) {
        at = skip_word(at);
        bool is_sign = (*at == '+' || *at == '-') && strchr("eEpP", at[-1]);
        bool is_separator = *at == '\'' && is_identifier_byte(at[-1]) && is_letter_or_digit(at[1]);
        if (*at != '.' && !is_sign && !is_separator)
            return at;
    }
}

static const char *skip_punctuator(const char *at)
{
    switch (*at) {
    case '<':
    case '>':
        at += at[1] == at[0];
        return at + 1 + (at[1] == '=');
    case '-':
        return at + 1 + (at[1] == '-' || at[1] == '=' || at[1] == '>');
    case '+':
    case '&':
    case '|':
        return at + 1 + (at[1] == at[0] || at[1] == '=');
    case '*':
    case '/':
    case '%':
    case '^':
    case '=':
    case '!':
        return at + 1 + (at[1] == '=');
    case ':':
        return at + 1 + (at[1] == ':');
    default:
        return at + 1;
    }
}

static bool is_raw_prefix(const char *word, const char *end)
{
    return *end == '"' && end[-1] == 'R' && strspn(word, "uUL8") == (size_t)(end - 1 - word);
}

static const char *skip_blanks(const struct lexer *lexer)
{
    const char *at = lexer->at;
    for (;; at++) {
        while (*at == ' ' || *at == '\t')
            at++;
        if (*at == '\\')
            at += line_ending_size(at + 1);
        else if (!is_space(*at) || (lexer->in_directive && line_ending_size(at)))
            return at;
    }
}

static struct token take(struct lexer *lexer, enum token_kind kind, const char *start,
                         const char *end)
{
    lexer->at = end;
    return (struct token){start, (uint32_t)(end - start), kind};
}

static struct token take_string(struct lexer *lexer, const char *at)
{
    bool is_raw = lexer->follows_raw_prefix;
    lexer->follows_raw_prefix = false;
    return take(lexer, TOKEN_STRING, at,
                is_raw ? skip_raw_string(at, lexer->end) : skip_literal(at, lexer->end));
}

struct token lexer_next(struct lexer *lexer)
{
    const char *at = skip_blanks(lexer), *end = lexer->end;
    if (is_digit(*at))
        return take(lexer, TOKEN_NUMBER, at, skip_number(at));
    if (is_identifier_byte(*at)) {
        const char *word_end = skip_word(at);
        lexer->follows_raw_prefix = is_raw_prefix(at, word_end);
        return take(lexer, TOKEN_WORD, at, word_end);
    }
    switch (*at) {
    case '\0':
        return at < end ? take(lexer, TOKEN_PUNCTUATOR, at, at + 1)
                        : take(lexer, TOKEN_NONE, at, at);
    case '\r':
    case '\n':
        lexer->in_directive = false;
        return take(lexer, TOKEN_DIRECTIVE_END, at, at + line_ending_size(at));
    case '#':
        lexer->in_directive = true;
        break;
    case '"':
        return take_string(lexer, at);
    case '\'':
        return take(lexer, TOKEN_CHARACTER, at, skip_literal(at, end));
    case '/':
        if (at[1] == '/')
            return take(lexer, TOKEN_COMMENT, at, skip_line_comment(at, end));
        if (at[1] == '*')
            return take(lexer, TOKEN_COMMENT, at, skip_block_comment(at, end));
        break;
    default:
        break;
    }
    return take(lexer, TOKEN_PUNCTUATOR, at, skip_punctuator(at));
}

bool is_spelled(struct token token, const char *spellings)
{
    if (token.kind == TOKEN_DIRECTIVE_END)
        return strchr(spellings, '\n');
    if (token.length && !strchr(spellings, *token.start))
        return false;
    for (const char *at = spellings; *at; at += *at == ' ') {
        uint32_t length = 0;
        while (length < token.length && at[length] && at[length] == token.start[length])
            length++;
        at += length;
        if (length == token.length && (!*at || *at == ' '))
            return true;
        while (*at && *at != ' ')
            at++;
    }
    return false;
}
