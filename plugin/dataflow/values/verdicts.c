#include "dataflow/values/demands.h"

static struct arrival demanded_value(const struct value_flow *flow, const struct demand *demand)
{
    const struct ir_instr *reader = demand->reader;
    if (!demand->operand) {
        struct arrival value = flow_place(flow, reader, demand->need->place);
        bool is_pointer = demand->kind == NEED_NON_NULL || demand->kind == NEED_BYTES;
        if (is_pointer || (value.flags & ARRIVAL_POINTER))
            arrival_take_as(&value,
                            is_pointer ? flow->reaching->context->unit->address_type : wide_type);
        return value;
    }
    return flow_operand(flow, reader, demand->operand);
}

static bool is_outside(struct span allowed, struct limits limits)
{
    return !limits_are_empty(limits) && !span_covers(allowed, span_of(limits.low, limits.high));
}

/* The constants that are assigned, and the ends that tests let through. */
static struct limits admitted(const struct arrival *value, bool accepts_tested)
{
    struct limits limits =
        accepts_tested || (value->flags & ARRIVAL_LITERAL) ? value->constants : NO_LIMITS;
    if (limits_are_empty(value->range))
        return limits;
    if ((value->flags & ARRIVAL_LOW_TESTED) || arrival_is_fixed(value))
        limits_include(&limits, value->range.low);
    if (value->flags & ARRIVAL_HIGH_TESTED)
        limits_include(&limits, value->range.high);
    return limits;
}

static struct arrival moved(const struct arrival *pointer, struct arrival distance)
{
    struct ir_scalar type = {SCALAR_POINTER, 64, 0};
    return arrival_operate((struct operation){IR_ADD, 0, type, type}, false, pointer, &distance, 0);
}

static bool passes_end(struct linear_term end, struct linear_term size)
{
    return end.symbol && end.symbol == size.symbol && end.scale >= size.scale &&
           (end.scale > size.scale || end.addend > size.addend);
}

static bool may_change_string(const struct analysis_context *context, const struct ir_instr *instr)
{
    if (instr->op != IR_CALL)
        return ir_writes_memory(instr) &&
               !(instr->op == IR_STORE && instr->type.kind == SCALAR_POINTER);
    const struct summary *summary = summary_of_call(context, instr->call);
    bool may_write = summary->reach == REACH_ANYTHING;
    for (uint32_t nth = 0; nth < instr->call->argument_count; nth++)
        may_write |= instr->call->arguments[nth].kind != OPERAND_LITERAL &&
                     instr->call->arguments[nth].type.kind == SCALAR_POINTER &&
                     !summary_describes(summary, nth);
    ARRAY_EACH (effect, summary->effects)
        may_write |= effect->place.root != ROOT_RESULT &&
                     !(effect->place.root == ROOT_GLOBAL && effect->place.number == IR_ERRNO);
    return may_write && summary->returning;
}

/* Whether a call copies a string into `strlen` bytes or fewer, and no string changed since. */
static bool may_lack_terminator(const struct value_flow *flow, const struct demand *demand,
                                uint32_t object, struct linear_term size)
{
    enum {
        FARTHEST_COPY = 64
    };
    const struct reaching *reaching = flow->reaching;
    const struct amount *bytes = demand->need ? demand->need->bytes : NULL;
    uint32_t first = size.symbol - flow_symbol_of(flow, reaching->function->instrs);
    uint32_t end = ir_instr_number(reaching->function, demand->instr);
    if (!bytes || !bytes->is_length || size.scale != 1 || size.addend >= bytes->addend ||
        first >= end || end - first > FARTHEST_COPY)
        return false;
    const struct ir_instr *instr = &reaching->function->instrs[first];
    const struct ir_instr *birth = reaching->accesses->pointers.objects.list.items[object].birth;
    if (instr->op != IR_CALL || !summary_measures(instr->call->declared))
        return false;
    while (++instr < demand->instr)
        if (instr != birth && may_change_string(reaching->context, instr))
            return false;
    return true;
}

