#include "check/wording.h"

#include "check/finding.h"

static const struct ir_instr *call_behind(const struct ir_function *function,
                                          const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    while (source && (source->op == IR_COPY || source->op == IR_CONVERT))
        source = ir_temporary_source(function, &source->a);
    return source && source->op == IR_CALL ? source : NULL;
}

static const char *constant_predicate(const struct describer *words, const struct ir_instr *test,
                                      unsigned relation)
{
    static const char *const comparatives[] = {
        [REL_LT] = "less than ",    [REL_EQ] = "",     [REL_LE] = "at most ",
        [REL_GT] = "greater than ", [REL_NE] = "not ", [REL_GE] = "at least "};
    struct ir_scalar type = test->a.type;
    if (test->b.value == 0 && (relation == REL_EQ || relation == REL_NE)) {
        if (type.kind == SCALAR_POINTER)
            return relation == REL_EQ ? "null" : "not null";
        if (scalar_is_boolean(type))
            return relation == REL_EQ ? "false" : "true";
        return relation == REL_EQ ? "zero" : "nonzero";
    }
    if (test->b.value == 0 && relation == REL_LT)
        return "negative";
    return arena_format(words->arena, "%s%s", comparatives[relation],
                        describe_constant(words->arena, type, test->b.value));
}

static const char *branch_wording(const struct describer *words, const struct ir_instr *test,
                                  unsigned relation)
{
    const char *a = describe_operand(words, &test->a), *b = describe_operand(words, &test->b);
    if (a && test->b.kind == OPERAND_CONSTANT) {
        const char *predicate = constant_predicate(words, test, relation);
        if (call_behind(words->function, &test->a))
            return arena_format(words->arena, "the result of " QUOTED("%s") " is %s", a, predicate);
        return arena_format(words->arena, QUOTED("%s") " is %s", a, predicate);
    }
    if (a && b)
        return arena_format(words->arena, QUOTED("%s %s %s") " holds", a,
                            relation_spelling(relation), b);
    return "the test goes this way";
}

static const char *switch_wording(const struct describer *words, const struct ir_instr *test,
                                  const struct ir_edge *edge)
{
    const char *name = describe_operand(words, &test->a);
    const char *subject = name ? arena_format(words->arena, QUOTED("%s"), name) : "the value";
    if (edge->kind != EDGE_CASE)
        return arena_format(words->arena, "%s matches no case", subject);
    return arena_format(words->arena, "%s is %s", subject,
                        describe_constant(words->arena, test->a.type, edge->low));
}

static const struct ir_instr *last_call(const struct ir_function *function, uint32_t block)
{
    const struct ir_instr *call = NULL;
    IR_EACH_INSTR (instr, function, block)
        call = instr->op == IR_CALL ? instr : call;
    return call;
}

const char *edge_wording(const struct describer *words, const struct ir_edge *edge)
{
    const struct ir_instr *test = ir_last_instr(words->function, edge->from);
    if (edge->kind == EDGE_IF_TRUE || edge->kind == EDGE_IF_FALSE)
        return branch_wording(words, test,
                              edge->kind == EDGE_IF_TRUE ? test->detail
                                                         : relation_negated(test->detail));
    if (edge->kind == EDGE_CASE || edge->kind == EDGE_DEFAULT)
        return switch_wording(words, test, edge);
    if (edge->kind != EDGE_THROW)
        return "control jumps away";
    const struct ir_instr *call = last_call(words->function, edge->from);
    const char *callee = call ? describe_callee(words, call) : NULL;
    return callee ? arena_format(words->arena, QUOTED("%s") " throws", callee)
                  : "an exception is thrown";
}

host_location edge_location(const struct ir_function *function, const struct ir_edge *edge)
{
    const struct ir_instr *last = ir_last_instr(function, edge->from);
    return last ? last->location : 0;
}
