/* The forms that decide a test. */
#include "checks/conditions/form/form.h"

enum {
    MOST_OPERANDS = 32, /* that are compared in one chain of `&&` or `||` */
    NARROWER_THAN_INT = 16,
};

/* `subject relation bound`, whichever way round it is written. */
struct written_comparison {
    const struct syntax *node, *subject, *written_bound;
    unsigned relation;
    struct written_constant bound;
};

struct chain {
    const struct syntax *operands[MOST_OPERANDS];
    uint32_t count;
};

static bool is_comparison(const struct syntax *node)
{
    return node->precedence == BINDS_EQUALITY || node->precedence == BINDS_ORDER;
}

static bool is_equality(unsigned relation)
{
    return relation == REL_EQ || relation == REL_NE;
}

static bool is_negation(const struct form_search *search, const struct syntax *node)
{
    return node->kind == SYNTAX_PREFIX && token_is(search->tokens, node->token, "!");
}

static const char *spelling(const struct form_search *search, const struct syntax *node)
{
    return tokens_spelling(search->arena, search->tokens, node->range);
}

static bool read_written_comparison(struct form_search *search, const struct syntax *node,
                                    struct written_comparison *test)
{
    if (!is_comparison(node))
        return false;
    unsigned relation = REL_LT;
    while (!token_is(search->tokens, node->token, relation_spelling(relation)))
        relation++;
    *test = (struct written_comparison){node, node->left, node->right, relation,
                                        constant_of(search, node->right)};
    if (!test->bound.is_known)
        *test =
            (struct written_comparison){node, node->right, node->left, relation_swapped(relation),
                                        constant_of(search, node->left)};
    return test->bound.is_known;
}

static void report(struct form_search *search, const struct syntax *node,
                   const struct syntax *subject, bool outcome, const char *reason)
{
    report_decided_test(
        search, &(struct decided_test){node->range, node->token, outcome, reason, subject, NULL});
}

/* Whether all that lies from `low` to `high` gives a test the same outcome. */
static bool range_decides(const struct written_comparison *test, int64_t low, int64_t high,
                          bool *outcome)
{
    int64_t bound = test->bound.value;
    unsigned possible = (low < bound ? REL_LT : 0) | (low <= bound && bound <= high ? REL_EQ : 0) |
                        (high > bound ? REL_GT : 0);
    *outcome = possible & test->relation;
    return !*outcome || !(possible & ~test->relation);
}

static bool is_same_text(const struct form_search *search, struct token_range a, uint32_t b)
{
    for (uint32_t token = a.first; token < a.end; token++)
        if (!tokens_match(search->tokens, token, b + token - a.first))
            return false;
    return true;
}

static bool is_same_subject(const struct form_search *search, const struct syntax *a,
                            const struct syntax *b)
{
    if (a->precedence == BINDS_ASSIGNMENT)
        a = a->left;
    return a->range.end - a->range.first == b->range.end - b->range.first &&
           is_same_text(search, a->range, b->range.first);
}

/* `n < 0 || n > MAX` does its job whatever the sign of n. */
static bool is_half_of_range_check(const struct form_search *search, const struct chain *chain,
                                   const struct written_comparison *test)
{
    for (uint32_t nth = 0; chain && nth < chain->count; nth++) {
        const struct syntax *other = chain->operands[nth];
        if (other != test->node && is_comparison(other) &&
            (is_same_subject(search, test->subject, other->left) ||
             is_same_subject(search, test->subject, other->right)))
            return true;
    }
    return false;
}

/* Whether the function computes the value, and so may mean it to be negative. */
static bool is_computed_here(const struct form_search *search, const struct syntax *subject)
{
    const struct token_list *text = search->tokens;
    if (subject->kind == SYNTAX_CALL || subject->kind == SYNTAX_BINARY ||
        token_is(text, subject->token, "--"))
        return true;
    uint32_t length = subject->range.end - subject->range.first;
    for (uint32_t token = 1; token < text->all.count; token++)
        if (is_same_text(search, subject->range, token) && !token_is(text, token - 1, ". ->") &&
            (token_is(text, token + length, "= -= += --") || token_is(text, token - 1, "--")))
            return true;
    return false;
}

