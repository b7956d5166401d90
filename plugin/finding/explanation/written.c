/*
 * GCC locates a branch only roughly. So a condition is cut into its clauses, and if the IR has just
 * as many branches there, they are paired in order. The source then lends only its spelling; which
 * way a test went is always taken from the IR.
 */
#include "finding/explanation/written.h"

#include <stdlib.h>

#include "source/expression.h"
#include "support/quotes.h"
#include "support/text.h"

enum {
    MOST_CLAUSES = 16,
    LONGEST_QUOTE = 60,
};

struct reader {
    const struct describer *words;
    const struct function_text *text;
    const struct token_list *tokens;
    const struct syntax *clauses[MOST_CLAUSES];
    unsigned clause_count; /* goes on beyond the array */
};

static const char *spelling(const struct reader *reader, struct token_range range)
{
    if (range.end - range.first > LONGEST_QUOTE)
        return NULL;
    const char *text = tokens_spelling(reader->words->arena, reader->tokens, range);
    return *text && strlen(text) <= LONGEST_QUOTE ? text_printable(reader->words->arena, text)
                                                  : NULL;
}

static bool has_operator(const struct reader *reader, const struct syntax *node,
                         enum syntax_kind kind, const char *spellings)
{
    return node->kind == kind && token_is(reader->tokens, node->token, spellings);
}

static void find_clauses(struct reader *reader, const struct syntax *node)
{
    if (has_operator(reader, node, SYNTAX_PREFIX, "!")) {
        find_clauses(reader, node->left);
    } else if (has_operator(reader, node, SYNTAX_BINARY, "&& ||")) {
        find_clauses(reader, node->left);
        find_clauses(reader, node->right);
    } else if (reader->clause_count++ < MOST_CLAUSES) {
        reader->clauses[reader->clause_count - 1] = node;
    }
}

/* The `if`, `while`, `for` or `switch` whose header has a token, or 0. */
static uint32_t header_around(const struct token_list *tokens, uint32_t token)
{
    static const char keywords[] = "if while for switch";
    if (token_is(tokens, token, keywords))
        return token;
    token += token_is(tokens, token, "}"); /* as in `for (int n : {1, 2})` */
    uint32_t open = token_is(tokens, token, "(") ? token : enclosing_parenthesis(tokens, token);
    while (open && !token_is(tokens, open - 1, keywords))
        open = enclosing_parenthesis(tokens, open);
    return open ? open - 1 : 0;
}

static struct token_range inside_header(const struct token_list *tokens, uint32_t keyword)
{
    uint32_t close = token_is(tokens, keyword + 1, "(") ? closing_bracket(tokens, keyword + 1) : 0;
    return (struct token_range){keyword + 2, close ? close : keyword + 2};
}

/* C locates the test of `a ? b : c` at the colon. Any other token is given back. */
static uint32_t question_mark_for(const struct token_list *tokens, uint32_t token)
{
    if (!token_is(tokens, token, ":"))
        return token;
    uint32_t mark = tokens_between(tokens, token - 1, "? : " STATEMENT_ENDS).first - 1;
    return token_is(tokens, mark, "?") ? mark : token;
}

static bool branches_within(const struct reader *reader, uint32_t rank, struct token_range range)
{
    const struct ir_function *function = reader->words->function;
    const struct ir_instr *last = ir_last_instr(function, function->order[rank]);
    return last && last->op == IR_BRANCH &&
           range_holds(range, token_at(reader->text, last->location));
}

/* The clauses of one condition are near each other in reverse postorder, and in their own order. */
static const struct syntax *clause_of(const struct reader *reader, uint32_t block,
                                      struct token_range range)
{
    const struct ir_function *function = reader->words->function;
    uint32_t own = function->blocks[block].rank, reach = 2 * MOST_CLAUSES;
    unsigned earlier = 0, count = 0;
    for (uint32_t rank = own > reach ? own - reach : 0;
         rank < function->order_count && rank <= own + reach; rank++) {
        bool is_clause = branches_within(reader, rank, range);
        count += is_clause;
        earlier += is_clause && rank < own;
    }
    return count == reader->clause_count && count <= MOST_CLAUSES && earlier < count
               ? reader->clauses[earlier]
               : NULL;
}

