/* Picks the clauses that are worth parsing, in one pass over a function's tokens. */
#include "checks/conditions/form/form.h"
#include "support/bits.h"

static bool is_condition(const struct form_search *search, struct token_range clause)
{
    const struct token_list *text = search->tokens;
    if (token_is(text, clause.end, "?"))
        return true;
    if (!token_is(text, clause.end, ")") || !token_is(text, clause.first - 1, "("))
        return false;
    return token_is(text, clause.first - 2, "if while") ||
           opens_branch_hint(search, clause.first - 1);
}

/* What `!`, `&`, `|` or another comparison came before, or what is compared with 0 or less. */
static bool may_be_decided(const struct token *comparison, bool follows_logic)
{
    const struct token *before = comparison - 1, *after = comparison + 1;
    if (follows_logic || *after->start == '-' || is_spelled(*after, "EOF") ||
        is_spelled(*before, "EOF") || (before->kind == TOKEN_NUMBER && *before[-1].start == '-'))
        return true;
    return (is_spelled(*after, "0 0U 0u") && is_spelled(*comparison, "< >=")) ||
           (is_spelled(*before, "0") && is_spelled(*comparison, "> <="));
}

/* Whether the `)` ends something like `if (!a->b)`. */
static bool ends_test_of_member(const struct token_list *text, uint32_t close)
{
    uint32_t first = close - 1;
    while (token_is(text, first - 1, "-> ."))
        first -= 2;
    return first < close - 1 && token_is(text, first - 2 - token_is(text, first - 1, "!"), "if");
}

/* The end of a lambda or a local class that starts at a token, whose names are its own; or 0. */
static uint32_t end_of_inner_body(const struct token_list *text, uint32_t brace)
{
    for (uint32_t token = brace - 1; token && !token_is(text, token, "; { }"); token--) {
        bool starts_lambda = token_is(text, token, "[") && (!token_ends_operand(text, token - 1) ||
                                                            token_is(text, token - 1, "return"));
        bool starts_class =
            token_is(text, token, "struct class union") && !token_is(text, brace - 1, ") =");
        if (starts_lambda || starts_class)
            return closing_bracket(text, brace);
    }
    return 0;
}

struct clause_finder {
    struct form_search search;
    uint64_t *is_judged; /* by token: the clauses that start there */
    uint32_t inner_end, searched_to;
};

/* Inner bodies are rare, so they are sought only as far as a clause that matters. */
static bool is_in_inner_body(struct clause_finder *finder, uint32_t token)
{
    const struct token_list *text = finder->search.tokens;
    for (; finder->searched_to < token; finder->searched_to++)
        if (*text->all.items[finder->searched_to].start == '{' &&
            finder->searched_to > finder->inner_end) {
            uint32_t end = end_of_inner_body(text, finder->searched_to);
            finder->inner_end = end ? end : finder->inner_end;
        }
    return token < finder->inner_end;
}

static void examine_clause(struct clause_finder *finder, uint32_t token)
{
    struct form_search *search = &finder->search;
    struct token_range range = clause_around(search->tokens, token);
    if (!bits_add(finder->is_judged, range.first) || is_in_inner_body(finder, token))
        return;
    const struct syntax *clause = syntax_parse(search->arena, search->tokens, range);
    if (clause)
        judge_clause(search, clause, is_condition(search, range));
}

void check_forms(struct checker *checker, const struct function_text *text)
{
    struct arena *arena = &checker->context.scratch;
    const struct token_list *tokens = &text->tokens;
    uint32_t last = tokens->all.count - 1, body = 1;
    while (body < last && *tokens->all.items[body].start != '{')
        body++;
    struct clause_finder finder = {{checker, arena, text->host->declarations, text, tokens, 0},
                                   bits_new(arena, tokens->all.count),
                                   0,
                                   body + 1};
    bool follows_logic = false;
    for (uint32_t number = body + 1; number < last; number++) {
        const struct token *token = &tokens->all.items[number];
        bool is_candidate = false;
        switch (*token->start) {
        case ';':
        case '{':
            follows_logic = false;
            break;
        case ')':
            is_candidate = token[-1].kind == TOKEN_WORD && ends_test_of_member(tokens, number);
            break;
        case '|':
            is_candidate = token->length == 1 || (token->start[1] == '|' && token[-2].length == 2 &&
                                                  *token[-2].start == '=');
            /* fall through */
        case '&':
            follows_logic |= token->length == 1 && token_ends_operand(tokens, number - 1);
            break;
        case '!':
        case '=':
        case '<':
        case '>': {
            enum precedence binds = precedence_of(token);
            bool compares = binds == BINDS_EQUALITY || binds == BINDS_ORDER;
            is_candidate = compares && may_be_decided(token, follows_logic);
            follows_logic |= compares || *token->start == '!';
            break;
        }
        default:
            break;
        }
        if (is_candidate)
            examine_clause(&finder, number - (*token->start == ')'));
    }
}
