#include "checks/waste/written.h"

#include "ir/describe.h"
#include "support/text.h"

enum {
    LONGEST_CLAUSE = 4096,
    LONGEST_QUOTE = 72
};

/* Offsets into a source. */
struct stretch {
    size_t start, end;
};

static size_t skip_spaces(const char *code, size_t at)
{
    while (is_space(code[at]))
        at++;
    return at;
}

static size_t token_length(const char *at)
{
    size_t length = 0;
    while (is_identifier_byte(at[length]))
        length++;
    if (length || !*at)
        return length;
    if (at[0] == '-' && at[1] == '>')
        return 2;
    length = at[1] == at[0] && strchr("+-&|<>", *at) ? 2 : 1;
    return length + (at[length] == '=' && strchr("+-*/%&|^<>=!", *at));
}

static bool is_token(const char *at, const char *token)
{
    return token_length(at) == strlen(token) && strncmp(at, token, strlen(token)) == 0;
}

/* Stops at the end of a statement, of a declarator, or of the brackets around the start. */
static size_t clause_end(const char *code, size_t start)
{
    size_t at = start;
    for (int depth = 0; code[at] && code[at] != ';' && at - start < LONGEST_CLAUSE; at++) {
        depth += (strchr("([{", code[at]) != NULL) - (strchr(")]}", code[at]) != NULL);
        if (depth < 0 || (depth == 0 && code[at] == ','))
            break;
    }
    return at;
}

/* Folding makes `a - 1` an addition, and an unsigned `a % 8` or `a / 8` a mask or a shift. */
static bool spells_operator(const char *at, const struct ir_instr *instr)
{
    if (is_token(at, op_spelling(instr->op)))
        return true;
    const char *origin = instr->op == IR_ADD           ? "-"
                         : instr->op == IR_AND         ? "%"
                         : instr->op == IR_SHIFT_RIGHT ? "/"
                                                       : NULL;
    return origin && instr->b.kind == OPERAND_CONSTANT && is_token(at, origin);
}

static bool holds_operator(const char *code, struct stretch span, const struct ir_instr *instr)
{
    bool follows_operand = false;
    for (size_t at = skip_spaces(code, span.start); at < span.end && code[at];
         at = skip_spaces(code, at + token_length(code + at))) {
        if (follows_operand != op_is_unary(instr->op) && spells_operator(code + at, instr))
            return true;
        follows_operand = is_identifier_byte(code[at]) || strchr(")]'\"", code[at]);
    }
    return false;
}

static struct stretch trimmed(const char *code, struct stretch span)
{
    for (;;) {
        span.start = skip_spaces(code, span.start);
        size_t close = code[span.start] == '(' ? clause_end(code, span.start + 1) : span.end;
        if (close >= span.end || code[close] != ')' || skip_spaces(code, close + 1) < span.end)
            return span;
        span = (struct stretch){span.start + 1, close};
    }
}

static const char *quoted(struct arena *arena, const struct source *source, struct stretch span)
{
    const char *bytes = source->text.data;
    struct text_builder text = {0};
    span = trimmed(source->code, span);
    for (size_t at = span.start, length = 0; at < span.end; at += length ? length : 1) {
        if (text.size >= LONGEST_QUOTE)
            return arena_format(arena, "%s...", text_printable(arena, text_string(&text)));
        length = utf8_length(bytes + at);
        if (!is_space(bytes[at]))
            text_append(arena, &text, bytes + at, length);
        else if (!is_space(bytes[at + 1]) && at + 1 < span.end)
            text_append_string(arena, &text, " ");
    }
    return text_printable(arena, text_string(&text));
}

/* Where the value starts, if the caret is on the `=` of an assignment or on a declared name. */
static size_t assigned_value(const char *code, size_t caret)
{
    if (is_identifier_byte(code[caret]))
        caret = skip_spaces(code, caret + token_length(code + caret));
    return is_token(code + caret, "=") ? caret + 1 : 0;
}

/* Whether the caret is on a variable's name, or on an `=` right after it. */
static bool assigns_to(const char *code, size_t caret, const char *name)
{
    if (!name || code[caret] != '=')
        return name && is_token(code + caret, name);
    while (caret > 0 && is_space(code[caret - 1]))
        caret--;
    while (caret > 0 && is_identifier_byte(code[caret - 1]))
        caret--;
    return is_token(code + caret, name);
}

/* For an instruction that has the location of an assignment, a call or a `?:` around it. */
static const char *search_construct(const struct describer *words, const struct source *source,
                                    size_t caret, struct stretch span, const struct ir_instr *instr)
{
    const char *code = source->code;
    bool is_stored = !(words->function->vars[instr->dest].flags & VAR_TEMPORARY);
    /* In `a[--i] = n - 1`, the decrement too is located at the `=`. */
    if (is_stored && !assigns_to(code, caret, describe_var(words, instr->dest)))
        return NULL;
    size_t value = assigned_value(code, caret);
    if (value)
        span = (struct stretch){value, clause_end(code, value)};
    else if (!is_identifier_byte(code[caret]) && !strchr("()[]?:", code[caret]))
        return NULL;
    else if (span.start == caret)
        span.end = clause_end(code, caret);
    if (!holds_operator(code, span, instr))
        return NULL;
    return value && is_stored ? quoted(words->arena, source, span) : describe_result(words, instr);
}

/*
 * GCC puts the caret on the operator, unless the result goes straight into a variable, an argument
 * or an arm of `?:`.
 */
const char *written_expression(struct checker *checker, const struct ir_function *function,
                               const struct ir_instr *instr)
{
    const struct host *host = checker->context.unit->host;
    struct describer words = {&checker->context.scratch, host, function};
    if (!instr->location || host->in_macro(instr->location))
        return NULL;
    struct source_position position = host->position(instr->location);
    const struct source *source = source_open(&checker->sources, position.file);
    if (!source->text.size)
        return describe_result(&words, instr);

    const char *code = source->code;
    struct source_extent extent = host->extent(instr->location);
    size_t caret = source_offset(source, position.line, position.column);
    struct stretch span = {source_offset(source, extent.first.line, extent.first.column),
                           source_offset(source, extent.last.line, extent.last.column)};
    if (span.start > caret || span.end < caret || span.end == source->text.size)
        return NULL;
    span.end++;
    if (!spells_operator(code + caret, instr))
        return search_construct(&words, source, caret, span, instr);
    /* A macro that ends the expression is located without its arguments. */
    bool is_cut_short =
        code[skip_spaces(code, span.end)] == '(' || span.end <= caret + token_length(code + caret);
    return is_cut_short ? describe_result(&words, instr) : quoted(words.arena, source, span);
}

bool is_bound_implicitly(struct checker *checker, host_location declaration)
{
    struct source_position position = checker->context.unit->host->position(declaration);
    const struct source *source = source_open(&checker->sources, position.file);
    size_t name = source_offset(source, position.line, position.column);
    char next = source->code[skip_spaces(source->code, name + token_length(source->code + name))];
    return next == ':' || next == ')';
}
