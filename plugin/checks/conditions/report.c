/* Words a settled test: what the variable holds, why, and which code is dead. */
#include "checks/conditions/constant_condition.h"

#include "ir/describe.h"

struct wording {
    struct settled_test *test;
    struct finding_list *list;
    struct describer words;
};

static const char *constant_text(const struct wording *wording, int64_t value)
{
    const struct settled_test *test = wording->test;
    struct ir_scalar type = test->function->vars[test->comparison.var].type;
    if (scalar_is_boolean(type))
        return value ? "true" : "false";
    return describe_constant(&wording->list->arena, type, value);
}

/* Follows "is": "0", "at least 0", "not NULL". */
static const char *fact_text(const struct wording *wording, unsigned relation,
                             struct ir_operand bound)
{
    static const char *const phrases[] = {
        [REL_LT] = "less than ",    [REL_EQ] = "",     [REL_LE] = "at most ",
        [REL_GT] = "greater than ", [REL_NE] = "not ", [REL_GE] = "at least "};
    struct arena *arena = &wording->list->arena;
    const struct ir_function *function = wording->test->function;
    /* When optimizing, GCC has already put the value in place of a const variable. */
    if (bound.kind == OPERAND_VAR && wording->test->bound_origin &&
        bound.var == wording->test->bound_origin->dest)
        bound = wording->test->bound_origin->a;
    if (bound.kind == OPERAND_VAR)
        return arena_format(arena, "%s" QUOTED("%s"), phrases[relation],
                            describe_var(&wording->words, bound.var));
    if (relation == REL_NE && scalar_is_boolean(function->vars[wording->test->comparison.var].type))
        return constant_text(wording, !bound.value);
    return arena_format(arena, "%s%s", phrases[relation], constant_text(wording, bound.value));
}

/* Follows the name: "is always 0", "is never less than 0". */
static const char *verdict_text(const struct wording *wording)
{
    const struct settled_test *test = wording->test;
    struct arena *arena = &wording->list->arena;
    int64_t value = 0;
    if (has_exact_value(test, &value))
        return arena_format(arena, "is always %s", constant_text(wording, value));
    unsigned never = comparison_along(&test->comparison, test->dead_edge);
    if (test->comparison.bound.kind == OPERAND_UNKNOWN)
        return "is always at its least value";
    bool is_equal = never == REL_NE;
    return arena_format(arena, "is %s %s", is_equal ? "always" : "never",
                        fact_text(wording, is_equal ? REL_EQ : never, test->comparison.bound));
}

static const char *quoted_or(const struct wording *wording, const char *source, const char *other)
{
    return source ? arena_format(&wording->list->arena, QUOTED("%s"), source) : other;
}

static const char *callee_text(const struct wording *wording)
{
    const struct ir_instr *call = wording->test->culprit;
    if (call->op != IR_CALL)
        return "the allocation";
    return quoted_or(wording, describe_callee(&wording->words, call), "the call");
}

static const char *receiver_text(const struct wording *wording)
{
    const struct ir_instr *receiver = wording->test->receiver;
    const char *name =
        receiver->op == IR_STORE
            ? describe_place(&wording->words, &receiver->a, &receiver->b, &receiver->memory->place)
            : describe_var(&wording->words, receiver->dest);
    return quoted_or(wording, name, "another place");
}

static const char *message_text(const struct wording *wording)
{
    struct arena *arena = &wording->list->arena;
    const char *claim =
        arena_format(arena, QUOTED("%s") " %s", wording->test->name, verdict_text(wording));
    switch (wording->test->accident) {
    case ACCIDENT_UNENTERED_LOOP:
        return arena_format(arena, "this loop is never entered: %s at its start", claim);
    case ACCIDENT_DROPPED_RESULT:
        return arena_format(arena, "%s in this test: the result of %s is not stored", claim,
                            callee_text(wording));
    case ACCIDENT_WRONG_VARIABLE:
        return arena_format(arena, "%s in this test: the result of %s is stored in %s", claim,
                            callee_text(wording), receiver_text(wording));
    case ACCIDENT_UNSET_FLAG:
        return arena_format(arena, "%s in this test: the loop before it never changes it", claim);
    case ACCIDENT_ENDLESS_LOOP:
        return arena_format(arena, "this loop never ends: %s", claim);
    case ACCIDENT_STUCK_COUNTER:
        return arena_format(arena, "%s in this test: the loop never changes it", claim);
    case ACCIDENT_UNCHANGED_LOCAL:
        return arena_format(arena, "%s in this test: nothing changes it", claim);
    case ACCIDENT_SHADOWED:
        return arena_format(arena, "%s in this test: an inner variable of that name is set instead",
                            claim);
    default:
        return arena_format(arena, "%s in this test: an earlier arm takes that case", claim);
    }
}

