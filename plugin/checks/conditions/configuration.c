/*
 * Tells configuration from accident. GIMPLE does not say where a constant came from, and lacks the
 * code under `#if 0` or `if (0)`, so both are looked up in the function's text.
 */
#include "checks/conditions/constant_condition.h"

#include "ir/describe.h"

#define ASSIGNMENTS "= += -= *= /= %= &= |= ^= <<= >>= ++ --"
#define COMPARISONS "== != < <= > >="

static bool is_assigned_at(const struct token_list *text, uint32_t mention)
{
    return (token_is(text, mention + 1, ASSIGNMENTS) && !token_is(text, mention - 1, "*")) ||
           token_is(text, mention - 1, "++ --");
}

/* The argument of a macro may be assigned, but hardly one that follows a format. */
static bool is_only_read_at(const struct token_list *text, uint32_t mention)
{
    if (token_is(text, mention - 1, "&") || is_assigned_at(text, mention))
        return false;
    if (token_is(text, mention - 1, "return ! " COMPARISONS) ||
        token_is(text, mention + 1, "-> [ && || ? + - " COMPARISONS) ||
        (token_is(text, mention - 1, ")") && token_is(text, mention - 2, "void")))
        return true;
    uint32_t open = enclosing_parenthesis(text, mention);
    for (uint32_t token = open; open && token < mention; token++)
        if (token_numbered(text, token)->kind == TOKEN_STRING)
            return true;
    return open && token_is(text, open - 1, "if while switch sizeof assert");
}

/* `break; found = 1;` is left out by no configuration. */
static bool follows_jump(const struct token_list *text, struct token_range statement)
{
    return token_is(text, statement.first - 2, "break continue") &&
           token_is(text, statement.first - 3, "; { }") &&
           token_is(text, statement.first + 1, ASSIGNMENTS);
}

/* By token: where the IR assigns, and where it names, a variable with this name. */
struct known_mentions {
    uint64_t *is_assigned, *is_named;
};

static struct known_mentions find_known_mentions(const struct settled_test *test, const char *name)
{
    const struct token_list *text = tokens_of(test);
    struct arena *arena = test->search->arena;
    struct describer words = {arena, test->search->host, test->function};
    struct known_mentions known = {bits_new(arena, text->all.count),
                                   bits_new(arena, text->all.count)};
    for (uint32_t var = 0; var < test->function->var_count; var++) {
        const char *other = describe_var(&words, var);
        if (!other || strcmp(other, name) != 0)
            continue;
        bits_set(known.is_named, token_at(test->search->text, test->function->vars[var].location));
        EACH_INSTR_OF (instr, test->function) {
            if (instr->dest == var || ir_reads_register(instr, var))
                bits_set(known.is_named, token_at(test->search->text, instr->location));
            if (instr->dest == var && instr->op != IR_UNDEFINE)
                bits_set(known.is_assigned, token_at(test->search->text, instr->location));
        }
    }
    return known;
}

/* C++ locates the step of a `for` at the keyword. */
static struct token_range statement_around(const struct token_list *text, uint32_t token)
{
    struct token_range statement = tokens_between(text, token, STATEMENT_ENDS);
    uint32_t open = enclosing_parenthesis(text, token);
    if (open && token_is(text, open - 1, "for"))
        statement.first = open - 1;
    return statement;
}

/* Whether the text may assign a variable somewhere that the IR does not. */
static bool has_hidden_assignment(const struct settled_test *test, const char *name)
{
    const struct token_list *text = tokens_of(test);
    struct known_mentions known = find_known_mentions(test, name);
    bool can_go_back = test->function->flags & FUNCTION_HAS_LOOP;
    uint32_t end = can_go_back ? text->all.count : test->statement.mention;
    for (uint32_t token = 1; token < end; token++) {
        if (!is_mention(text, token, name) || is_only_read_at(text, token))
            continue;
        struct token_range statement = statement_around(text, token);
        bool may_assign = is_assigned_at(text, token) || token_is(text, token - 1, "&");
        const uint64_t *is_known = may_assign ? known.is_assigned : known.is_named;
        if (bits_next(is_known, statement.end, statement.first) == statement.end &&
            !follows_jump(text, statement))
            return true;
    }
    return false;
}

static const char *bound_name(const struct settled_test *test)
{
    struct describer words = {test->search->arena, test->search->host, test->function};
    const struct ir_operand *bound = &test->comparison.bound;
    bool is_variable =
        bound->kind == OPERAND_VAR && !(test->function->vars[bound->var].flags & VAR_CONST);
    return is_variable ? describe_var(&words, bound->var) : NULL;
}

