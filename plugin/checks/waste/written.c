#include "checks/waste/written.h"

#include "ir/describe.h"
#include "support/text.h"

enum {
    LONGEST_CLAUSE = 1024, /* tokens */
    LONGEST_QUOTE = 72
};

/* Stops at the end of a statement, of a declarator, or of the brackets around the start. */
static uint32_t clause_end(const struct token_list *text, uint32_t first)
{
    uint32_t token = first;
    for (int depth = 0; token < text->all.count && token - first < LONGEST_CLAUSE; token++) {
        depth += depth_change(text, token);
        if (depth < 0 || token_is(text, token, depth ? ";" : "; ,"))
            break;
    }
    return token;
}

/* Folding makes `a - 1` an addition, and an unsigned `a % 8` or `a / 8` a mask or a shift. */
static bool spells_operator(const struct token_list *text, uint32_t token,
                            const struct ir_instr *instr)
{
    if (token_is(text, token, op_spelling(instr->op)))
        return true;
    const char *origin = instr->op == IR_ADD           ? "-"
                         : instr->op == IR_AND         ? "%"
                         : instr->op == IR_SHIFT_RIGHT ? "/"
                                                       : NULL;
    return origin && instr->b.kind == OPERAND_CONSTANT && token_is(text, token, origin);
}

static bool holds_operator(const struct token_list *text, struct token_range range,
                           const struct ir_instr *instr)
{
    for (uint32_t token = range.first; token < range.end; token++) {
        bool is_binary = token > range.first && token_ends_operand(text, token - 1);
        if (is_binary != op_is_unary(instr->op) && spells_operator(text, token, instr))
            return true;
    }
    return false;
}

static const char *quoted(struct arena *arena, const struct token_list *text,
                          struct token_range range)
{
    range = without_parentheses(text, range);
    const char *quote = tokens_spelling(arena, text, range);
    size_t size = 0;
    while (quote[size] && size < LONGEST_QUOTE)
        size += utf8_length(quote + size) ? utf8_length(quote + size) : 1;
    return arena_format(arena, "%s%s", text_printable(arena, arena_substring(arena, quote, size)),
                        quote[size] ? "..." : "");
}

/* Where the value starts, if the caret is on the `=` of an assignment or on a declared name. */
static uint32_t assigned_value(const struct token_list *text, uint32_t caret)
{
    caret += token_is_identifier(text, caret);
    return token_is(text, caret, "=") ? caret + 1 : 0;
}

/* Whether the caret is on a variable's name, or on an `=` right after it. */
static bool assigns_to(const struct token_list *text, uint32_t caret, const char *name)
{
    return name && token_is(text, caret - token_is(text, caret, "="), name);
}

/* For an instruction that has the location of an assignment, a call or a `?:` around it. */
static const char *search_construct(const struct describer *words, const struct token_list *text,
                                    uint32_t caret, struct token_range range,
                                    const struct ir_instr *instr)
{
    bool is_stored = !(words->function->vars[instr->dest].flags & VAR_TEMPORARY);
    /* In `a[--i] = n - 1`, the decrement too is located at the `=`. */
    if (is_stored && !assigns_to(text, caret, describe_var(words, instr->dest)))
        return NULL;
    uint32_t value = assigned_value(text, caret);
    if (value)
        range = (struct token_range){value, clause_end(text, value)};
    else if (!token_ends_operand(text, caret) && !token_is(text, caret, "( [ ? : ::"))
        return NULL;
    else if (range.first == caret)
        range.end = clause_end(text, caret);
    if (!holds_operator(text, range, instr))
        return NULL;
    return value && is_stored ? quoted(words->arena, text, range) : describe_result(words, instr);
}

static uint32_t token_in(const struct source *source, struct source_position position)
{
    const char *byte = source_byte_at(source, position);
    return byte ? token_from(&source->tokens, byte) : 0;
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

    const struct token_list *text = &source->tokens;
    struct source_extent extent = host->extent(instr->location);
    uint32_t caret = token_in(source, position);
    struct token_range range = {token_in(source, extent.first), token_in(source, extent.last) + 1};
    if (!range.first || !range_holds(range, caret))
        return NULL;
    if (!spells_operator(text, caret, instr))
        return search_construct(&words, text, caret, range, instr);
    /* A macro that ends the expression is located without its arguments. */
    bool is_cut_short = token_is(text, range.end, "(") || range.end == caret + 1;
    return is_cut_short ? describe_result(&words, instr) : quoted(words.arena, text, range);
}

bool is_bound_implicitly(struct checker *checker, host_location declaration)
{
    struct source_position position = checker->context.unit->host->position(declaration);
    const struct source *source = source_open(&checker->sources, position.file);
    uint32_t name = token_in(source, position);
    return name && token_is(&source->tokens, name + 1, ": )");
}
