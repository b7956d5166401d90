/* What the parts of the constant-condition check share. */
#ifndef DFA_CHECKS_CONDITIONS_CONSTANT_CONDITION_H
#define DFA_CHECKS_CONDITIONS_CONSTANT_CONDITION_H

#include "checks/checker.h"
#include "ir/dominators.h"
#include "ir/graph.h"
#include "source/function_text.h"
#include "support/bits.h"

/* `var relation bound`, where the bound is a constant, a variable, or OPERAND_UNKNOWN. */
struct comparison {
    uint32_t var;
    unsigned relation;
    struct ir_operand bound;
    const struct ir_instr *read; /* the branch, or the conversion that reads `var` for it */
};

/* What settles a test: the assignment of a constant, or an earlier branch. */
struct origin {
    const struct ir_instr *instr;
    struct comparison fact;
};

/* The work on one function. */
struct condition_search {
    struct checker *checker;
    const struct host *host;
    const struct ir_function *function;
    const struct function_text *text;
    struct arena *arena;
    const struct chains *chains;
    uint32_t *visits; /* by definition: the number of the last walk that met it */
    uint32_t *pending;
    uint32_t walk;
    int64_t steps_left;
    /* These are made on first use. */
    struct loop_forest loops;
    struct dominator_tree dominators;
    struct constants *constants;
};

/* The statement that holds a test. */
struct condition_text {
    uint32_t keyword; /* `if`, `while` or `for`; 0 for a `?:` */
    struct token_range condition, body;
    uint32_t mention; /* the first of the variable in the condition */
};

enum accident {
    ACCIDENT_UNENTERED_LOOP,
    ACCIDENT_DROPPED_RESULT,
    ACCIDENT_WRONG_VARIABLE,
    ACCIDENT_UNSET_FLAG,
    ACCIDENT_ENDLESS_LOOP,
    ACCIDENT_STUCK_COUNTER,
    ACCIDENT_SHADOWED,
    ACCIDENT_UNCHANGED_LOCAL,
    ACCIDENT_REPEATED_TEST,
};

/* A branch with only one possible outcome. */
struct settled_test {
    struct condition_search *search;
    const struct ir_function *function;
    uint32_t block;
    const struct ir_instr *branch;
    struct comparison comparison;
    const struct ir_instr *bound_origin; /* the one assignment of a bound that is a variable */
    ARRAY(struct origin) origins;
    uint32_t assignment_count; /* among the origins */
    const struct ir_edge *live_edge, *dead_edge;

    /* These are made on first use. */
    const char *name;
    struct condition_text statement;

    enum accident accident;
    const struct ir_instr *culprit;  /* the call or the loop that was meant to set the variable */
    const struct ir_instr *receiver; /* what takes that call's result instead */
    const char *doubt;
};

static inline const struct token_list *tokens_of(const struct settled_test *test)
{
    return &test->search->text->tokens;
}

/* As ir_edge_relation, for a comparison that may have swapped its branch's operands. */
static inline unsigned comparison_along(const struct comparison *comparison,
                                        const struct ir_edge *edge)
{
    struct ir_instr branch = {.detail = (uint16_t)comparison->relation};
    return ir_edge_relation(&branch, edge);
}

static inline bool origin_is_test(const struct origin *origin)
{
    return origin->instr->op == IR_BRANCH;
}

static inline bool assigns_constant(const struct ir_instr *instr)
{
    return instr->op == IR_COPY && instr->a.kind == OPERAND_CONSTANT;
}

static inline bool drops_result(const struct ir_instr *instr)
{
    return instr->op == IR_CALL && instr->dest == IR_NONE && instr->call->callee->returns_value;
}

#define EACH_INSTR_OF(instr, function)                                                             \
    for (const struct ir_instr *instr = (function)->instrs;                                        \
         (instr) < (function)->instrs + (function)->instr_count; (instr)++)

/* origins.c */
/* False unless the block ends by comparing one of the user's variables. */
bool read_comparison(const struct ir_function *function, uint32_t block,
                     struct comparison *comparison);
/* Whether the test is settled. Given the edge into a loop's body, only the first arrival counts. */
bool find_origins(struct settled_test *test, const struct ir_edge *loop_entry);
/* Whether the value that the last find_origins followed passes through a block. */
bool lies_after_origin(const struct settled_test *test, uint32_t block);
/* The constant of `a = 0` and of `a = b = 0`, or null. */
const struct ir_operand *constant_assigned(const struct ir_function *function,
                                           const struct ir_instr *instr);
/* Whether every assignment of a variable gives it the same constant. */
bool has_one_value(struct condition_search *search, uint32_t var);
/* Whether every origin leaves the variable with one and the same value. */
bool has_exact_value(const struct settled_test *test, int64_t *value);

/* uses.c */
bool lies_behind(struct condition_search *search, const struct ir_edge *edge, uint32_t block);
bool block_is_dead(struct settled_test *test, uint32_t block);
/* The call whose result an assignment stores, or null. */
const struct ir_instr *call_behind(const struct ir_function *function,
                                   const struct ir_instr *assignment);
/* A null callee stands for any. */
bool is_assigned_from(const struct ir_function *function, uint32_t var,
                      const struct ir_callee *callee);
/* Whether code that can run does more with a variable than test it and return it. */
bool carries_data(struct settled_test *test, uint32_t var);
/* Whether the test looks like one for failure, rather than like a switch for the author. */
bool handles_failure(struct settled_test *test);

/* text.c. The others need read_statement to have succeeded. */
/* False if a macro, rather than the author, wrote the test. */
bool read_statement(struct settled_test *test);
bool statement_at(const struct settled_test *test, const struct ir_instr *branch,
                  struct condition_text *statement);
/* The statement whose keyword this is. Its `mention` is 0 if it does not test the variable. */
bool statement_from(const struct settled_test *test, uint32_t keyword,
                    struct condition_text *statement);
/* Where the code that the test keeps from running starts; 0 if there is none. */
uint32_t first_dead_token(struct settled_test *test);
bool result_is_discarded_on_purpose(const struct settled_test *test, const struct ir_instr *call);

/* configuration.c */
/* Whether another configuration may give the variable a value that this one does not. */
bool may_be_configured(struct settled_test *test);
/* Whether the constants of the test and its origins are literals, or one and the same name. */
bool constants_are_fixed(struct settled_test *test);
bool assignments_are_fixed(struct settled_test *test);

/* calls.c, loops.c, unchanged.c and chains.c. Each fills in the accident that it finds. */
bool follows_dropped_result(struct settled_test *test);
bool tests_wrong_variable(struct settled_test *test);
bool is_shadowed(struct settled_test *test);
bool tests_unchanged_local(struct settled_test *test);
/* If the test may end a loop, its other edge; or else null. */
const struct ir_edge *loop_entry(const struct settled_test *test);
bool skips_loop(struct settled_test *test, const struct ir_edge *entry);
bool tests_unset_flag(struct settled_test *test);
bool repeats_earlier_test(struct settled_test *test);

/* lost_sign.c */
void check_lost_sign(struct condition_search *search, uint32_t block,
                     const struct comparison *comparison);

/* report.c */
void report_settled_test(struct settled_test *test);

#endif