static bool is_compiled_with_test(const struct settled_test *test, const struct ir_instr *instr)
{
    uint32_t token = token_at(test->search->text, instr->location);
    return token && is_compiled_with(tokens_of(test), token, test->statement.mention);
}

bool may_be_configured(struct settled_test *test)
{
    ARRAY_EACH (origin, test->origins)
        if (!is_compiled_with_test(test, origin->instr))
            return true;
    if (test->bound_origin && !is_compiled_with_test(test, test->bound_origin))
        return true;
    const char *bound = bound_name(test);
    return has_hidden_assignment(test, test->name) || (bound && has_hidden_assignment(test, bound));
}

static bool is_spelled_in(const struct token_list *text, uint32_t token, struct token_range range)
{
    for (uint32_t other = range.first; other < range.end; other++)
        if (tokens_match(text, token, other))
            return true;
    return false;
}

/* The value after `name =`, `name(` or `name{` is made of literals, or of the test's own words. */
static bool value_is_fixed(const struct settled_test *test, uint32_t mention)
{
    const struct token_list *text = tokens_of(test);
    uint32_t token = mention + 2;
    while (token_is_identifier(text, token) && token_is(text, token + 1, "="))
        token += 2;
    for (; token < text->all.count && !token_is(text, token, "; , ) }"); token++)
        if (!token_is_literal(text, token) && !token_is(text, token, "- ~ :: {") &&
            !(token_is_identifier(text, token) &&
              is_spelled_in(text, token, test->statement.condition)))
            return false;
    return true;
}

static bool assignment_is_fixed(const struct settled_test *test, const struct ir_instr *assignment,
                                const char *name)
{
    const struct token_list *text = tokens_of(test);
    uint32_t token = token_at(test->search->text, assignment->location);
    struct token_range statement = tokens_between(text, token, "; \n");
    /* GCC locates an assignment at its operator, and an initializer at the name or the value. */
    for (token += token<statement.end; token--> statement.first;)
        if (is_mention(text, token, name) && token_is(text, token + 1, "= ( {"))
            return value_is_fixed(test, token);
    return false;
}

bool assignments_are_fixed(struct settled_test *test)
{
    ARRAY_EACH (origin, test->origins)
        if (!origin_is_test(origin) && !assignment_is_fixed(test, origin->instr, test->name))
            return false;
    return true;
}

/* A word that wraps the variable, such as `unlikely`, names no constant. */
static bool names_constant(const struct settled_test *test, uint32_t token, uint32_t mention,
                           const char *bound)
{
    const struct token_list *text = tokens_of(test);
    bool wraps = token < mention && closing_bracket(text, token + 1) > mention;
    return token_is_identifier(text, token) && !wraps && !token_is(text, token, test->name) &&
           !(bound && token_is(text, token, bound));
}

/* Whether each named constant that `statement` compares the variable with is in `other` too. */
static bool shares_named_constants(const struct settled_test *test,
                                   const struct condition_text *statement, struct token_range other)
{
    const struct token_list *text = tokens_of(test);
    const char *bound = bound_name(test);
    struct token_range all = statement->condition;
    for (uint32_t mention = all.first; mention < all.end; mention++) {
        if (!is_mention(text, mention, test->name))
            continue;
        struct token_range clause = tokens_between(text, mention, "&& || ;");
        for (uint32_t token = clause.first; token < clause.end; token++)
            if (range_holds(all, token) && names_constant(test, token, mention, bound) &&
                !is_spelled_in(text, token, other))
                return false;
    }
    return true;
}

static bool origin_agrees_in_spelling(const struct settled_test *test, const struct origin *origin)
{
    const struct token_list *text = tokens_of(test);
    struct condition_text earlier;
    if (!origin_is_test(origin))
        return shares_named_constants(
            test, &test->statement,
            tokens_between(text, token_at(test->search->text, origin->instr->location),
                           STATEMENT_ENDS));
    return statement_at(test, origin->instr, &earlier) &&
           shares_named_constants(test, &test->statement, earlier.condition) &&
           shares_named_constants(test, &earlier, test->statement.condition);
}

bool constants_are_fixed(struct settled_test *test)
{
    ARRAY_EACH (origin, test->origins)
        if (!origin_agrees_in_spelling(test, origin))
            return false;
    const char *bound = bound_name(test);
    return assignments_are_fixed(test) &&
           (!test->bound_origin || !bound || assignment_is_fixed(test, test->bound_origin, bound));
}
