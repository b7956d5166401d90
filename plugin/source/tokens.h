/*
 * The tokens of some text, without its comments, and with what an #if leaves out. They are numbered
 * from 1. Any number may be asked about; one outside the text matches nothing.
 */
#ifndef DFA_SOURCE_TOKENS_H
#define DFA_SOURCE_TOKENS_H

#include "source/lexer.h"
#include "support/array.h"

struct token_list {
    ARRAY(struct token) all;
};

#define STATEMENT_ENDS "; { } \n"

/* From `first` up to, and without, `end`. */
struct token_range {
    uint32_t first, end;
};

struct token_list tokens_empty(struct arena *arena);
/* As far as the token that holds the byte `last`. */
struct token_list tokens_read(struct arena *arena, struct lexer lexer, const char *last);

static inline const struct token *token_numbered(const struct token_list *text, uint32_t token)
{
    return &text->all.items[token < text->all.count ? token : 0];
}

static inline const char *token_end(const struct token_list *text, uint32_t token)
{
    const struct token *info = token_numbered(text, token);
    return info->start + info->length;
}

/* The token that holds a byte, or else the next one. */
uint32_t token_from(const struct token_list *text, const char *byte);

/* `spellings` lists alternatives, with a space between them. */
static inline bool token_is(const struct token_list *text, uint32_t token, const char *spellings)
{
    return is_spelled(*token_numbered(text, token), spellings);
}

/* 1 for an opening bracket of any shape, and -1 for a closing one. */
static inline int depth_change(const struct token_list *text, uint32_t token)
{
    char byte = *token_numbered(text, token)->start;
    return (byte == '(' || byte == '[' || byte == '{') -
           (byte == ')' || byte == ']' || byte == '}');
}

/* Whether an operator after it would be a binary one. */
bool token_ends_operand(const struct token_list *text, uint32_t token);
bool token_is_identifier(const struct token_list *text, uint32_t token);
/* A number, a character, or a word for null, true or false. */
bool token_is_literal(const struct token_list *text, uint32_t token);
/* Whether the token names a variable, rather than a member, a tag or a label that is spelled so. */
bool is_mention(const struct token_list *text, uint32_t token, const char *name);
bool tokens_match(const struct token_list *text, uint32_t a, uint32_t b);

static inline bool range_holds(struct token_range range, uint32_t token)
{
    return range.first <= token && token < range.end;
}

/* The bracket that closes the one at `open`, or 0. */
uint32_t closing_bracket(const struct token_list *text, uint32_t open);
/* The innermost `(` that is open at a token, or 0. */
uint32_t enclosing_parenthesis(const struct token_list *text, uint32_t token);
/* The tokens around one, as far as the nearest of `delimiters` on each side. */
struct token_range tokens_between(const struct token_list *text, uint32_t token,
                                  const char *delimiters);
/* Whether whatever #if lets the later token be compiled lets the earlier one be, too. */
bool is_compiled_with(const struct token_list *text, uint32_t earlier, uint32_t later);
/* How many #if are open at a token. */
int conditional_depth(const struct token_list *text, uint32_t token);
struct token_range without_parentheses(const struct token_list *text, struct token_range range);
/* As they are written, but with one space for whatever parts two of them. */
const char *tokens_spelling(struct arena *arena, const struct token_list *text,
                            struct token_range range);

#endif
