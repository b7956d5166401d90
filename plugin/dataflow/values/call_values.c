/* The values that a call's summary speaks of, in the caller's terms. */
#include "dataflow/values/flow.h"

#include "ir/error_codes.h"
#include "summary/apply.h"

struct arrival flow_place(const struct value_flow *flow, const struct ir_instr *call,
                          struct place place)
{
    const struct reaching *reaching = flow->reaching;
    const struct ir_operand *argument = call_argument(call->call, &place);
    if (!place.depth && argument && argument->kind == OPERAND_OBJECT)
        return arrival_address(object_of_var(&reaching->accesses->pointers.objects, argument->var),
                               0);
    if (!place.depth)
        return argument ? flow_operand(flow, call, argument) : arrival_symbol(0);
    EACH_ACCESS_OF (access, reaching->accesses, ir_instr_number(reaching->function, call))
        if (access->kind == ACCESS_VALUE && place_equals(access->place, &place))
            return flow_read(flow, access, 0);
    return arrival_symbol(0);
}

static struct arrival combined(unsigned op, const struct arrival *a, struct arrival b)
{
    return arrival_operate((struct operation){(uint8_t)op, 0, wide_type, wide_type}, true, a, &b,
                           0);
}

static struct arrival string_length(const struct value_flow *flow, const struct ir_instr *call,
                                    const struct place *place)
{
    const struct ir_operand *argument = place->depth ? NULL : call_argument(call->call, place);
    const char *text = argument ? ir_literal_text(flow->reaching->context->unit, argument) : NULL;
    return text ? arrival_constant((int64_t)strlen(text)) : arrival_symbol(0);
}

struct arrival flow_amount(const struct value_flow *flow, const struct ir_instr *call,
                           const struct amount *amount)
{
    if (amount->factor.root == ROOT_NONE)
        return arrival_constant(amount->addend);
    struct arrival value = amount->is_length ? string_length(flow, call, &amount->factor)
                                             : flow_place(flow, call, amount->factor);
    if (amount->cofactor.root != ROOT_NONE) {
        struct arrival cofactor = flow_place(flow, call, amount->cofactor);
        value = arrival_is_fixed(&value) ? combined(IR_MULTIPLY, &cofactor, value)
                                         : combined(IR_MULTIPLY, &value, cofactor);
    }
    if (amount->scale != 1)
        value = combined(IR_MULTIPLY, &value, arrival_constant(amount->scale));
    if (!amount->addend)
        return value;
    value = combined(IR_ADD, &value, arrival_constant(amount->addend));
    /* The callee's own type decides where it wraps round. */
    value.flags |= ARRIVAL_UNSURE;
    return value;
}

struct arrival flow_object_size(const struct value_flow *flow, uint32_t number)
{
    const struct object *object = &flow->reaching->accesses->pointers.objects.list.items[number];
    if (object->size != IR_UNBOUNDED)
        return arrival_constant(object->size / 8);
    return object->bytes ? flow_amount(flow, object->birth, object->bytes) : arrival_symbol(0);
}

struct call_site {
    const struct value_flow *flow;
    const struct ir_instr *call;
    struct arrival result;
};

static struct arrival range_value(const struct call_site *site, const struct value_source *source,
                                  const struct outcome *outcome)
{
    struct span span = source->range;
    struct arrival value =
        arrival_symbol(span_is_single(span) ? 0 : flow_symbol_of(site->flow, site->call));
    if (span.low <= span.high)
        value.range = (struct limits){span.low, span.high};
    value.flags |= span_has(span, 0) ? 0 : ARRIVAL_NEVER_ZERO;
    if (span_is_single(span))
        value.flags &= ~(uint32_t)ARRIVAL_OTHER;
    if (!outcome)
        return value;
    if (span_is_single(span))
        return arrival_constant(span.low);
    if (source->amount) {
        struct arrival limit = flow_amount(site->flow, site->call, source->amount);
        value.constants = limit.constants;
        value.bound = limit.term;
        value.flags |= limit.flags & ARRIVAL_LITERAL;
    }
    if (outcome->cause == CAUSE_ENVIRONMENT && span.low <= span.high && span.low > INT32_MIN) {
        limits_include(&value.constants, span.low);
        value.flags |= ARRIVAL_LITERAL;
    }
    return value;
}

static struct arrival address_value(const struct call_site *site, const struct place *place)
{
    const struct value_flow *flow = site->flow;
    struct ir_scalar type = flow->reaching->context->unit->address_type;
    struct arrival pointer = flow_place(flow, site->call, place_pointer(*place, type.bits));
    arrival_take_as(&pointer, type);
    if (place->root == ROOT_GLOBAL && place->depth == 1)
        pointer.flags = (pointer.flags & ~(uint32_t)ARRIVAL_UNTESTED_BASE) | ARRIVAL_NEVER_ZERO;
    struct arrival distance =
        place->size == IR_UNBOUNDED ? arrival_symbol(0) : arrival_constant(place->offset / 8);
    return arrival_operate((struct operation){IR_ADD, 0, type, type}, false, &pointer, &distance,
                           0);
}

/* A place has no sign: the callee may read the -1 that its caller stored in a byte as 255. */
static bool depends_on_sign(const struct arrival *value, const struct place *place)
{
    return place->depth && place->size < 64 && !(value->flags & ARRIVAL_POINTER) &&
           (value->range.low != INT64_MIN || value->range.high != INT64_MAX) &&
           (value->range.low < 0 || value->range.high > (int64_t)low_bits(place->size - 1));
}