/* GCC locates a branch differently at each level; the text is the same at all of them. */
static host_location steady_location(const struct settled_test *test, const struct ir_instr *instr,
                                     bool at_keyword)
{
    struct condition_text statement = {0};
    if (instr->op == IR_BRANCH)
        statement_at(test, instr, &statement);
    host_location location =
        token_location(test->search->text, at_keyword ? statement.keyword : statement.mention);
    return location ? location : instr->location;
}

/* The origin that stands first in the text after a token, or null. */
static const struct origin *origin_after(const struct settled_test *test, uint32_t *token)
{
    const struct origin *next = NULL;
    uint32_t after = *token;
    ARRAY_EACH (origin, test->origins) {
        uint32_t at = token_at(test->search->text, origin->instr->location);
        if (at > after && (!next || at < *token)) {
            next = origin;
            *token = at;
        }
    }
    return next;
}

static void add_origin_steps(const struct wording *wording, struct finding *finding)
{
    const struct settled_test *test = wording->test;
    struct arena *arena = &wording->list->arena;
    const struct ir_instr *bound = test->bound_origin;
    if (bound && !(test->function->vars[bound->dest].flags & VAR_CONST))
        finding_add_step(wording->list, finding, bound->location,
                         arena_format(arena, QUOTED("%s") " is set to %s, and never changed",
                                      describe_var(&wording->words, bound->dest),
                                      constant_text(wording, bound->a.value)));
    uint32_t token = 0;
    for (const struct origin *origin = origin_after(test, &token); origin;
         origin = origin_after(test, &token)) {
        const char *fact = fact_text(wording, origin->fact.relation, origin->fact.bound);
        finding_add_step(
            wording->list, finding, steady_location(test, origin->instr, false),
            origin_is_test(origin)
                ? arena_format(arena, "past this test, " QUOTED("%s") " is %s", test->name, fact)
                : arena_format(arena, QUOTED("%s") " is set to %s", test->name, fact));
    }
}

static const char *culprit_text(const struct wording *wording)
{
    struct arena *arena = &wording->list->arena;
    switch (wording->test->accident) {
    case ACCIDENT_DROPPED_RESULT:
        return arena_format(arena, "the result of %s is dropped", callee_text(wording));
    case ACCIDENT_WRONG_VARIABLE:
        return arena_format(arena, "%s gets the result, and is not tested", receiver_text(wording));
    case ACCIDENT_UNSET_FLAG:
        return arena_format(arena, "nothing in this loop changes " QUOTED("%s"),
                            wording->test->name);
    case ACCIDENT_SHADOWED:
        return arena_format(arena, "this sets another " QUOTED("%s") ", which hides the first",
                            wording->test->name);
    default:
        return NULL;
    }
}

void report_settled_test(struct settled_test *test)
{
    struct checker *checker = test->search->checker;
    struct finding_list *list = &checker->results->list;
    struct wording wording = {
        test, list, {&list->arena, checker->context.unit->host, test->function}};
    const struct ir_var *var = &test->function->vars[test->comparison.var];
    struct finding *finding = finding_add(list, CHECK_CONSTANT_CONDITION, test->function,
                                          steady_location(test, test->branch, false));
    finding->message = message_text(&wording);
    finding->subject = test->name;
    finding->variable = var->declaration;
    finding->declaration = var->location;
    finding->doubt = test->doubt;
    add_origin_steps(&wording, finding);
    const char *culprit = test->culprit ? culprit_text(&wording) : NULL;
    if (culprit)
        finding_add_step(list, finding, steady_location(test, test->culprit, true), culprit);
    finding_add_step(list, finding, finding->location, "so this test has only one outcome");
    host_location dead = token_location(test->search->text, first_dead_token(test));
    if (dead)
        finding_add_note(list, finding, dead, "this code never runs");
}
