/* The value of an integer constant as it is written: literals, enumerators and macros. */
#include <errno.h>
#include <stdlib.h>

#include "checks/conditions/form/form.h"
#include "support/text.h"

enum {
    MOST_EXPANSIONS = 32,
    LONGEST_EXPANSION = 2048,
};

static const struct written_constant unknown = {0};

/* One evaluation, inside the function's text or a macro's. */
struct evaluation {
    struct form_search *search;
    const struct token_list *text;
    bool *may_vary; /* null if nobody asks */
};

static struct written_constant known(int64_t value)
{
    return (struct written_constant){true, false, value};
}

static struct written_constant character_value(struct token token)
{
    static const char letters[] = "0abtnvfr\\'\"", codes[] = "\0\a\b\t\n\v\f\r\\'\"";
    const char *inside = token.start + 1;
    if (token.length == 3 && !(*inside & 0x80))
        return known(*inside);
    const char *letter = token.length == 4 && *inside == '\\'
                             ? memchr(letters, inside[1], sizeof letters - 1)
                             : NULL;
    return letter ? known(codes[letter - letters]) : unknown;
}

static struct written_constant literal_value(struct token token)
{
    if (token.kind != TOKEN_NUMBER)
        return token.kind == TOKEN_CHARACTER ? character_value(token) : unknown;
    bool is_binary = token.start[0] == '0' && (token.start[1] | 0x20) == 'b';
    char *end = NULL;
    errno = 0;
    int64_t value = strtoll(token.start + (is_binary ? 2 : 0), &end, is_binary ? 2 : 0);
    return !errno && end + strspn(end, "uUlL") == token.start + token.length ? known(value)
                                                                             : unknown;
}

static struct token_list tokens_of_string(struct arena *arena, const char *string)
{
    const char *end = string + strlen(string);
    return tokens_read(arena, (struct lexer){.at = string, .end = end}, end);
}

/* The argument of a call that goes with a word of a macro's body; or else an empty range. */
static struct token_range argument_for(const struct token_list *macro, uint32_t word,
                                       const struct token_list *text, uint32_t open)
{
    struct token_range argument = {open, open};
    for (uint32_t parameter = 2; token_is(macro, parameter - 1, "( ,"); parameter += 2) {
        argument.first = ++argument.end;
        while (argument.end < text->all.count && !token_is(text, argument.end, ", )")) {
            uint32_t close = closing_bracket(text, argument.end);
            argument.end = (close ? close : argument.end) + 1;
        }
        if (tokens_match(macro, parameter, word))
            return argument;
    }
    return (struct token_range){0, 0};
}

static const char *substituted(const struct evaluation *at, const char *definition, uint32_t open)
{
    struct arena *arena = at->search->arena;
    struct token_list macro = tokens_of_string(arena, definition);
    struct text_builder result = {0};
    for (uint32_t token = closing_bracket(&macro, 1) + 1;
         token < macro.all.count && result.size < LONGEST_EXPANSION; token++) {
        struct token_range argument = argument_for(&macro, token, at->text, open);
        if (token_is(&macro, token, "#"))
            continue;
        if (!token_is(&macro, token - 1, "#"))
            text_append_string(arena, &result, " ");
        if (argument.first)
            text_append_string(arena, &result, tokens_spelling(arena, at->text, argument));
        else
            text_append(arena, &result, macro.all.items[token].start,
                        macro.all.items[token].length);
    }
    return result.size < LONGEST_EXPANSION ? text_string(&result) : "";
}

static struct written_constant evaluate(const struct evaluation *at, const struct syntax *node);

