/* Precedence climbing. The limit on length also bounds the recursion. */
#include "source/expression.h"

enum {
    LONGEST_EXPRESSION = 256 /* tokens */
};

struct parser {
    struct arena *arena;
    const struct token_list *text;
    uint32_t next, end;
};

static enum precedence precedence_of_one(char byte)
{
    switch (byte) {
    case '=':
        return BINDS_ASSIGNMENT;
    case '|':
        return BINDS_BIT_OR;
    case '^':
        return BINDS_BIT_XOR;
    case '&':
        return BINDS_BIT_AND;
    case '<':
    case '>':
        return BINDS_ORDER;
    case '+':
    case '-':
        return BINDS_SUM;
    case '*':
    case '/':
    case '%':
        return BINDS_PRODUCT;
    default:
        return BINDS_NOTHING;
    }
}

enum precedence precedence_of(const struct token *token)
{
    if (token->kind != TOKEN_PUNCTUATOR)
        return BINDS_NOTHING;
    char first = token->start[0], last = token->start[token->length - 1];
    if (token->length == 1)
        return precedence_of_one(first);
    bool is_angle = first == '<' || first == '>';
    if (last != '=')
        return first == '|'   ? BINDS_OR
               : first == '&' ? BINDS_AND
               : is_angle     ? BINDS_SHIFT
                              : BINDS_NOTHING;
    if (first == '=' || first == '!')
        return BINDS_EQUALITY;
    return is_angle && token->length == 2 ? BINDS_ORDER : BINDS_ASSIGNMENT;
}

static const struct token *peek(const struct parser *parser)
{
    return token_numbered(parser->text, parser->next < parser->end ? parser->next : 0);
}

/* It runs from `first` to the token that was read last. */
static struct syntax *make(struct parser *parser, enum syntax_kind kind, uint32_t first,
                           uint32_t token, const struct syntax *left)
{
    struct syntax *node = ARENA_RAW(parser->arena, struct syntax, 1);
    *node =
        (struct syntax){.kind = kind, .token = token, .range = {first, parser->next}, .left = left};
    return node;
}

static struct syntax *parse_binary(struct parser *parser, enum precedence loosest);
static struct syntax *parse_operand(struct parser *parser);

static struct syntax *parse_primary(struct parser *parser)
{
    uint32_t first = parser->next;
    const struct token *token = peek(parser);
    parser->next++;
    if (token->kind == TOKEN_NUMBER || token->kind == TOKEN_CHARACTER ||
        token->kind == TOKEN_STRING)
        return make(parser, SYNTAX_LITERAL, first, first, NULL);
    if (token->kind == TOKEN_WORD) {
        while (is_spelled(*peek(parser), "::"))
            parser->next += 2;
        return make(parser, SYNTAX_NAME, first, parser->next - 1, NULL);
    }
    struct syntax *inner = *token->start == '(' ? parse_binary(parser, BINDS_ASSIGNMENT) : NULL;
    if (!inner || *peek(parser)->start != ')')
        return NULL;
    parser->next++;
    inner->is_parenthesized = true;
    return inner;
}

static struct syntax *parse_postfix(struct parser *parser)
{
    uint32_t first = parser->next;
    struct syntax *node = parse_primary(parser);
    while (node) {
        uint32_t at = parser->next;
        struct token token = *peek(parser);
        enum syntax_kind kind = SYNTAX_POSTFIX;
        if (*token.start == '(' || *token.start == '[') {
            kind = *token.start == '(' ? SYNTAX_CALL : SYNTAX_INDEX;
            parser->next = closing_bracket(parser->text, at);
            if (!parser->next)
                return NULL;
        } else if (is_spelled(token, ". ->")) {
            kind = SYNTAX_MEMBER;
            parser->next++;
        } else if (!is_spelled(token, "++ --")) {
            break;
        }
        parser->next++;
        node = make(parser, kind, first, at, node);
    }
    return node;
}