static void judge_bytes(const struct value_flow *flow, const struct demand *demand,
                        struct verdict *verdict)
{
    struct arrival start = verdict->value, length;
    if (!start.object && !start.base)
        return;
    if (demand->need) {
        length = flow_amount(flow, demand->instr, demand->need->bytes);
    } else {
        const struct ir_place *place = demanded_place(demand);
        const struct ir_operand *index = demanded_index(demand);
        if (index) {
            struct arrival position = flow_operand(flow, demand->instr, index);
            struct arrival stride = arrival_constant(place->stride / 8);
            start = moved(&start,
                          arrival_operate((struct operation){IR_MULTIPLY, 0, wide_type, wide_type},
                                          false, &position, &stride, 0));
        }
        if (place->offset >= 8 || place->offset < 0)
            start = moved(&start, arrival_constant(place->offset / 8));
        length = arrival_constant((place->offset % 8 + place->size + 7) / 8);
    }
    const struct arrival *end = &verdict->value;
    verdict->value = moved(&start, length);
    if (!start.object)
        return;
    bool strict = flow->reaching->context->strict;
    struct arrival size = flow_object_size(flow, start.object - 1);
    int64_t room = size.flags & ARRIVAL_LITERAL ? size.constants.low : INT64_MAX;
    verdict->is_suspect = admitted(&start, strict).low < 0 || admitted(end, strict).high > room ||
                          passes_end(end->term, size.term) || passes_end(end->bound, size.term) ||
                          may_lack_terminator(flow, demand, start.object - 1, size.term);
    verdict->is_certain = arrival_is_sure(end) && !(end->flags & ARRIVAL_OTHER) &&
                          arrival_is_fixed(end) && arrival_is_fixed(&size) &&
                          arrival_is_sure(&size);
}

static bool may_overflow(const struct ir_instr *instr, struct limits a, struct limits b)
{
    for (unsigned corner = 0; !limits_are_empty(a) && !limits_are_empty(b) && corner < 4;
         corner++) {
        int64_t result = 0;
        if (scalar_fold(ir_operation(instr), corner & 1 ? a.high : a.low,
                        corner & 2 ? b.high : b.low, &result) == FOLD_OVERFLOW)
            return true;
    }
    return false;
}

static void judge_overflow(const struct value_flow *flow, const struct ir_instr *instr,
                           struct verdict *verdict)
{
    const struct arrival *a = &verdict->value;
    if (limits_are_empty(a->constants) && !arrival_is_fixed(a))
        return;
    struct arrival b =
        instr->b.kind == OPERAND_NONE ? arrival_constant(0) : flow_operand(flow, instr, &instr->b);
    verdict->is_suspect = may_overflow(instr, arrival_is_fixed(a) ? a->range : a->constants,
                                       arrival_is_fixed(&b) ? b.range : b.constants);
    verdict->is_certain &= arrival_is_fixed(&b) && arrival_is_sure(&b);
}

struct verdict judge_demand(const struct value_flow *flow, const struct demand *demand)
{
    struct verdict verdict = {demanded_value(flow, demand), false, false};
    const struct arrival *value = &verdict.value;
    verdict.is_certain = arrival_is_sure(value) && arrival_is_fixed(value);
    if (demand->kind == NEED_NON_NULL) {
        uint32_t nulls = span_has(demand->allowed, 0)
                             ? 0
                             : ARRIVAL_NULL | ARRIVAL_FOUND_NULL | ARRIVAL_ALWAYS_NULL;
        verdict.is_suspect = value->flags & (nulls | ARRIVAL_ERROR_CODE);
        verdict.is_certain = arrival_is_sure(value) && (value->flags & nulls & ARRIVAL_ALWAYS_NULL);
    } else if (demand->kind == NEED_BYTES) {
        judge_bytes(flow, demand, &verdict);
    } else if (demand->kind == NEED_NO_OVERFLOW) {
        judge_overflow(flow, demand->instr, &verdict);
    } else if (demand->kind == NEED_SHIFT || demand->kind == NEED_INDEX) {
        verdict.is_suspect =
            is_outside(demand->allowed, admitted(value, flow->reaching->context->strict));
    } else {
        bool is_ruled_out =
            (value->flags & ARRIVAL_NEVER_ZERO) && span_equals(demand->allowed, span_except(0));
        verdict.is_suspect =
            !is_ruled_out &&
            is_outside(demand->allowed, arrival_is_fixed(value) ? value->range : value->constants);
    }
    verdict.is_certain &= verdict.is_suspect && !demand_is_conditional(demand);
    return verdict;
}