/* `open` is the parenthesis before a macro's arguments, or 0. */
static struct written_constant named_value(const struct evaluation *at, const struct syntax *name,
                                           uint32_t open)
{
    struct form_search *search = at->search;
    if (name->kind != SYNTAX_NAME || name->token != name->range.first)
        return unknown;
    struct declared_name meaning = look_up_token(search, *token_numbered(at->text, name->token));
    if (at->may_vary)
        *at->may_vary |= is_declared_conditionally(search, meaning.location);
    if (!meaning.definition || (*meaning.definition == '(') != (open != 0) ||
        !search->expansions_left)
        return (struct written_constant){meaning.is_constant && !open, true, meaning.value};
    search->expansions_left--;
    struct token_list body = tokens_of_string(
        search->arena, open ? substituted(at, meaning.definition, open) : meaning.definition);
    const struct syntax *node =
        syntax_parse(search->arena, &body, (struct token_range){1, body.all.count});
    /* Without parentheses, a macro's operators may bind to its neighbours. */
    if (!node || (node->kind == SYNTAX_BINARY && !node->is_parenthesized))
        return unknown;
    struct written_constant value =
        evaluate(&(struct evaluation){search, &body, at->may_vary}, node);
    value.is_named = true;
    return value;
}

/* Knows only the operators whose low bits are the same in every type. */
static struct written_constant binary_value(const struct evaluation *at, const struct syntax *node)
{
    static const uint8_t ops[] = {IR_OR,  IR_AND,      IR_XOR,     IR_SHIFT_LEFT,
                                  IR_ADD, IR_SUBTRACT, IR_MULTIPLY};
    static const struct ir_scalar wide = {SCALAR_SIGNED, 64, 0};
    for (size_t nth = 0; nth < COUNT_OF(ops); nth++) {
        if (!token_is(at->text, node->token, op_spelling(ops[nth])))
            continue;
        struct written_constant a = evaluate(at, node->left);
        struct written_constant b = a.is_known ? evaluate(at, node->right) : unknown;
        b.is_named |= a.is_named;
        b.is_known = b.is_known && scalar_fold((struct operation){ops[nth], 0, wide, wide}, a.value,
                                               b.value, &b.value) == FOLD_EXACT;
        return b;
    }
    return unknown;
}

static struct written_constant unary_value(const struct evaluation *at, const struct syntax *node)
{
    if (!token_is(at->text, node->token, "( - ~ +"))
        return unknown;
    struct written_constant operand = evaluate(at, node->left);
    if (node->kind == SYNTAX_CAST)
        return operand.value >= 0 && operand.value <= INT8_MAX ? operand : unknown;
    if (!token_is(at->text, node->token, "+"))
        operand.value = (int64_t)(~(uint64_t)operand.value + token_is(at->text, node->token, "-"));
    return operand;
}

static struct written_constant evaluate(const struct evaluation *at, const struct syntax *node)
{
    switch (node->kind) {
    case SYNTAX_LITERAL:
        return literal_value(*token_numbered(at->text, node->token));
    case SYNTAX_NAME:
        return named_value(at, node, 0);
    case SYNTAX_CALL:
        return named_value(at, node->left, node->token);
    case SYNTAX_PREFIX:
    case SYNTAX_CAST:
        return unary_value(at, node);
    case SYNTAX_BINARY:
        return binary_value(at, node);
    default:
        return unknown;
    }
}

struct written_constant constant_of(struct form_search *search, const struct syntax *node)
{
    search->expansions_left = MOST_EXPANSIONS;
    return evaluate(&(struct evaluation){search, search->tokens, NULL}, node);
}

bool constant_may_vary(struct form_search *search, const struct syntax *node)
{
    bool may_vary = false;
    search->expansions_left = MOST_EXPANSIONS;
    evaluate(&(struct evaluation){search, search->tokens, &may_vary}, node);
    return may_vary;
}

/* A file that starts with `#ifndef NAME` and `#define NAME`, past those two lines. */
static bool is_inside_guard(const struct token_list *text, uint32_t token)
{
    uint32_t second = tokens_between(text, 1, "\n").end + 1;
    return token_is(text, 2, "ifndef") && token_is(text, second + 1, "define") &&
           tokens_match(text, 3, second + 2) && token > second;
}

bool is_declared_conditionally(struct form_search *search, host_location location)
{
    struct source_position position = search->text->host->position(location);
    const struct source *source = source_open(&search->checker->sources, position.file);
    size_t line_start = source_line_start(source, position.line);
    if (line_start == source->text.size)
        return true;
    const struct token_list *text = &source->tokens;
    uint32_t token = token_from(text, source->text.data + line_start);
    return conditional_depth(text, token) > is_inside_guard(text, token);
}
