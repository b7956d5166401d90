#include "ir/describe_edge.h"

#include <inttypes.h>

#include "support/quotes.h"

static const struct ir_instr *source_behind(const struct ir_function *function,
                                            const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    while (source && (source->op == IR_COPY || source->op == IR_CONVERT))
        source = ir_temporary_source(function, &source->a);
    return source;
}

static const char *constant_predicate(const struct describer *words, const struct ir_instr *test,
                                      unsigned relation)
{
    static const char *const comparatives[] = {
        [REL_LT] = "less than ",    [REL_EQ] = "",     [REL_LE] = "at most ",
        [REL_GT] = "greater than ", [REL_NE] = "not ", [REL_GE] = "at least "};
    struct ir_scalar type = test->a.type;
    const struct ir_instr *source = ir_temporary_source(words->function, &test->a);
    if (source && source->op == IR_CONVERT && source->a.type.enumeration)
        type = source->a.type;
    if (test->b.value == 0 && !type.enumeration && (relation == REL_EQ || relation == REL_NE)) {
        if (type.kind == SCALAR_POINTER)
            return relation == REL_EQ ? "null" : "not null";
        if (scalar_is_boolean(type))
            return relation == REL_EQ ? "false" : "true";
        return relation == REL_EQ ? "zero" : "nonzero";
    }
    if (test->b.value == 0 && relation == REL_LT)
        return "negative";
    return arena_format(words->arena, "%s%s", comparatives[relation],
                        describe_value(words, type, test->b.value));
}

/* GCC turns `x >= 3 && x <= 5`, and a switch on those cases, into `x - 3u <= 2`. */
static const char *range_wording(const struct describer *words, const struct ir_instr *test,
                                 unsigned relation)
{
    const struct ir_instr *sum = ir_temporary_source(words->function, &test->a);
    if (!sum || sum->op != IR_ADD || sum->type.kind != SCALAR_UNSIGNED ||
        sum->b.kind != OPERAND_CONSTANT || test->b.kind != OPERAND_CONSTANT ||
        (relation != REL_LE && relation != REL_GT))
        return NULL;
    int64_t low =
        scalar_wrap((struct ir_scalar){SCALAR_SIGNED, sum->type.bits, 0}, -(uint64_t)sum->b.value);
    const char *name = low > 0 && test->b.value >= 0 && test->b.value < INT64_MAX - low
                           ? describe_operand(words, &sum->a)
                           : NULL;
    return name
               ? arena_format(words->arena, QUOTED("%s") " is %s the range %" PRId64 " to %" PRId64,
                              name, relation == REL_LE ? "in" : "outside", low, low + test->b.value)
               : NULL;
}

/* The comparison that a test of a boolean temporary stands for, or null. */
static const struct ir_instr *comparison_behind(const struct ir_function *function,
                                                const struct ir_instr *test, unsigned relation)
{
    if (test->b.kind != OPERAND_CONSTANT || test->b.value ||
        (relation != REL_EQ && relation != REL_NE))
        return NULL;
    const struct ir_instr *source = source_behind(function, &test->a);
    return source && source->op == IR_COMPARE && source < test ? source : NULL;
}

static const char *branch_wording(const struct describer *words, const struct ir_instr *test,
                                  unsigned relation)
{
    for (const struct ir_instr *inner; (inner = comparison_behind(words->function, test, relation));
         test = inner)
        relation = relation == REL_NE ? inner->detail : relation_negated(inner->detail);
    const char *range = range_wording(words, test, relation);
    if (range)
        return range;
    const char *a = describe_operand(words, &test->a), *b = describe_operand(words, &test->b);
    if (a && test->b.kind == OPERAND_CONSTANT)
        return arena_format(words->arena, QUOTED("%s") " is %s", a,
                            constant_predicate(words, test, relation));

    if (a && b)
        return arena_format(words->arena, QUOTED("%s %s %s") " holds", a,
                            relation_spelling(relation), b);
    if (scalar_is_boolean(test->a.type) && test->b.kind == OPERAND_CONSTANT)
        return arena_format(words->arena, "the condition is %s",
                            constant_predicate(words, test, relation));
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
                        describe_value(words, test->a.type, edge->low));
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
