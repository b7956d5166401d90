#include "summary/text/words.h"

#include "support/text.h"

enum {
    TAB_WIDTH = 8
};

static bool starts_with(const struct words *words, const char *at, const char *prefix)
{
    size_t length = strlen(prefix);
    return (size_t)(words->end - at) >= length && memcmp(at, prefix, length) == 0;
}

static bool is_line_ending(char byte)
{
    return byte == '\n' || byte == '\r';
}

/* Returns the column that it comes to, if it passes the end of a line; else -1. */
static int64_t skip_blanks(struct words *words)
{
    int64_t column = -1;
    for (const char *at = words->next; at < words->end; words->next = at) {
        if (*at == '#') {
            while (at < words->end && !is_line_ending(*at))
                at++;
        } else if (is_line_ending(*at)) {
            at += starts_with(words, at, "\r\n") ? 2 : 1;
            words->line++;
            column = 0;
        } else if (is_space(*at)) {
            if (column >= 0)
                column += *at == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
            at++;
        } else {
            break;
        }
    }
    return column;
}

static uint32_t sign_length(const struct words *words, const char *at)
{
    static const char signs[][4] = {"...", "..", "->", "::", "==", "!=", "<=", ">=", "&&"};
    for (size_t nth = 0; nth < COUNT_OF(signs); nth++)
        if (*at == *signs[nth] && starts_with(words, at, signs[nth]))
            return strlen(signs[nth]);
    return 1;
}

static void scan_word(struct words *words)
{
    const char *start = words->next, *at = start;
    if (is_identifier_byte(*at)) {
        at += *at == 'n' && starts_with(words, at, "non-") ? strlen("non-") : 0;
        while (at < words->end && is_identifier_byte(*at))
            at++;
        words->word.kind = is_digit(*start) ? WORD_NUMBER : WORD_NAME;
    } else {
        at += sign_length(words, at);
        words->word.kind = WORD_SIGN;
        words->open_brackets += *start == '(';
        words->open_brackets -= *start == ')' && words->open_brackets;
    }
    words->word.length = at - start;
    words->next = at;
}

struct word words_take(struct words *words)
{
    struct word taken = words->word;
    uint32_t line = words->line;
    int64_t column = skip_blanks(words);
    words->word = (struct word){.text = words->next, .line = line};
    if (words->next == words->end)
        return taken;
    if (column == 0 || (column > 0 && !words->open_brackets)) {
        words->word.kind = WORD_LINE_END;
        words->word.indent = column;
        words->open_brackets = 0;
    } else {
        words->word.line = words->line;
        scan_word(words);
    }
    return taken;
}

struct words words_open(struct arena *arena, struct bytes text, uint32_t line)
{
    struct words words = {
        .arena = arena, .next = text.data, .end = text.data + text.size, .line = line};
    words_take(&words);
    return words;
}

struct word words_after(const struct words *words)
{
    struct words ahead = *words;
    words_take(&ahead);
    return ahead.word;
}

bool words_accept(struct words *words, const char *phrase)
{
    if (!words->word.length || *words->word.text != *phrase)
        return false;
    struct words ahead = *words;
    while (*phrase) {
        size_t length = strcspn(phrase, " ");
        if (ahead.word.length != length || memcmp(ahead.word.text, phrase, length) != 0)
            return false;
        words_take(&ahead);
        phrase += length + (phrase[length] == ' ');
    }
    *words = ahead;
    return true;
}

void words_expect(struct words *words, const char *phrase)
{
    if (!words_accept(words, phrase))
        words_fail_expecting(words, arena_format(words->arena, "'%s'", phrase));
}

void words_fail(struct words *words, const char *format, ...)
{
    if (words->error.message)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(words->arena, format, arguments);
    va_end(arguments);
    words->error = (struct model_error){text_printable(words->arena, message), words->word.line};
    words->next = words->end;
    words_take(words);
}

void words_fail_expecting(struct words *words, const char *what)
{
    if (words_at_line_end(words))
        words_fail(words, "expected %s before the end of the line", what);
    else if (!*words->word.text)
        words_fail(words, "expected %s, but found a null byte", what);
    else
        words_fail(words, "expected %s, but found '%s'", what,
                   word_string(words->arena, words->word));
}

bool word_is_among(struct word word, const char *list)
{
    if (!word.length || !*word.text)
        return false;
    for (const char *at = strchr(list, *word.text); at; at = strchr(at + 1, *word.text))
        if (at[-1] == ' ' && strncmp(at, word.text, word.length) == 0 && at[word.length] == ' ')
            return true;
    return false;
}

const char *word_string(struct arena *arena, struct word word)
{
    return arena_substring(arena, word.text, word.length);
}
