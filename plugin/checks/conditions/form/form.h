/*
 * Tests that their types or their form decide. The front end folds these to constants before any
 * plugin sees them, so they are read from the function's text.
 */
#ifndef DFA_CHECKS_CONDITIONS_FORM_FORM_H
#define DFA_CHECKS_CONDITIONS_FORM_FORM_H

#include "checks/checker.h"
#include "ir/declarations.h"
#include "source/expression.h"
#include "source/function_text.h"

struct form_search {
    struct checker *checker;
    struct arena *arena;
    const struct declarations *declarations;
    const struct function_text *text;
    const struct token_list *tokens; /* of that text */
    uint32_t expansions_left;        /* of macros, for one constant */
};

struct written_constant {
    bool is_known;
    bool is_named; /* by a macro or an enumerator */
    int64_t value;
};

/* A test with one outcome. */
struct decided_test {
    struct token_range range;
    uint32_t caret;
    bool outcome;
    const char *reason;
    const struct syntax *subject;
    const char *doubt;
};

/* constants.c */
struct written_constant constant_of(struct form_search *search, const struct syntax *node);
/* Whether it has a name whose definition is under an #if, or on the command line. */
bool constant_may_vary(struct form_search *search, const struct syntax *node);
/* Whether something is declared under an #if other than its file's include guard, or in no file. */
bool is_declared_conditionally(struct form_search *search, host_location location);

/* types.c */
struct declared_name look_up_token(const struct form_search *search, struct token token);
struct declared_type type_of(struct form_search *search, const struct syntax *node);
/* Whether an expression is unsigned on every platform, and in every instance of a template. */
bool is_always_unsigned(struct form_search *search, const struct syntax *node);

/* rules.c. Reports the parts of a clause that have one outcome. */
void judge_clause(struct form_search *search, const struct syntax *clause, bool is_condition);

/* findings.c. Does nothing where the test is not compiled, or is not the author's own belief. */
void report_decided_test(struct form_search *search, const struct decided_test *test);
/* Whether a parenthesis follows `__builtin_expect`, or a macro for it. */
bool opens_branch_hint(const struct form_search *search, uint32_t open);

/* clauses.c */
void check_forms(struct checker *checker, const struct function_text *text);

#endif
