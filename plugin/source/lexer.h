/* The lexer for C and C++ as it is written, before preprocessing. It accepts any bytes. */
#ifndef DFA_SOURCE_LEXER_H
#define DFA_SOURCE_LEXER_H

#include <stdbool.h>
#include <stdint.h>

enum token_kind {
    TOKEN_NONE, /* at the end of the text */
    TOKEN_WORD, /* an identifier, a keyword, or the prefix of a literal */
    TOKEN_NUMBER,
    TOKEN_STRING, /* from its opening quote on */
    TOKEN_CHARACTER,
    TOKEN_PUNCTUATOR, /* also any stray byte */
    TOKEN_COMMENT,
    TOKEN_DIRECTIVE_END, /* the line ending after a `#` */
};

struct token {
    const char *start;
    uint32_t length;
    uint8_t kind;
};

/* Reads from `at`, which is in no comment or literal, to `end`, where a null byte stands. */
struct lexer {
    const char *at, *end;
    bool in_directive;
    bool follows_raw_prefix;
};

/* Passes over spaces and backslashes. */
struct token lexer_next(struct lexer *lexer);

/* `spellings` lists alternatives, with a space between them. */
bool is_spelled(struct token token, const char *spellings);

#endif