static bool is_name(struct token token)
{
    return token.kind == TOKEN_WORD && !is_spelled(token, "this");
}

static bool has_same_names(const struct reader *reader, const char *description,
                           struct token_range range)
{
    struct lexer lexer = {.at = description, .end = description + strlen(description)};
    for (uint32_t at = range.first;; at++) {
        while (at < range.end && !is_name(*token_numbered(reader->tokens, at)))
            at++;
        struct token own = lexer_next(&lexer), written = *token_numbered(reader->tokens, at);
        while (own.kind != TOKEN_NONE && !is_name(own))
            own = lexer_next(&lexer);
        if (own.kind == TOKEN_NONE || at == range.end)
            return own.kind == TOKEN_NONE && at == range.end;
        if (own.length != written.length || memcmp(own.start, written.start, own.length) != 0)
            return false;
    }
}

/* "strcmp" for "__builtin_strcmp", "size" for "std::vector::size", and "fd" for "file->fd". */
static const char *last_name(const char *name)
{
    const char *start = name + strlen(name);
    while (start > name && is_identifier_byte(start[-1]))
        start--;
    return strncmp(start, "__builtin_", strlen("__builtin_")) == 0 ? start + strlen("__builtin_")
                                                                   : start;
}

static bool token_names(const struct reader *reader, uint32_t token, const char *name)
{
    return name && *last_name(name) && token_is(reader->tokens, token, last_name(name));
}

static const struct ir_instr *source_of(const struct reader *reader,
                                        const struct ir_operand *operand)
{
    const struct ir_function *function = reader->words->function;
    return ir_temporary_source(function, ir_without_casts(function, operand));
}

static bool is_written_as(const struct reader *reader, const struct ir_operand *operand,
                          const struct syntax *node)
{
    const struct ir_instr *source = source_of(reader, operand);
    const char *callee =
        source && source->op == IR_CALL ? describe_callee(reader->words, source) : NULL;
    if (callee && strstr(callee, "::operator bool"))
        return node->kind != SYNTAX_BINARY;
    if (callee)
        return node->kind == SYNTAX_CALL && token_names(reader, node->left->token, callee);
    if (source && source->op == IR_AND && has_operator(reader, node, SYNTAX_BINARY, "&"))
        return source->b.kind == OPERAND_CONSTANT &&
               (is_written_as(reader, &source->a, node->left) ||
                is_written_as(reader, &source->a, node->right));
    const char *description = describe_for_step(reader->words, operand);
    if (!description ||
        (source && source->op != IR_LOAD && bit_field_shift(reader->words, source) < 0))
        return false;
    if (node->kind == SYNTAX_NAME)
        return token_names(reader, node->token, description) &&
               last_name(description) == description;
    return source &&
           (node->kind == SYNTAX_MEMBER || node->kind == SYNTAX_INDEX ||
            has_operator(reader, node, SYNTAX_PREFIX, "*")) &&
           has_same_names(reader, description, node->range);
}

/* `text == "word"` in C++ is a call, whose result is what the branch tests. */
static bool is_overloaded(const struct reader *reader, const struct ir_operand *operand,
                          const struct syntax *clause)
{
    const struct ir_instr *call = source_of(reader, operand);
    const char *callee = call && call->op == IR_CALL ? describe_callee(reader->words, call) : NULL;
    const char *symbol = callee ? strstr(callee, "operator") : NULL;
    return symbol && clause->kind == SYNTAX_BINARY && symbol[strlen("operator")] &&
           token_is(reader->tokens, clause->token, symbol + strlen("operator"));
}

static unsigned relation_in(const struct reader *reader, const struct syntax *clause)
{
    for (unsigned relation = REL_LT; relation < REL_ANY; relation++)
        if (has_operator(reader, clause, SYNTAX_BINARY, relation_spelling(relation)))
            return relation;
    return 0;
}

