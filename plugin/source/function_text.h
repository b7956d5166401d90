/*
 * A function as its author wrote it: tokens before preprocessing, with what an #if leaves out.
 * Tokens are numbered from 1. Any number may be asked about; one outside the text matches nothing.
 */
#ifndef DFA_SOURCE_FUNCTION_TEXT_H
#define DFA_SOURCE_FUNCTION_TEXT_H

#include "ir/ir.h"

struct token {
    const char *start;
    int length;
    int line, column;
};

struct function_text {
    const struct host *host;
    const struct ir_function *function;
    const char *file;
    ARRAY(struct token) tokens; /* a directive's `#` is a token, and so is the end of its line */
};

#define STATEMENT_ENDS "; { } \n"

/* From `first` up to, and without, `end`. */
struct token_range {
    uint32_t first, end;
};

/* Null if the text cannot be read, or is not all in one place. */
const struct function_text *function_text_read(struct arena *arena, const struct host *host,
                                               const struct ir_function *function);

/* The token at a location, or the name of the macro that it comes from; 0 if there is none. */
uint32_t token_at(const struct function_text *text, host_location location);
/* 0 if the compiler cannot point there. */
host_location token_location(const struct function_text *text, uint32_t token);

/* `spellings` lists alternatives, with a space between them. */
bool token_is(const struct function_text *text, uint32_t token, const char *spellings);
bool token_is_identifier(const struct function_text *text, uint32_t token);
/* A number, a character's quote, or a word for null, true or false. */
bool token_is_literal(const struct function_text *text, uint32_t token);
/* Whether the token names a variable, rather than a member, a tag or a label that is spelled so. */
bool is_mention(const struct function_text *text, uint32_t token, const char *name);
bool tokens_match(const struct function_text *text, uint32_t a, uint32_t b);

static inline bool range_holds(struct token_range range, uint32_t token)
{
    return range.first <= token && token < range.end;
}

/* The bracket that closes the one at `open`, or 0. */
uint32_t closing_bracket(const struct function_text *text, uint32_t open);
/* The innermost `(` that is open at a token, or 0. */
uint32_t enclosing_parenthesis(const struct function_text *text, uint32_t token);
/* The tokens around one, as far as the nearest of `delimiters` on each side. */
struct token_range tokens_between(const struct function_text *text, uint32_t token,
                                  const char *delimiters);
/* Whether whatever #if lets the later token be compiled lets the earlier one be, too. */
bool is_compiled_with(const struct function_text *text, uint32_t earlier, uint32_t later);

#endif