static void judge_sign(struct form_search *search, const struct written_comparison *test,
                       const struct chain *chain)
{
    bool outcome = false;
    if (!range_decides(test, 0, INT64_MAX, &outcome) || test->bound.value > 0 ||
        (test->bound.is_named && !test->bound.value))
        return;
    struct declared_type type = type_of(search, test->subject);
    /* A negative bound becomes a large one, unless the subject is promoted to int. */
    if (type.kind != TYPE_CLASS_UNSIGNED || (test->bound.value && type.bits > NARROWER_THAN_INT) ||
        (!test->bound.value && is_half_of_range_check(search, chain, test)) ||
        !is_always_unsigned(search, test->subject))
        return;
    const struct syntax *subject =
        test->subject->precedence == BINDS_ASSIGNMENT ? test->subject->left : test->subject;
    const char *reason =
        test->bound.value
            ? arena_format(search->arena, QUOTED("%s") " is unsigned, and has only %u bits",
                           spelling(search, subject), type.bits)
            : arena_format(search->arena, QUOTED("%s") " is unsigned", spelling(search, subject));
    bool is_sure = test->bound.value || is_computed_here(search, test->subject);
    report_decided_test(search, &(struct decided_test){
                                    test->node->range, test->node->token, outcome, reason, subject,
                                    is_sure ? NULL : "the test may be a harmless precaution"});
}

static bool is_truth_value(struct form_search *search, const struct syntax *node)
{
    if (is_negation(search, node))
        return true;
    /* `a<b<3, c>>` is no comparison. */
    if (is_comparison(node))
        return node->is_parenthesized || type_of(search, node->left).bits ||
               type_of(search, node->right).bits;
    return node->precedence == BINDS_AND || node->precedence == BINDS_OR ||
           (type_of(search, node).kind == TYPE_CLASS_BOOLEAN &&
            !search->declarations->is_generic(search->text->function->declaration));
}

static bool judge_truth_value(struct form_search *search, const struct written_comparison *test)
{
    bool outcome = false;
    if (!range_decides(test, 0, 1, &outcome) || !is_truth_value(search, test->subject))
        return false;
    struct declared_type type = type_of(search, test->subject);
    if (!constant_may_vary(search, test->written_bound) &&
        !(type.original && is_declared_conditionally(search, type.location)))
        report(search, test->node, test->subject, outcome,
               arena_format(search->arena, QUOTED("%s") " is only ever 0 or 1",
                            spelling(search, test->subject)));
    return true;
}

/* The operand of `&` or `|` that is a constant, if just one is. */
static const struct syntax *mask_in(struct form_search *search, const struct syntax *node,
                                    int64_t *mask)
{
    struct written_constant left = constant_of(search, node->left);
    struct written_constant right = constant_of(search, node->right);
    *mask = left.is_known ? left.value : right.value;
    return left.is_known == right.is_known ? NULL : left.is_known ? node->left : node->right;
}

/* `(x & 4) == 1` and `(x | 4) == 1`. A mask of 0 stands for a feature that is left out. */
static void judge_mask(struct form_search *search, const struct written_comparison *test)
{
    int64_t mask = 0, bound = test->bound.value;
    const struct syntax *written = mask_in(search, test->subject, &mask);
    bool keeps = test->subject->precedence == BINDS_BIT_AND;
    uint32_t misfits = (uint32_t)(keeps ? bound & ~mask : mask & ~bound);
    if (!written || !mask || !misfits || bound < 0)
        return;
    bool is_taken_for_truth = !test->bound.is_named && bound <= 1;
    if (!is_taken_for_truth &&
        (constant_may_vary(search, written) || constant_may_vary(search, test->written_bound)))
        return;
    report(search, test->node, test->subject, test->relation == REL_NE,
           arena_format(search->arena,
                        keeps ? QUOTED("%s") " has a bit that the mask " QUOTED("%s") " clears"
                              : QUOTED("%s") " lacks a bit that " QUOTED("%s") " sets",
                        spelling(search, test->written_bound), spelling(search, written)));
}