/* False unless the node is a plain number, perhaps with a minus. */
static bool number_in(const struct reader *reader, const struct syntax *node, uint64_t *number)
{
    bool is_negative = has_operator(reader, node, SYNTAX_PREFIX, "-");
    node = is_negative ? node->left : node;
    const struct token *token = token_numbered(reader->tokens, node->token);
    if (node->kind != SYNTAX_LITERAL || token->kind != TOKEN_NUMBER)
        return false;
    *number = strtoull(token->start, NULL, 0);
    *number = is_negative ? -*number : *number;
    return true;
}

static bool is_null_or_truth(const struct reader *reader, const struct syntax *node)
{
    return has_operator(reader, node, SYNTAX_NAME, "NULL nullptr true false");
}

/* GCC makes `(x & 4) != 0` of `(x & 4) == 4`, and the like for a boolean. */
static bool keeps_its_constant(const struct reader *reader, const struct ir_instr *test,
                               const struct syntax *constant)
{
    const struct ir_instr *source = source_of(reader, &test->a);
    uint64_t number = 0;
    if (is_null_or_truth(reader, constant) ||
        ir_without_casts(reader->words->function, &test->a)->type.bits == 1 ||
        (!test->b.value && source && source->op == IR_AND))
        return false;
    if (!number_in(reader, constant, &number))
        return true;
    /* An order may have been shifted by one. A zero has better words than "0". */
    uint64_t distance = (number - (uint64_t)test->b.value + 1) & low_bits(test->b.type.bits);
    bool is_order = test->detail != REL_EQ && test->detail != REL_NE;
    return number && (is_order ? distance <= 2 : distance == 1);
}

static struct written_test_parts parts_of(const struct reader *reader, const struct ir_instr *test,
                                          const struct syntax *clause)
{
    unsigned relation = relation_in(reader, clause);
    if (test->b.kind == OPERAND_CONSTANT && (relation ? is_overloaded(reader, &test->a, clause)
                                                      : is_written_as(reader, &test->a, clause)))
        return (struct written_test_parts){.a = spelling(reader, clause->range)};
    for (unsigned side = 0; relation && side < 2; side++) {
        const struct syntax *a = side ? clause->right : clause->left;
        const struct syntax *b = side ? clause->left : clause->right;
        a = has_operator(reader, a, SYNTAX_BINARY, "=") ? a->left : a;
        if (!is_written_as(reader, &test->a, a))
            continue;
        bool is_kept = test->b.kind != OPERAND_CONSTANT || keeps_its_constant(reader, test, b);
        struct token_range other = b->range;
        if (b->is_parenthesized)
            other = (struct token_range){other.first - 1, other.end + 1};
        return (struct written_test_parts){spelling(reader, a->range),
                                           is_kept ? spelling(reader, other) : NULL,
                                           side ? relation_swapped(relation) : relation};
    }
    return (struct written_test_parts){0};
}

static const char *range_of_loop(const struct reader *reader, struct token_range header)
{
    uint32_t colon = 0;
    for (uint32_t token = header.first; token < header.end; token++) {
        if (token_is(reader->tokens, token, "; ?"))
            return NULL;
        colon = !colon && token_is(reader->tokens, token, ":") ? token : colon;
    }
    const char *text = colon ? spelling(reader, (struct token_range){colon + 1, header.end}) : NULL;
    return text    ? arena_format(reader->words->arena, QUOTED("%s"), text)
           : colon ? "the range"
                   : NULL;
}

