/* `size_t n = read(...); if (n <= 0)`: the test is meant for a failure, and can only find zero. */
#include "checks/conditions/constant_condition.h"

#include "support/quotes.h"

/* The assignment that alone reaches a read, or null. */
static const struct ir_instr *assignment_read(const struct condition_search *search,
                                              const struct comparison *comparison)
{
    const struct chains *chains = search->chains;
    const struct use *use =
        chains_find(chains, comparison->read, search->function->vars[comparison->var].carried);
    if (!use || use->end_link != use->first_link + 1)
        return NULL;
    const struct definition *only =
        &chains->reaching->definitions.list[chains->links.items[use->first_link]];
    return only->kind == DEFINITION_ASSIGNMENT ? only->instr : NULL;
}

/* `<= 0` shows that the author expects a negative result. `> 0` needs the callee to show it. */
static bool can_be_negative(const struct condition_search *search, const struct ir_instr *call,
                            bool is_expected)
{
    ARRAY_EACH (outcome, summary_of_call(&search->checker->context, call->call)->outcomes)
        if (outcome->gives.kind == SOURCE_RANGE && outcome->gives.range.high < 0 &&
            outcome->gives.range.low <= outcome->gives.range.high &&
            (is_expected || outcome->cause == CAUSE_ENVIRONMENT))
            return true;
    return false;
}

/* A test against a limit, or against -1, catches the failure as well. */
static bool is_tested_otherwise(struct condition_search *search, uint32_t var)
{
    const struct ir_function *function = search->function;
    search->steps_left -= function->instr_count;
    EACH_INSTR_OF (instr, function) {
        bool compares = instr->op == IR_BRANCH || instr->op == IR_COMPARE || instr->op == IR_MIN ||
                        instr->op == IR_SWITCH;
        for (uint32_t nth = 0; compares && nth < ir_operand_count(instr); nth++) {
            const struct ir_operand *operand =
                ir_without_casts(function, ir_operand_at(instr, nth));
            const struct ir_instr *sum = ir_temporary_source(function, operand);
            operand = sum && sum->op == IR_ADD ? ir_without_casts(function, &sum->a) : operand;
            if (operand->kind == OPERAND_VAR && operand->var == var &&
                (sum || scalar_is_signed(instr->a.type) || instr->b.kind != OPERAND_CONSTANT ||
                 instr->b.value))
                return true;
        }
    }
    return false;
}

/* GCC folds the relation to an equality, so it is read from the text. 0 if it is not there. */
static uint32_t find_order_with_zero(const struct condition_search *search, host_location branch,
                                     const char *name)
{
    const struct token_list *text = &search->text->tokens;
    uint32_t anchor = token_at(search->text, branch);
    struct token_range statement = tokens_between(text, anchor, STATEMENT_ENDS);
    for (uint32_t token = statement.first; anchor && token < statement.end; token++) {
        if (!token_is(text, token, name))
            continue;
        /* `(n = read (...)) > 0` */
        uint32_t after = token_is(text, token - 1, "(") && token_is(text, token + 1, "=")
                             ? closing_bracket(text, token - 1) + 1
                             : token + 1;
        if (token_is(text, after, "<= >") && token_is(text, after + 1, "0") &&
            token_is(text, after + 2, ") && || ; ?"))
            return after;
    }
    return 0;
}

void check_lost_sign(struct condition_search *search, uint32_t block,
                     const struct comparison *comparison)
{
    const struct ir_function *function = search->function;
    const struct ir_instr *branch = ir_last_instr(function, block);
    if (function->vars[comparison->var].type.kind != SCALAR_UNSIGNED ||
        comparison->bound.kind != OPERAND_CONSTANT || comparison->bound.value)
        return;
    const struct ir_instr *assignment = assignment_read(search, comparison);
    const struct ir_instr *call = assignment ? call_behind(function, assignment) : NULL;
    if (!call || !scalar_is_signed(call->type) || !can_be_negative(search, call, true) ||
        search->host->in_macro_body(branch->location))
        return;
    struct describer words = describer_for(search->checker, function);
    const char *name = describe_var(&words, comparison->var);
    const char *callee = describe_callee(&words, call);
    uint32_t relation = name && callee ? find_order_with_zero(search, branch->location, name) : 0;
    host_location location = relation ? token_location(search->text, relation) : 0;
    if (!location || is_tested_otherwise(search, comparison->var) ||
        !can_be_negative(search, call, token_is(&search->text->tokens, relation, "<=")))
        return;
    struct finding *finding =
        finding_add(&search->checker->results->list, CHECK_CONSTANT_CONDITION, function, location);
    finding->subject = name;
    finding->message = arena_format(
        words.arena,
        QUOTED("%s") " is never negative in this test: it is unsigned, so a failure of " QUOTED(
            "%s") " passes for a large number",
        name, callee);
}
