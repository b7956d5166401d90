/* Puts a value that leaves a function into its caller's terms. */
#include "infer/inference.h"

static const struct amount *new_amount(const struct inference *inference, struct amount amount)
{
    return arena_copy(&inference->dataflow->context->lasting, &amount, sizeof amount);
}

const struct amount *amount_of(const struct inference *inference, struct linear_term term)
{
    if (!term.symbol)
        return new_amount(inference, (struct amount){.addend = term.addend});
    struct place factor = flow_entry_place(inference->flow, term.symbol);
    return factor.root == ROOT_NONE ? NULL
                                    : new_amount(inference, (struct amount){.factor = factor,
                                                                            .scale = term.scale,
                                                                            .addend = term.addend});
}

static const struct amount *size_of(const struct inference *inference, uint32_t object)
{
    struct arrival size = flow_object_size(inference->flow, object);
    if (!arrival_is_sure(&size))
        return NULL;
    if (arrival_is_fixed(&size))
        return amount_of(inference, (struct linear_term){size.range.low, 0, 0});
    /* A conversion of the count spoils no size that a program can have. */
    return size.term.symbol && !(size.flags & (ARRIVAL_LITERAL | ARRIVAL_MIXED))
               ? amount_of(inference, size.term)
               : NULL;
}

static struct value_source pointer_source(const struct inference *inference,
                                          const struct arrival *value, struct span span)
{
    const struct object *object =
        value->object ? &inference->objects->list.items[value->object - 1] : NULL;
    struct place base = flow_entry_place(inference->flow, value->base);
    bool is_fixed = arrival_is_fixed(value) && value->range.low > -(INT64_C(1) << 40) &&
                    value->range.low < INT64_C(1) << 40;
    struct value_source source = {
        .or_other = !arrival_is_exact(value) ||
                    (span_has(span, 0) &&
                     (object || (value->flags & (ARRIVAL_NULL | ARRIVAL_MAYBE_NULL))))};
    if (object && object->kind == OBJECT_FRESH && is_fixed && !value->range.low) {
        source.kind = SOURCE_FRESH;
        source.amount = size_of(inference, value->object - 1);
        return source;
    }
    base = object && object->kind == OBJECT_GLOBAL ? object->pointer : base;
    if (base.root != ROOT_NONE && !object && is_fixed && !value->range.low) {
        source.kind = SOURCE_VALUE;
        source.amount = amount_of(inference, (struct linear_term){0, 1, value->base});
    } else if (base.root != ROOT_NONE && base.depth < 2) {
        source.kind = SOURCE_ADDRESS;
        source.place = is_fixed ? place_within(base, value->range.low * 8, 8)
                                : place_within(base, 0, IR_UNBOUNDED);
    }
    return source;
}

struct value_source source_of(const struct inference *inference, const struct arrival *value,
                              struct span span)
{
    struct value_source source = {0};
    if (span_is_single(span)) {
        source.kind = SOURCE_UNKNOWN;
    } else if (value->flags & ARRIVAL_POINTER) {
        source = pointer_source(inference, value, span);
    } else if (value->term.symbol && (source.amount = amount_of(inference, value->term))) {
        source.kind = SOURCE_VALUE;
        source.or_other = !arrival_is_exact(value);
    }
    if (source.kind != SOURCE_UNKNOWN)
        return source;
    return (struct value_source){.range = span,
                                 .kind = span_is_all(span) ? SOURCE_UNKNOWN : SOURCE_RANGE};
}

uint32_t hidden_literals(const struct arrival *value, const struct value_source *source,
                         struct span span, int64_t literals[2])
{
    struct limits limits = value->flags & ARRIVAL_LITERAL ? value->constants : NO_LIMITS;
    if (value->flags & ARRIVAL_POINTER)
        limits = value->flags & ARRIVAL_NULL ? (struct limits){0, 0} : NO_LIMITS;
    if (limits_are_empty(limits) || (source->kind == SOURCE_RANGE && span_is_single(span)))
        return 0;
    uint32_t count = 0;
    if (span_has(span, limits.low))
        literals[count++] = limits.low;
    if (limits.high != limits.low && span_has(span, limits.high))
        literals[count++] = limits.high;
    return count;
}