/* Only where one label, and nothing else, leads to the statement. */
static const char *label_of(const struct reader *reader, const struct ir_edge *edge)
{
    const struct ir_function *function = reader->words->function;
    const struct ir_block *block = &function->blocks[edge->to];
    bool is_one_value = ir_edge_is_branch(edge)
                            ? edge_test_of(function, edge).relation == REL_EQ
                            : edge->kind == EDGE_CASE && edge->low == edge->high;
    if (!is_one_value || block->predecessor_count != 1 || !block->instr_count)
        return NULL;
    uint32_t anchor = token_at(reader->text, function->instrs[block->first_instr].location);
    uint32_t first = anchor ? tokens_between(reader->tokens, anchor, STATEMENT_ENDS).first : 0;
    if (first > 4 && token_is(reader->tokens, first - 1, "{") &&
        token_is(reader->tokens, first - 2, ":"))
        first = tokens_between(reader->tokens, first - 2, STATEMENT_ENDS).first;
    uint32_t colon = first + 2;
    while (token_is(reader->tokens, colon, "::"))
        colon += 2;
    return token_is(reader->tokens, first, "case") && token_is(reader->tokens, colon, ":") &&
                   !token_is(reader->tokens, colon + 1, "case default")
               ? spelling(reader, (struct token_range){first + 1, colon})
               : NULL;
}

struct written_branch written_branch_of(const struct describer *words,
                                        const struct function_text *text,
                                        const struct ir_edge *edge)
{
    struct written_branch written = {0};
    host_location location = edge_location(words->function, edge);
    uint32_t anchor = text && location ? token_at(text, location) : 0;
    if (!anchor || edge->kind > EDGE_DEFAULT)
        return written;
    struct reader reader = {.words = words, .text = text, .tokens = &text->tokens};
    uint32_t keyword = header_around(reader.tokens, anchor);
    struct token_range condition = inside_header(reader.tokens, keyword);
    bool is_switch = token_is(reader.tokens, keyword, "switch") && !words->host->in_macro(location);
    /* A switch with one case arrives as a branch. */
    if (!ir_edge_is_branch(edge) || (is_switch && anchor == keyword)) {
        const char *label = is_switch ? label_of(&reader, edge) : NULL;
        if (label || (is_switch && !ir_edge_is_branch(edge)))
            written.parts =
                (struct written_test_parts){spelling(&reader, condition), label, REL_EQ};
        return written;
    }
    struct token_range places = {keyword, condition.end + 1};
    if (token_is(reader.tokens, keyword, "for"))
        written.range = range_of_loop(&reader, condition);
    if (!token_is(reader.tokens, keyword, "if while")) {
        condition = clause_around(reader.tokens, question_mark_for(reader.tokens, anchor));
        places = (struct token_range){condition.first,
                                      anchor < condition.end ? condition.end : anchor + 1};
    }
    const struct syntax *whole = syntax_parse(words->arena, reader.tokens, condition);
    if (whole)
        find_clauses(&reader, whole);
    const struct syntax *clause = whole ? clause_of(&reader, edge->from, places) : NULL;
    if (!clause)
        return written;
    written.parts = parts_of(&reader, edge_test_of(words->function, edge).instr, clause);
    written.clause = spelling(&reader, clause->range);
    if (reader.clause_count > 1)
        written.location = token_location(text, clause->range.first);
    return written;
}

const char *written_constant(const struct describer *words, const struct function_text *text,
                             const struct ir_instr *instr, const char *name,
                             const struct ir_operand *constant, const char *plain)
{
    uint32_t sign =
        text && !words->host->in_macro(instr->location) ? token_at(text, instr->location) : 0;
    if (!sign || !scalar_is_integer(constant->type) || constant->type.bits == 1)
        return plain;
    struct reader reader = {.words = words, .text = text, .tokens = &text->tokens};
    sign += !token_is(reader.tokens, sign, "=");
    if (!token_is(reader.tokens, sign, "=") || !token_names(&reader, sign - 1, name))
        return plain;
    struct token_range range = {sign + 1, sign + 2 + token_is(reader.tokens, sign + 1, "- ~")};
    const struct syntax *node = token_is(reader.tokens, range.end, "; ,")
                                    ? syntax_parse(words->arena, reader.tokens, range)
                                    : NULL;
    const char *written = node ? spelling(&reader, range) : NULL;
    uint64_t number = 0;
    if (!written || strcmp(written, plain) == 0)
        return plain;
    if (number_in(&reader, node, &number) && number == (uint64_t)constant->value)
        return written;
    return arena_format(words->arena, "%s (%s)", written, plain);
}
