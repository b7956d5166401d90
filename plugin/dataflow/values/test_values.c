/* The value that an edge defines: that of the slot which it tests, less what it rules out. */
#include "dataflow/values/flow.h"

#include "dataflow/reaching/predicates.h"
#include "ir/error_codes.h"

/* Carries a span back from what is tested to the slot that it is computed from. */
static bool pull_back(const struct ir_function *function, const struct definition *test,
                      const struct ir_instr *branch, struct span *span)
{
    const struct ir_operand *operand = ir_operand_at(branch, test->is_second_operand);
    for (const struct ir_instr *at = branch; at != test->instr; operand = &at->a) {
        at = ir_temporary_source(function, operand);
        if (at->op == IR_LOAD)
            break;
        struct ir_scalar from = at->a.type, to = {from.kind, at->type.bits, 0};
        if (from.bits > to.bits || (from.bits < to.bits && !scalar_is_signed(from)))
            to = at->type;
        if (from.bits > to.bits)
            return false;
        uint64_t addend = at->op == IR_ADD ? (uint64_t)at->b.value : 0;
        *span = span_of(scalar_wrap(to, (uint64_t)span->low - addend),
                        scalar_wrap(to, (uint64_t)span->high - addend));
    }
    return true;
}

static struct arrival tested_pointer(struct arrival value, unsigned relation,
                                     const struct arrival *other)
{
    static const struct ir_scalar offset_type = {SCALAR_SIGNED, 64, 0};
    struct span span;
    if (!(value.flags & other->flags & ARRIVAL_POINTER))
        return value;
    if (other->flags & ARRIVAL_ALWAYS_NULL) {
        if (arrival_is_sure(other) && (relation == REL_EQ || relation == REL_NE))
            arrival_test_null(&value, relation == REL_EQ);
        return value;
    }
    if (value.object != other->object || value.base != other->base ||
        limits_are_empty(value.range) || limits_are_empty(other->range))
        return value;
    struct arrival offset = value;
    offset.flags =
        (offset.flags | ARRIVAL_UNSURE) & ~(uint32_t)(ARRIVAL_POINTER | ARRIVAL_NEVER_ZERO);
    if (!arrival_is_fixed(other))
        arrival_relate(&offset, relation, other);
    else if (span_related(offset_type, relation, other->range.low, &span))
        arrival_restrict(&offset, offset_type, span, false);
    /* Only the suspects are taken over, since either may point elsewhere too. */
    value.constants = offset.constants;
    value.bound = offset.bound;
    return value;
}

static struct arrival tested_for_error(struct arrival pointer, unsigned relation)
{
    if (relation & REL_LT) {
        pointer.flags &= ~(uint32_t)ARRIVAL_ERROR_CODE;
        return pointer;
    }
    arrival_test_null(&pointer, false);
    pointer.flags |= pointer.flags & ARRIVES ? ARRIVAL_ERROR_CODE : 0;
    return pointer;
}

/* Whether what a branch tests is a slot's value, and no sum. */
static bool tests_slot_itself(const struct ir_function *function, const struct definition *test,
                              const struct ir_instr *branch)
{
    const struct ir_operand *tested = ir_operand_at(branch, test->is_second_operand);
    const struct ir_instr *source =
        test->instr == branch ? NULL
                              : ir_temporary_source(function, ir_without_casts(function, tested));
    return !source || source->op != IR_ADD;
}

static struct arrival value_before(const struct value_flow *flow, const struct definition *test)
{
    struct arrival value = flow_slot_read(flow, test->instr, test->slot);
    if (value.flags & ARRIVAL_UNDEFINED)
        value.flags = (value.flags ^ ARRIVAL_UNDEFINED) | ARRIVAL_UNSURE;
    return value;
}

static struct arrival tested_by_call(const struct value_flow *flow, const struct definition *test,
                                     const struct ir_instr *branch)
{
    struct predicate predicate = tested_predicate(flow->reaching->function, branch);
    bool is_zero = predicate.is_zero_if_true == (test->edge->kind == EDGE_IF_TRUE);
    const struct arrival before = value_before(flow, test);
    struct arrival value = before;
    if (value.flags & ARRIVAL_POINTER) {
        arrival_test_null(&value, is_zero);
    } else if (predicate.place->size <= 64) {
        struct ir_scalar type = {SCALAR_UNSIGNED, (uint8_t)predicate.place->size, 0};
        arrival_take_as(&value, type);
        arrival_restrict(&value, type, is_zero ? span_of(0, 0) : span_except(0), false);
    }
    /* The zero is a suspect while it is the only value, but not once the branches join. */
    if (is_zero && !flow->reaching->context->strict) {
        value.flags &= before.flags | ~(uint32_t)ARRIVAL_FOUND_NULL;
        value.constants = limits_have(before.constants, 0) || (before.flags & ARRIVAL_POINTER)
                              ? value.constants
                              : NO_LIMITS;
    }
    return value;
}

struct arrival flow_test(const struct value_flow *flow, const struct definition *test)
{
    const struct ir_function *function = flow->reaching->function;
    const struct ir_instr *branch = ir_last_instr(function, test->edge->from),
                          *reader = test->instr;
    if (reader->op == IR_CALL)
        return tested_by_call(flow, test, branch);
    const struct ir_operand *tested = ir_operand_at(branch, test->is_second_operand);
    struct ir_scalar type = reader == branch        ? tested->type
                            : reader->op == IR_LOAD ? reader->type
                                                    : reader->a.type;
    struct arrival value = value_before(flow, test);
    arrival_take_as(&value, type);
    struct span span = span_of(test->edge->low, test->edge->high);
    if (branch->op == IR_BRANCH) {
        unsigned relation = ir_edge_relation(branch, test->edge);
        relation = test->is_second_operand ? relation_swapped(relation) : relation;
        struct arrival other =
            flow_operand(flow, branch, ir_operand_at(branch, !test->is_second_operand));
        if (type.kind == SCALAR_POINTER && branch->b.kind == OPERAND_CONSTANT &&
            is_error_limit(tested->type, branch->b.value))
            return tests_slot_itself(function, test, branch) ? tested_for_error(value, relation)
                                                             : value;
        if (type.kind == SCALAR_POINTER || tested->type.kind == SCALAR_POINTER)
            return tests_slot_itself(function, test, branch)
                       ? tested_pointer(value, relation, &other)
                       : value;
        if (!arrival_is_fixed(&other) || !arrival_is_sure(&other)) {
            if (tests_slot_itself(function, test, branch))
                arrival_relate(&value, relation, &other);
            return value;
        }
        if (!span_related(tested->type, relation, other.range.low, &span))
            return value;
    }
    if (type.kind != SCALAR_POINTER && pull_back(function, test, branch, &span))
        arrival_restrict(&value, type, span, flow->reaching->context->strict);
    return value;
}