static struct arrival copied_value(const struct call_site *site, const struct amount *amount,
                                   struct place receiver)
{
    struct arrival value = flow_amount(site->flow, site->call, amount);
    if (amount->factor.depth &&
        amount->factor.size < (receiver.depth ? receiver.size : site->call->type.bits)) {
        struct arrival factor = flow_place(site->flow, site->call, amount->factor);
        value.flags |= depends_on_sign(&factor, &amount->factor) ? ARRIVAL_UNSURE : 0;
    }
    return value;
}

/* `outcome` is null if it is inexact: its constants are then no suspects. */
static struct arrival source_value(const struct call_site *site, const struct value_source *source,
                                   struct place receiver, const struct outcome *outcome)
{
    struct objects *objects = &site->flow->reaching->accesses->pointers.objects;
    struct arrival value =
        arrival_symbol(receiver.depth ? 0 : flow_symbol_of(site->flow, site->call));
    if (source->kind == SOURCE_RANGE)
        value = range_value(site, source, outcome);
    else if (source->kind == SOURCE_VALUE)
        value = copied_value(site, source->amount, receiver);
    else if (source->kind == SOURCE_ADDRESS)
        value = address_value(site, &source->place);
    else if (source->kind == SOURCE_FRESH)
        value = arrival_address(object_made_by(objects, site->call, receiver), 0);
    if ((value.flags & ARRIVAL_OTHER) && source->kind == SOURCE_VALUE && !value.term.symbol &&
        !receiver.depth && !(value.flags & ARRIVAL_POINTER))
        value.term = (struct linear_term){0, 1, flow_symbol_of(site->flow, site->call)};
    if (source->or_other) {
        struct arrival other = arrival_symbol(0);
        arrival_join(&value, &other);
    }
    return value;
}

static bool assume(void *state, const struct condition *condition)
{
    const struct call_site *site = state;
    struct arrival value = flow_place(site->flow, site->call, condition->place);
    if (condition->mask) {
        struct span span = arrival_span(&value);
        return !span_is_single(span) || depends_on_sign(&value, &condition->place) ||
               condition_allows(condition, span.low);
    }
    if (!depends_on_sign(&value, &condition->place))
        return span_meets(arrival_span(&value), condition->range);
    bool may_hold = false;
    for (unsigned kind = SCALAR_UNSIGNED; kind <= SCALAR_SIGNED; kind++) {
        struct arrival read = value;
        arrival_take_as(&read, (struct ir_scalar){kind, (uint8_t)condition->place.size, 0});
        may_hold |= span_meets(arrival_span(&read), condition->range);
    }
    return may_hold;
}

static bool gives_error_code(const struct ir_instr *call, const struct outcome *outcome)
{
    struct span span = outcome_span(outcome, call->type);
    return !outcome->is_inexact && is_error_span(call->type, span) &&
           is_error_limit(call->type, span.high);
}

static void give(void *state, const struct outcome *outcome)
{
    struct call_site *site = state;
    struct arrival value = source_value(site, &outcome->gives, place_value(ROOT_RESULT, 0),
                                        outcome->is_inexact ? NULL : outcome);
    arrival_take_as(&value, site->call->type);
    if (gives_error_code(site->call, outcome))
        value.flags |= ARRIVAL_ERROR_CODE;
    arrival_join(&site->result, &value);
}

/* A function of this unit may compute any constant from constant arguments. */
static bool has_only_constants(const struct value_flow *flow, const struct ir_instr *instr)
{
    const struct ir_call *call = instr->call;
    if (!call->callee->body || !scalar_is_integer(instr->type))
        return false;
    for (uint32_t nth = 0; nth < call->argument_count; nth++) {
        struct arrival argument = flow_operand(flow, instr, &call->arguments[nth]);
        if (!arrival_is_fixed(&argument) || (argument.flags & ARRIVAL_POINTER))
            return false;
    }
    return call->argument_count != 0;
}

struct arrival flow_result(const struct value_flow *flow, const struct ir_instr *call)
{
    static const struct call_domain domain = {.assume = assume, .give = give};
    const struct summary *summary = summary_of_call(flow->reaching->context, call->call);
    struct call_site site = {flow, call, arrival_none()};
    outcome_set outcomes = call_usual_outcomes(call->call, summary);
    OUTCOMES_EACH (nth, outcomes)
        summary_apply(call->call, summary, 1U << nth, &domain, &site);
    if (!(site.result.flags & ARRIVES))
        return arrival_symbol(flow_symbol_of(flow, call));
    if (site.result.term.symbol && has_only_constants(flow, call)) {
        site.result.constants = (struct limits){INT32_MIN, INT32_MAX};
        site.result.flags |= ARRIVAL_LITERAL | ARRIVAL_OTHER;
    }
    return site.result;
}

struct arrival flow_effect(const struct value_flow *flow, const struct access *access)
{
    const struct summary *summary = summary_of_call(flow->reaching->context, access->instr->call);
    const struct effect *effect = access->effect;
    struct call_site site = {flow, access->instr, arrival_none()};
    const struct outcome *expected = NULL;
    outcome_set outcomes = effect->outcomes & summary_outcomes(summary);
    OUTCOMES_EACH (nth, outcomes)
        if (!summary->outcomes.items[nth].is_inexact)
            expected = &summary->outcomes.items[nth];
    struct arrival value = source_value(&site, &effect->value, effect->place, expected);
    if (value.term.symbol == flow_symbol_of(flow, access->instr)) {
        value.term.symbol = 0;
        value.flags |= ARRIVAL_OTHER;
    }
    return value;
}