static void judge_comparison(struct form_search *search, const struct syntax *node,
                             const struct chain *chain)
{
    struct written_comparison test;
    if (!read_written_comparison(search, node, &test))
        return;
    enum precedence binds = test.subject->precedence;
    if (is_equality(test.relation) && (binds == BINDS_BIT_AND || binds == BINDS_BIT_OR))
        judge_mask(search, &test);
    else if (!judge_truth_value(search, &test))
        judge_sign(search, &test, chain);
}

/* `if (flags | FLAG)` */
static void judge_union(struct form_search *search, const struct syntax *node)
{
    int64_t mask = 0;
    const struct syntax *written = mask_in(search, node, &mask);
    const struct syntax *other = written == node->left ? node->right : node->left;
    /* A macro that is 0 or 1 is a switch, and `a | SWITCH` means "either". */
    if (written && mask && (mask != 1 || !constant_may_vary(search, written)) &&
        type_of(search, other).bits)
        report(search, node, other, true,
               arena_format(search->arena,
                            QUOTED("|") " sets the bits of " QUOTED("%s") ", where " QUOTED(
                                "&") " would test them",
                            spelling(search, written)));
}

/* `if (item->name)`, for an array. */
static void judge_member(struct form_search *search, const struct syntax *node)
{
    const struct syntax *member = is_negation(search, node) ? node->left : node;
    if (member->kind != SYNTAX_MEMBER)
        return;
    struct declared_type type = type_of(search, member);
    if (type.kind == TYPE_CLASS_ARRAY && !type.original &&
        !search->declarations->is_generic(search->text->function->declaration))
        report(search, node, member, member == node,
               arena_format(search->arena, QUOTED("%s") " is an array, and so never null",
                            spelling(search, member)));
}

static bool may_have_effect(const struct form_search *search, struct token_range range)
{
    const struct token_list *text = search->tokens;
    for (uint32_t token = range.first; token < range.end; token++) {
        const struct token *info = token_numbered(text, token);
        if (precedence_of(info) == BINDS_ASSIGNMENT || is_spelled(*info, "++ --") ||
            (is_spelled(*info, "(") && token > range.first && token_ends_operand(text, token - 1)))
            return true;
    }
    return false;
}

/* Whether reading it twice gives one value. A macro may hide a call. */
static bool is_steady(struct form_search *search, const struct syntax *subject)
{
    if (token_is(search->tokens, subject->token, "errno"))
        return true;
    struct declared_type type = type_of(search, subject);
    if (subject->precedence == BINDS_BIT_AND)
        return is_steady(search, subject->left) && constant_of(search, subject->right).is_known;
    return (type.bits || type.kind == TYPE_CLASS_FLOAT) && !type.is_volatile;
}

/* Whether no real number stands in both relations. */
static bool exclude_each_other(unsigned first, int64_t a, unsigned second, int64_t b)
{
    if (a == b)
        return !(first & second);
    unsigned low = a < b ? first : second, high = a < b ? second : first;
    return !((low & REL_LE) && (high & REL_LT)) && !((low & REL_GT) && high);
}

/* Names may be configured to any order, but two names are not meant to be one value. */
static bool bounds_are_comparable(struct form_search *search, const struct written_comparison *a,
                                  const struct written_comparison *b)
{
    if (is_equality(a->relation) && a->relation == b->relation)
        return (uint32_t)a->bound.value != (uint32_t)b->bound.value;
    if (a->bound.is_named || b->bound.is_named)
        return is_same_subject(search, a->written_bound, b->written_bound);
    enum type_class kind = type_of(search, a->subject).kind;
    if (kind == TYPE_CLASS_FLOAT)
        return a->bound.value != b->bound.value; /* or else it tests for NaN */
    return kind == TYPE_CLASS_SIGNED || (a->bound.value >= 0 && b->bound.value >= 0);
}