/* The end of a cast that starts here, or 0. `(name) - 1` and `(name) & 1` count as no casts. */
static uint32_t end_of_cast(const struct parser *parser)
{
    const struct token_list *text = parser->text;
    uint32_t first = parser->next + 1, close = first;
    while (token_numbered(text, close)->kind == TOKEN_WORD)
        close++;
    while (close > first && token_is(text, close, "*"))
        close++;
    if (close == first || !token_is(text, close, ")") || close + 1 >= parser->end)
        return 0;
    bool is_type = close > first + 1 || token_is(text, first, "char short int long unsigned") ||
                   token_numbered(text, close + 1)->kind != TOKEN_PUNCTUATOR ||
                   token_is(text, close + 1, "( ~ !");
    return is_type ? close + 1 : 0;
}

static struct syntax *parse_operand(struct parser *parser)
{
    uint32_t first = parser->next;
    struct token token = *peek(parser);
    uint32_t cast_end = *token.start == '(' ? end_of_cast(parser) : 0;
    if (!cast_end && (token.kind != TOKEN_PUNCTUATOR || !is_spelled(token, "! ~ - + * & ++ --")))
        return parse_postfix(parser);
    parser->next = cast_end ? cast_end : first + 1;
    const struct syntax *operand = parse_operand(parser);
    return operand ? make(parser, cast_end ? SYNTAX_CAST : SYNTAX_PREFIX, first, first, operand)
                   : NULL;
}

static struct syntax *parse_binary(struct parser *parser, enum precedence loosest)
{
    uint32_t first = parser->next;
    struct syntax *node = parse_operand(parser);
    for (enum precedence binds; node && (binds = precedence_of(peek(parser))) >= loosest;) {
        uint32_t at = parser->next++;
        const struct syntax *right = parse_binary(parser, binds + (binds != BINDS_ASSIGNMENT));
        /* `a<b>(c)` is more likely a template than two comparisons. */
        bool is_template = node->precedence == BINDS_ORDER && !node->is_parenthesized &&
                           token_is(parser->text, node->token, "<") &&
                           token_is(parser->text, at, ">");
        if (!right || is_template)
            return NULL;
        node = make(parser, SYNTAX_BINARY, first, at, node);
        node->right = right;
        node->precedence = binds;
    }
    return node;
}

const struct syntax *syntax_parse(struct arena *arena, const struct token_list *text,
                                  struct token_range range)
{
    struct parser parser = {arena, text, range.first, range.end};
    if (range.end - range.first > LONGEST_EXPRESSION)
        return NULL;
    const struct syntax *whole = parse_binary(&parser, BINDS_ASSIGNMENT);
    return parser.next == range.end ? whole : NULL;
}

static bool parts_clauses(const struct token *token)
{
    if (token->kind == TOKEN_WORD)
        return is_spelled(*token, "return else do case");
    if (token->kind != TOKEN_PUNCTUATOR)
        return token->kind == TOKEN_NONE || token->kind == TOKEN_DIRECTIVE_END;
    return is_spelled(*token, "; , ? : { } #") || precedence_of(token) == BINDS_ASSIGNMENT;
}

static bool opens_group(const struct token_list *text, uint32_t token)
{
    return token_is(text, token, "(") &&
           (!token_ends_operand(text, token - 1) || token_is(text, token - 1, "return"));
}

struct token_range clause_around(const struct token_list *text, uint32_t token)
{
    struct token_range range = {token, token};
    int groups = 0, depth = 0;
    for (; range.first > 1 && token - range.first <= LONGEST_EXPRESSION; range.first--) {
        uint32_t before = range.first - 1;
        if (!depth && parts_clauses(token_numbered(text, before)))
            break;
        depth -= depth_change(text, before);
        if (depth < 0 && !opens_group(text, before))
            break;
        groups += depth < 0;
        depth += depth < 0;
    }
    for (depth = 0; range.end - range.first <= LONGEST_EXPRESSION; range.end++) {
        if (depth <= 0 && parts_clauses(token_numbered(text, range.end)))
            break;
        depth += depth_change(text, range.end);
        if (depth < 0 && !groups)
            break;
        groups -= depth < 0;
        depth += depth < 0;
    }
    /* In `(a < 0 ? b : c)`, the group is no part of the clause. */
    for (; groups > 0; groups--) {
        uint32_t open = range.first;
        while (open < token &&
               (!token_is(text, open, "(") || range_holds(range, closing_bracket(text, open))))
            open++;
        range.first = open < token ? open + 1 : token;
    }
    return range.end - range.first > LONGEST_EXPRESSION ? (struct token_range){token, token}
                                                        : range;
}
