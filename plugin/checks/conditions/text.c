/* Finds a settled test, and the code that it keeps from running, in the function's text. */
#include "checks/conditions/constant_condition.h"

#include "ir/describe.h"

static uint32_t first_mention(const struct settled_test *test, struct token_range range)
{
    const struct token_list *text = tokens_of(test);
    for (uint32_t token = range.first; token < range.end; token++)
        if (is_mention(text, token, test->name))
            return token;
    return 0;
}

/* GCC locates a branch at the keyword, at its parenthesis, or anywhere inside. */
static uint32_t keyword_around(const struct token_list *text, uint32_t token)
{
    if (token_is(text, token, "if while for"))
        return token;
    uint32_t open = token_is(text, token, "(") ? token : enclosing_parenthesis(text, token);
    while (open && !token_is(text, open - 1, "if while for"))
        open = enclosing_parenthesis(text, open);
    return open ? open - 1 : 0;
}

static struct token_range arm_after(const struct token_list *text, uint32_t close)
{
    uint32_t last = close + 1;
    while (last && last < text->all.count && !token_is(text, last, "; }")) {
        bool opens = token_is(text, last, "( {");
        last = opens ? closing_bracket(text, last) : last + 1;
    }
    return (struct token_range){close + 1, last + 1};
}

/* Of `for (a; b; c)`, the b; of `if (a; b)`, the b. */
static struct token_range condition_within(const struct token_list *text, struct token_range header)
{
    uint32_t first = tokens_between(text, header.first, ";").end + 1;
    if (first > header.end)
        return header;
    uint32_t end = tokens_between(text, first, ";").end;
    return (struct token_range){first, end < header.end ? end : header.end};
}

static struct token_range selection_condition(const struct token_list *text, uint32_t token)
{
    struct token_range range = tokens_between(text, token, STATEMENT_ENDS " return =");
    for (uint32_t mark = range.first; mark < range.end; mark++)
        if (token_is(text, mark, "?"))
            return (struct token_range){range.first, mark};
    return (struct token_range){0, 0};
}

bool statement_from(const struct settled_test *test, uint32_t keyword,
                    struct condition_text *statement)
{
    const struct token_list *text = tokens_of(test);
    uint32_t close = closing_bracket(text, keyword + 1);
    if (!close)
        return false;
    statement->keyword = keyword;
    statement->condition = condition_within(text, (struct token_range){keyword + 2, close});
    statement->body = arm_after(text, close);
    statement->mention = first_mention(test, statement->condition);
    return true;
}

bool statement_at(const struct settled_test *test, const struct ir_instr *branch,
                  struct condition_text *statement)
{
    const struct token_list *text = tokens_of(test);
    uint32_t token = token_at(test->search->text, branch->location);
    uint32_t keyword = token ? keyword_around(text, token) : 0;
    *statement = (struct condition_text){0};
    if (keyword) {
        statement_from(test, keyword, statement);
    } else if (token && !test->search->host->in_macro(branch->location)) {
        statement->condition = selection_condition(text, token);
        statement->mention = first_mention(test, statement->condition);
    }
    return statement->mention != 0;
}

bool read_statement(struct settled_test *test)
{
    struct condition_search *search = test->search;
    const struct host *host = search->checker->context.unit->host;
    if (test->name)
        return test->statement.mention != 0;
    struct describer words = {&search->checker->results->list.arena, host, test->function};
    if (host->in_macro_body(test->function->vars[test->comparison.var].location))
        return false;
    test->name = describe_var(&words, test->comparison.var);
    return test->name && statement_at(test, test->branch, &test->statement);
}

/* The instructions that the import adds, and a shared return, may be located anywhere. */
static bool is_written_here(const struct ir_instr *instr)
{
    return instr->op != IR_UNDEFINE && instr->op != IR_RETURN && !(instr->flags & INSTR_SYNTHETIC);
}

static uint32_t first_dead_instr_token(struct settled_test *test, uint32_t from)
{
    uint32_t first = IR_NONE;
    for (uint32_t block = 0; block < test->function->block_count; block++) {
        if (!block_is_dead(test, block))
            continue;
        IR_EACH_INSTR (instr, test->function, block) {
            uint32_t token =
                is_written_here(instr) ? token_at(test->search->text, instr->location) : 0;
            first = token >= from && token < first ? token : first;
        }
    }
    return first == IR_NONE ? 0 : first;
}

uint32_t first_dead_token(struct settled_test *test)
{
    const struct token_list *text = tokens_of(test);
    const struct condition_text *statement = &test->statement;
    if (!statement->keyword)
        return 0;
    uint32_t body = statement->body.first + token_is(text, statement->body.first, "{");
    uint32_t token = first_dead_instr_token(test, body);
    if (token) {
        uint32_t start = tokens_between(text, token, STATEMENT_ENDS " else").first;
        return start > body ? start : body;
    }
    /* A jump leaves no instruction. If it were always taken, what follows it would be dead. */
    struct token_range clause = tokens_between(text, statement->mention, "&& || ;");
    bool is_whole_condition =
        clause.first <= statement->condition.first && clause.end >= statement->condition.end;
    bool is_jump = token_is(text, body, "goto break continue") ||
                   (token_is(text, body, "return") && token_is(text, body + 1, ";"));
    return is_jump && is_whole_condition && token_is(text, statement->keyword, "if") ? body : 0;
}

/* A macro may discard a result for its own reasons, unless it merely stands for the function. */
static bool macro_stands_for_callee(const struct settled_test *test, const struct ir_instr *call,
                                    uint32_t macro)
{
    const struct token_list *text = tokens_of(test);
    const struct ir_callee *callee = call->call->callee;
    if (!test->search->host->in_macro_body(call->location) || !callee->declaration)
        return false;
    const struct token *word = &text->all.items[macro];
    const char *name = test->search->host->name(test->search->arena, callee->declaration);
    return is_assigned_from(test->function, test->comparison.var, callee) ||
           (name &&
            strstr(name, arena_substring(test->search->arena, word->start, (size_t)word->length)));
}

bool result_is_discarded_on_purpose(const struct settled_test *test, const struct ir_instr *call)
{
    const struct token_list *text = tokens_of(test);
    uint32_t token = token_at(test->search->text, call->location);
    if (!token ||
        (test->search->host->in_macro(call->location) &&
         !macro_stands_for_callee(test, call, token)) ||
        !is_compiled_with(text, token, test->statement.mention))
        return true;
    for (uint32_t before = tokens_between(text, token, STATEMENT_ENDS).first; before < token;
         before++)
        if (token_is(text, before, "void"))
            return true;
    return false;
}
