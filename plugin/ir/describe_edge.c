#include "ir/describe_edge.h"

#include "ir/error_codes.h"
#include "support/quotes.h"

static const struct ir_instr *source_behind(const struct ir_function *function,
                                            const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    while (source && (source->op == IR_COPY || source->op == IR_CONVERT))
        source = ir_temporary_source(function, &source->a);
    return source;
}

/* An enumerator or a character is compared as an int. */
static struct ir_scalar type_as_written(const struct ir_function *function,
                                        const struct ir_operand *operand)
{
    const struct ir_instr *source = ir_temporary_source(function, operand);
    return source && source->op == IR_CONVERT && source->a.type.enumeration ? source->a.type
                                                                            : operand->type;
}

static const char *compared_value(const struct describer *words, const struct ir_operand *operand,
                                  int64_t value)
{
    const struct ir_instr *source = source_behind(words->function, operand);
    int shift = bit_field_shift(words, source);
    if (shift >= 0)
        return describe_number(words->arena, operand->type, (int64_t)((uint64_t)value >> shift));
    if (source && source->op == IR_AND && value > 0)
        return describe_mask(words->arena, operand->type, value);
    return describe_value(words, type_as_written(words->function, operand), value);
}

static bool is_equality(unsigned relation)
{
    return relation == REL_EQ || relation == REL_NE;
}

static const char *comparative(unsigned relation)
{
    static const char *const words[] = {
        [REL_LT] = "less than ",    [REL_EQ] = "",     [REL_LE] = "at most ",
        [REL_GT] = "greater than ", [REL_NE] = "not ", [REL_GE] = "at least "};
    return words[relation];
}

/* GCC makes `i <= 7` of `i < 8`. Both cut the numbers at one place, so the side is all that counts.
 */
static unsigned relation_as_written(unsigned relation, unsigned written)
{
    if (is_equality(relation))
        return relation;
    return (relation & REL_NE) == (written & REL_NE) ? written : relation_negated(written);
}

static const char *constant_predicate(const struct describer *words, struct edge_test test,
                                      struct written_test_parts written)
{
    unsigned relation = test.relation;
    struct ir_scalar type = type_as_written(words->function, &test.instr->a);
    int64_t value = test.instr->b.value;
    if (!is_equality(relation) && is_error_limit(type, value))
        return relation & REL_GT ? "an error code" : "no error code";
    if (written.b && is_equality(relation) == is_equality(written.relation))
        return arena_format(words->arena, "%s%s",
                            comparative(relation_as_written(relation, written.relation)),
                            written.b);
    if (value == 0 && !type.enumeration && is_equality(relation)) {
        if (type.kind == SCALAR_POINTER)
            return relation == REL_EQ ? "null" : "not null";
        if (scalar_is_boolean(type))
            return relation == REL_EQ ? "false" : "true";
        return relation == REL_EQ ? "zero" : "nonzero";
    }
    if (value == 0 && relation == REL_LT)
        return "negative";
    return arena_format(words->arena, "%s%s", comparative(relation),
                        compared_value(words, &test.instr->a, value));
}

/* GCC tests the top bit of an unsigned value by taking it for a signed one. */
static bool tests_top_bit(const struct ir_function *function, struct edge_test test)
{
    const struct ir_operand *a = &test.instr->a, *original = ir_without_casts(function, a);
    return scalar_is_signed(a->type) && original->type.kind == SCALAR_UNSIGNED &&
           original->type.bits == a->type.bits && !test.instr->b.value &&
           (test.relation == REL_LT || test.relation == REL_GE);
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
                           ? describe_for_step(words, &sum->a)
                           : NULL;
    struct ir_scalar type = ir_without_casts(words->function, &sum->a)->type;
    return name ? arena_format(words->arena, QUOTED("%s") " is %s the range %s to %s", name,
                               relation == REL_LE ? "in" : "outside",
                               describe_value(words, type, low),
                               describe_value(words, type, low + test->b.value))
                : NULL;
}

