#include "checks/values/written_tests.h"

#include <ctype.h>

#define ZEROS "0 0L 0U 0u NULL nullptr"

/* Null if the subject ends in something else, such as an index. */
static const char *last_word(const char *subject)
{
    const char *word = subject + strlen(subject);
    while (word > subject &&
           (isalnum((unsigned char)word[-1]) || word[-1] == '_' || word[-1] & 0x80))
        word--;
    return *word ? word : NULL;
}

/* Widens a name to the operand that it ends: `(*s->next)` for `next`. */
static struct token_range operand_ending_at(const struct token_list *text, uint32_t token)
{
    struct token_range operand = {token, token + 1};
    while (token_is(text, operand.first - 1, "-> . ::") &&
           token_is_identifier(text, operand.first - 2))
        operand.first -= 2;
    while (token_is(text, operand.first - 1, "*") && !token_ends_operand(text, operand.first - 2))
        operand.first--;
    while (token_is(text, operand.first - 1, "(") && token_is(text, operand.end, ")") &&
           !token_is_identifier(text, operand.first - 2) &&
           !token_is(text, operand.first - 2, "if while >"))
        operand = (struct token_range){operand.first - 1, operand.end + 1};
    return operand;
}

static struct written_test test_of(const struct token_list *text, uint32_t token)
{
    struct token_range operand = operand_ending_at(text, token);
    uint32_t before = operand.first - 1, after = operand.end;
    if (token_is(text, after, "== != > >= < <="))
        return (struct written_test){token, token_is(text, after, "== < <=")};
    if (!token_is(text, after, ") && || ? ; ,"))
        return (struct written_test){0};
    if (token_is(text, before, "!") ||
        (token_is(text, before, "== != < >=") && token_is(text, before - 1, ZEROS)))
        return (struct written_test){token, token_is(text, before, "! == >=")};
    bool is_condition = token_is(text, after, "&& || ?") || token_is(text, before, "&& ||") ||
                        (token_is(text, before, "(") && token_is(text, before - 1, "if while"));
    return (struct written_test){is_condition ? token : 0, false};
}

struct written_test find_written_test(const struct function_text *text, host_location branch,
                                      const char *subject)
{
    const char *word = last_word(subject);
    uint32_t anchor = word ? token_at(text, branch) : 0;
    struct written_test test = {0};
    if (!anchor)
        return test;
    struct token_range statement = tokens_between(&text->tokens, anchor, STATEMENT_ENDS);
    for (uint32_t token = statement.first; token < statement.end && !test.token; token++)
        if (token_is(&text->tokens, token, word))
            test = test_of(&text->tokens, token);
    return test;
}

struct written_test find_macro_test(const struct function_text *text, host_location branch,
                                    const char *subject)
{
    const struct token_list *tokens = &text->tokens;
    uint32_t anchor = token_at(text, branch);
    if (!anchor)
        return (struct written_test){0};
    /* GCC may locate the branch anywhere in the condition. */
    uint32_t keyword = tokens_between(tokens, anchor, STATEMENT_ENDS).first;
    while (keyword < anchor && !token_is(tokens, keyword, "if"))
        keyword++;
    const char *const words[] = {"if", "(", "!", NULL, "(", subject, ")", ")"};
    for (uint32_t nth = 0; nth < COUNT_OF(words); nth++)
        if (words[nth] && !token_is(tokens, keyword + nth, words[nth]))
            return (struct written_test){0};
    return (struct written_test){keyword + 3, true};
}
