/* Parses an expression from its tokens, with no knowledge of what its names are. */
#ifndef DFA_SOURCE_EXPRESSION_H
#define DFA_SOURCE_EXPRESSION_H

#include "source/tokens.h"

enum syntax_kind {
    SYNTAX_NAME, /* may be qualified: then `token` is the last part */
    SYNTAX_LITERAL,
    SYNTAX_PREFIX, /* of `left`, like all that have one operand */
    SYNTAX_POSTFIX,
    SYNTAX_CAST,
    SYNTAX_MEMBER, /* `token` is the `.` or the `->` */
    SYNTAX_INDEX,  /* `token` is the bracket, whose contents are not parsed */
    SYNTAX_CALL,   /* likewise; also `sizeof (…)` */
    SYNTAX_BINARY,
};

/* How tightly a binary operator binds. */
enum precedence {
    BINDS_NOTHING,
    BINDS_ASSIGNMENT,
    BINDS_OR,
    BINDS_AND,
    BINDS_BIT_OR,
    BINDS_BIT_XOR,
    BINDS_BIT_AND,
    BINDS_EQUALITY,
    BINDS_ORDER,
    BINDS_SHIFT,
    BINDS_SUM,
    BINDS_PRODUCT,
};

struct syntax {
    enum syntax_kind kind;
    enum precedence precedence;
    uint32_t token;           /* the operator, or all there is */
    struct token_range range; /* without parentheses around the whole */
    bool is_parenthesized;
    const struct syntax *left, *right;
};

enum precedence precedence_of(const struct token *token);

/* Null unless the range is one short expression, with no `?:`, comma or template arguments. */
const struct syntax *syntax_parse(struct arena *arena, const struct token_list *text,
                                  struct token_range range);

/*
 * The longest such stretch around a token, short of any assignment. It is empty if that would be
 * too long to parse.
 */
struct token_range clause_around(const struct token_list *text, uint32_t token);

#endif