/* `x > 10 && x < 5` and `x != 1 || x != 2` */
static bool judge_pair(struct form_search *search, const struct syntax *first,
                       const struct syntax *second, bool is_or)
{
    struct written_comparison a, b;
    if (!is_comparison(second) ||
        (!is_same_subject(search, first->left, second->left) &&
         !is_same_subject(search, first->right, second->right) &&
         !is_same_subject(search, first->right, second->left) &&
         !is_same_subject(search, first->left, second->right)) ||
        !read_written_comparison(search, first, &a) ||
        !read_written_comparison(search, second, &b) ||
        !is_same_subject(search, a.subject, b.subject))
        return false;
    unsigned flip = is_or ? REL_ANY : 0;
    const struct syntax *subject = b.subject;
    if (!exclude_each_other(a.relation ^ flip, a.bound.value, b.relation ^ flip, b.bound.value) ||
        may_have_effect(search, (struct token_range){first->range.end, second->range.end}) ||
        !is_steady(search, subject) || !bounds_are_comparable(search, &a, &b))
        return false;
    const char *reason = arena_format(
        search->arena,
        is_or ? "every value of " QUOTED("%s") " passes " QUOTED("%s") " or " QUOTED("%s")
              : "no value of " QUOTED("%s") " passes both " QUOTED("%s") " and " QUOTED("%s"),
        spelling(search, subject), spelling(search, first), spelling(search, second));
    report_decided_test(
        search,
        &(struct decided_test){
            {first->range.first, second->range.end}, second->token, is_or, reason, subject, NULL});
    return true;
}

/* `x == A || B`. A 0 or a 1 there is a switch. */
static void judge_bare_constant(struct form_search *search, const struct syntax *first,
                                const struct syntax *second)
{
    struct written_comparison test;
    if (!token_is(search->tokens, first->token, "==") ||
        (second->kind != SYNTAX_NAME && second->kind != SYNTAX_LITERAL))
        return;
    struct written_constant bare = constant_of(search, second);
    bool is_enumerator =
        look_up_token(search, *token_numbered(search->tokens, second->token)).is_constant;
    if (bare.is_known && bare.value > 1 && read_written_comparison(search, first, &test) &&
        (is_enumerator || !constant_may_vary(search, second)))
        report(search, second, test.subject, true,
               arena_format(search->arena,
                            QUOTED("%s") " stands alone, and is not compared with " QUOTED("%s"),
                            spelling(search, second), spelling(search, test.subject)));
}

static void list_operands(struct chain *chain, const struct syntax *node, enum precedence binds)
{
    if (node->precedence == binds) {
        list_operands(chain, node->left, binds);
        list_operands(chain, node->right, binds);
    } else if (chain->count < MOST_OPERANDS) {
        chain->operands[chain->count++] = node;
    }
}

static void judge_pairs(struct form_search *search, const struct chain *chain, bool is_or)
{
    for (uint32_t nth = 0; nth + 1 < chain->count; nth++) {
        if (!is_comparison(chain->operands[nth]))
            continue;
        if (is_or)
            judge_bare_constant(search, chain->operands[nth], chain->operands[nth + 1]);
        for (uint32_t later = nth + 1; later < chain->count; later++)
            if (judge_pair(search, chain->operands[nth], chain->operands[later], is_or))
                return;
    }
}

/* `around` is the chain that the node is an operand of, if any. */
static void judge(struct form_search *search, const struct syntax *node, bool is_tested,
                  const struct chain *around)
{
    if (node->precedence == BINDS_AND || node->precedence == BINDS_OR) {
        struct chain chain;
        chain.count = 0;
        list_operands(&chain, node, node->precedence);
        judge_pairs(search, &chain, node->precedence == BINDS_OR);
        for (uint32_t nth = 0; nth < chain.count; nth++)
            judge(search, chain.operands[nth], true, &chain);
        return;
    }
    if (is_comparison(node))
        judge_comparison(search, node, around);
    else if (is_tested && node->precedence == BINDS_BIT_OR)
        judge_union(search, node);
    if (node->left)
        judge(search, node->left, is_negation(search, node), NULL);
    if (node->right)
        judge(search, node->right, false, NULL);
}

void judge_clause(struct form_search *search, const struct syntax *clause, bool is_condition)
{
    if (is_condition)
        judge_member(search, clause);
    judge(search, clause, is_condition, NULL);
}
