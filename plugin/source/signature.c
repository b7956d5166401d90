#include "source/signature.h"

#include "source/statement.h"
#include "support/text.h"

static bool is_word(const struct source *source, struct source_range token)
{
    return is_identifier_byte(source->code[token.start]);
}

static bool is_parameter_name(const struct source *source, struct source_range token)
{
    return is_word(source, token) &&
           source_token_is(source, source_token_from(source, token.end), ", ) = [") &&
           !source_token_is(source, token, "char short int long double signed unsigned const");
}

/* In `(const T, unsigned n)`, only `n` follows a type. */
static const char *without_parameter_names(struct arena *arena, const struct source *source,
                                           struct source_range range)
{
    struct text_builder text = {0};
    bool has_type = false;
    int depth = 0;
    for (struct source_range token = source_token_from(source, range.start);
         token.start < range.end; token = source_token_from(source, token.end)) {
        if (!depth || !has_type || !is_parameter_name(source, token))
            text_append_string(arena, &text, source_tokens(arena, source, token));
        depth += source_token_is(source, token, "(") - source_token_is(source, token, ")");
        if (source_token_is(source, token, "( , < :: ="))
            has_type = false;
        else if (!source_token_is(source, token, "const volatile struct class enum union typename"))
            has_type |= is_word(source, token) || source_token_is(source, token, ">");
    }
    return text_string(&text);
}

static struct source_range next_of(const struct source *source, size_t offset,
                                   const char *spellings)
{
    struct source_range token = source_token_from(source, offset);
    while (token.end > token.start && !source_token_is(source, token, spellings))
        token = source_token_from(source, token.end);
    return token;
}

/* Where the name starts once its scopes are left out. */
static size_t skip_scopes(const struct source *source, size_t name)
{
    for (;;) {
        struct source_range token = next_of(source, name, ":: operator ( < { ; :");
        if (source_token_is(source, token, "<"))
            token = source_token_from(source, source_skip_brackets(source, token.start));
        if (!source_token_is(source, token, "::"))
            return name;
        name = token.end;
    }
}

/* `operator()` has two pairs of parentheses. */
static size_t end_of_declarator(const struct source *source, size_t name)
{
    struct source_range token = next_of(source, name, "( { ;");
    size_t end = token.start;
    while (source_token_is(source, token, "( const volatile &")) {
        end = source_token_is(source, token, "(") ? source_skip_brackets(source, token.start)
                                                  : token.end;
        token = source_token_from(source, end);
    }
    return end;
}

/* Templates may differ in nothing but their parameters, their result or their constraints. */
const char *function_signature(struct arena *arena, const struct source *source, int line,
                               int column)
{
    size_t name = skip_scopes(source, source_offset(source, line, column));
    struct source_range head = {name, end_of_declarator(source, name)};
    struct source_range first =
        source_token_from(source, source_statement(source, line, column).start);
    bool is_template = source_token_is(source, first, "template");
    if (is_template)
        head.start = first.start;
    struct source_range after = source_token_from(source, head.end);
    if (is_template || source_token_is(source, after, "requires"))
        head.end = next_of(source, head.end, "{ ; :").start;
    return without_parameter_names(arena, source, head);
}

const char *lambda_signature(struct arena *arena, const struct source *source, int line, int column)
{
    return without_parameter_names(arena, source, source_statement(source, line, column));
}

const char *class_signature(struct arena *arena, const struct source *source, int line, int column)
{
    size_t name = skip_scopes(source, source_offset(source, line, column));
    struct source_range open = source_token_from(source, source_token_from(source, name).end);
    if (!source_token_is(source, open, "<"))
        return "";
    return source_tokens(
        arena, source, (struct source_range){open.start, source_skip_brackets(source, open.start)});
}
