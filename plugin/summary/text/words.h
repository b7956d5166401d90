/* Reads a model word by word. After a mistake it is at its end, so that every loop stops. */
#ifndef DFA_SUMMARY_TEXT_WORDS_H
#define DFA_SUMMARY_TEXT_WORDS_H

#include "summary/text/model.h"

enum word_kind {
    WORD_END,
    WORD_LINE_END, /* stands before each line that is not blank, outside brackets */
    WORD_NAME,
    WORD_NUMBER,
    WORD_SIGN,
};

struct word {
    const char *text;
    uint32_t length;
    uint32_t line;
    uint32_t indent; /* for WORD_LINE_END: that of the next line */
    uint8_t kind;
};

/* A copy of it is a bookmark. */
struct words {
    struct arena *arena;
    const char *next, *end;
    struct word word;
    uint32_t line;
    uint32_t open_brackets;
    struct model_error error;
};

struct words words_open(struct arena *arena, struct bytes text, uint32_t line);
struct word words_take(struct words *words);
struct word words_after(const struct words *words);
/* Takes a word, or several that single spaces part, if they all come next. */
bool words_accept(struct words *words, const char *phrase);
void words_expect(struct words *words, const char *phrase);
/* Keeps the first mistake only. */
void words_fail(struct words *words, const char *format, ...) __attribute__((format(printf, 2, 3)));
void words_fail_expecting(struct words *words, const char *what);

static inline bool word_is(struct word word, const char *text)
{
    return word.length && *word.text == *text && strncmp(word.text, text, word.length) == 0 &&
           !text[word.length];
}

static inline bool words_at_line_end(const struct words *words)
{
    return words->word.kind <= WORD_LINE_END;
}

/* `list` has a space before and after each of its words. */
bool word_is_among(struct word word, const char *list);
const char *word_string(struct arena *arena, struct word word);

#endif