/* The comparison that a test of a boolean temporary stands for, or null. */
static const struct ir_instr *comparison_behind(const struct ir_function *function,
                                                const struct ir_instr *test, unsigned relation)
{
    if (test->b.kind != OPERAND_CONSTANT || test->b.value || !is_equality(relation))
        return NULL;
    const struct ir_instr *source = source_behind(function, &test->a);
    return source && source->op == IR_COMPARE && source < test ? source : NULL;
}

struct edge_test edge_test_of(const struct ir_function *function, const struct ir_edge *edge)
{
    const struct ir_instr *test = ir_last_instr(function, edge->from);
    unsigned relation = ir_edge_relation(test, edge);
    for (const struct ir_instr *inner; (inner = comparison_behind(function, test, relation));
         test = inner)
        relation = relation == REL_NE ? inner->detail : relation_negated(inner->detail);
    return (struct edge_test){test, relation};
}

static const char *branch_wording(const struct describer *words, struct edge_test test,
                                  struct written_test_parts written)
{
    const char *range = range_wording(words, test.instr, test.relation);
    if (range)
        return range;
    const char *a = written.a ? written.a : describe_for_step(words, &test.instr->a);
    if (!a)
        return NULL;
    if (test.instr->b.kind == OPERAND_CONSTANT && tests_top_bit(words->function, test))
        return arena_format(words->arena, "the top bit of " QUOTED("%s") " is %s", a,
                            test.relation == REL_LT ? "set" : "clear");
    if (test.instr->b.kind == OPERAND_CONSTANT)
        return arena_format(words->arena, QUOTED("%s") " is %s", a,
                            constant_predicate(words, test, written));
    const char *b = describe_for_step(words, &test.instr->b);
    if (!b &&
        (written.relation == test.relation || written.relation == relation_negated(test.relation)))
        b = written.b;
    return b ? arena_format(words->arena, QUOTED("%s %s %s") " holds", a,
                            relation_spelling(test.relation), b)
             : NULL;
}

static const char *switch_wording(const struct describer *words, const struct ir_instr *test,
                                  const struct ir_edge *edge, struct written_test_parts written)
{
    const char *name = written.a ? written.a : describe_for_step(words, &test->a);
    const char *subject =
        name ? arena_format(words->arena, QUOTED("%s"), name) : "the value of the switch";
    if (edge->kind != EDGE_CASE)
        return arena_format(words->arena, "%s matches no case", subject);
    const char *low = written.b ? written.b : compared_value(words, &test->a, edge->low);
    if (edge->low == edge->high)
        return arena_format(words->arena, "%s is %s", subject, low);
    return arena_format(words->arena, "%s is in the range %s to %s", subject, low,
                        compared_value(words, &test->a, edge->high));
}

static const struct ir_instr *last_call(const struct ir_function *function, uint32_t block)
{
    const struct ir_instr *call = NULL;
    IR_EACH_INSTR (instr, function, block)
        call = instr->op == IR_CALL ? instr : call;
    return call;
}

const char *edge_reason(const struct describer *words, const struct ir_edge *edge,
                        struct written_test_parts written)
{
    if (ir_edge_is_branch(edge))
        return branch_wording(words, edge_test_of(words->function, edge), written);
    if (edge->kind == EDGE_CASE || edge->kind == EDGE_DEFAULT)
        return switch_wording(words, ir_last_instr(words->function, edge->from), edge, written);
    if (edge->kind != EDGE_THROW)
        return NULL;
    const struct ir_instr *call = last_call(words->function, edge->from);
    const char *callee = call ? describe_callee(words, call) : NULL;
    return callee ? arena_format(words->arena, QUOTED("%s") " throws", callee)
                  : "an exception is thrown";
}

const char *edge_wording(const struct describer *words, const struct ir_edge *edge)
{
    const char *reason = edge_reason(words, edge, (struct written_test_parts){0});
    if (reason || !ir_edge_is_branch(edge))
        return reason ? reason : "control jumps away";
    const char *a = describe_for_step(words, &edge_test_of(words->function, edge).instr->a);
    return a ? arena_format(words->arena, "a test of " QUOTED("%s") " leads to the fault", a)
             : "a test leads to the fault";
}

host_location edge_location(const struct ir_function *function, const struct ir_edge *edge)
{
    const struct ir_instr *last = ir_last_instr(function, edge->from);
    return last ? last->location : 0;
}
