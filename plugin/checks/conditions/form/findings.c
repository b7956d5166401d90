/* Reports a decided test, once sure that the text is compiled as it reads. */
#include "checks/conditions/form/form.h"
#include "support/text.h"

bool opens_branch_hint(const struct form_search *search, uint32_t open)
{
    static const char builtin[] = "__builtin_expect";
    struct token name = *token_numbered(search->tokens, open - 1);
    if (name.kind != TOKEN_WORD)
        return false;
    const char *definition = look_up_token(search, name).definition;
    const char *body = definition ? strchr(definition, ')') : NULL;
    return is_spelled(name, builtin) ||
           (body && strncmp(body + strspn(body, ") ("), builtin, strlen(builtin)) == 0 &&
            token_is(search->tokens, open - 2, "( ! && ||"));
}

/* An argument may be an assertion, or a macro's, which can do anything with it. */
static bool is_in_argument(const struct form_search *search, uint32_t token)
{
    const struct token_list *text = search->tokens;
    int depth = 0;
    while (--token) {
        depth += depth_change(text, token);
        if (depth <= 0)
            continue;
        depth = 0;
        if (token_is(text, token, "(") && token_ends_operand(text, token - 1) &&
            !token_is(text, token - 1, "if while for return") && !opens_branch_hint(search, token))
            return true;
    }
    return false;
}

static bool is_compiled(const struct form_search *search, uint32_t token)
{
    const struct ir_function *function = search->text->function;
    if (conditional_depth(search->tokens, token) == 0)
        return is_compiled_with(search->tokens, token, 1);
    struct token_range run = tokens_between(search->tokens, token, "#");
    for (uint32_t number = 0; number < function->instr_count; number++)
        if (range_holds(run, token_at(search->text, function->instrs[number].location)))
            return true;
    return false;
}

/* The look-up knows all of the function's locals, whatever their scopes. */
static bool is_in_scope(const struct form_search *search, uint32_t name)
{
    const struct token_list *text = search->tokens;
    struct declared_name meaning = look_up_token(search, *token_numbered(text, name));
    uint32_t declared = meaning.is_local ? token_at(search->text, meaning.location) : 0;
    if (!declared)
        return true;
    if (conditional_depth(text, declared) && !is_compiled_with(text, declared, name))
        return false;
    /* Of several locals that agree in name and type, any will do. */
    bool is_visible = declared <= name;
    int depth = 0;
    for (uint32_t token = declared; token < name; token++) {
        depth += token_is(text, token, "{") - token_is(text, token, "}");
        is_visible &= depth >= 0;
        if (!is_visible && tokens_match(text, token, name) &&
            token_is_identifier(text, token - 1) && !token_is(text, token - 1, "return else")) {
            is_visible = true;
            depth = 0;
        }
    }
    return is_visible;
}

static bool names_are_in_scope(const struct form_search *search, const struct syntax *node)
{
    return !node || (node->kind == SYNTAX_NAME ? is_in_scope(search, node->token)
                                               : names_are_in_scope(search, node->left) &&
                                                     names_are_in_scope(search, node->right));
}

void report_decided_test(struct form_search *search, const struct decided_test *test)
{
    if ((test->doubt && !search->checker->settings.strict) ||
        is_in_argument(search, test->range.first) || !is_compiled(search, test->caret) ||
        !names_are_in_scope(search, test->subject))
        return;
    host_location location = token_location(search->text, test->caret);
    if (!location)
        return;
    struct finding_list *list = &search->checker->results->list;
    struct finding *finding =
        finding_add(list, CHECK_CONSTANT_CONDITION, search->text->function, location);
    finding->subject = tokens_spelling(&list->arena, search->tokens, test->subject->range);
    finding->message = arena_format(&list->arena, "this test is always %s: %s",
                                    test->outcome ? "true" : "false", test->reason);
    finding->doubt = test->doubt;
}
