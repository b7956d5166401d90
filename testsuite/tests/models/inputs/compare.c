#include "compare.h"

#include "declared.h"

#include <malloc.h>

/* Offsets in the pool. */
struct extent {
    size_t start, end;
};

static bool is_errno(const struct place *place)
{
    return place->root == ROOT_GLOBAL && place->number == IR_ERRNO;
}

static size_t offset_of(int64_t address)
{
    return (uintptr_t)address - (uintptr_t)pool.bytes;
}

static void *pointer_to(int64_t address)
{
    return (void *)(uintptr_t)address;
}

static int64_t root_of(const struct call *call, const struct place *place)
{
    if (place->root == ROOT_RESULT)
        return call->result;
    return place->root == ROOT_ARGUMENT && place->number < call->argument_count
               ? call->arguments[place->number]
               : 0;
}

/* False if the address is outside the pool. Narrow numbers get a sign. */
static bool load(const uint8_t *memory, int64_t address, int64_t bits, int64_t *value)
{
    if (!pool_block_at(address))
        return false;
    const uint8_t *at = memory + offset_of(address);
    int16_t half = 0;
    int32_t word = 0;
    memcpy(&half, at, sizeof half);
    memcpy(&word, at, sizeof word);
    memcpy(value, at, sizeof *value);
    *value = bits == 16 ? half : bits == 32 ? word : *value;
    return true;
}

/* Zero behind a pointer that is null or cannot be read. */
static int64_t address_of(const struct call *call, const struct place *place)
{
    int64_t base = root_of(call, place);
    if (place->depth == 2 && !load(pool.before, base + place->link / 8, sizeof(void *) * 8, &base))
        return 0;
    return base ? base + place->offset / 8 : 0;
}

/* As on a little-endian machine. */
static bool load_bit(const uint8_t *memory, int64_t address, int64_t offset, int64_t *value)
{
    const uint8_t *at = pool_block_at(address) ? memory + offset_of(address) : pointer_to(address);
    /* What lay outside the pool before the call is not recorded. */
    if (!address || (memory == pool.before && !pool_block_at(address)))
        return false;
    *value = *at >> offset % 8 & 1;
    return true;
}

static bool value_of(const struct call *call, const struct place *place, const uint8_t *memory,
                     int64_t *value)
{
    *value = is_errno(place) ? call->errno_after : root_of(call, place);
    if (place->depth && place->size == 1)
        return load_bit(memory, address_of(call, place), place->offset, value);
    return is_errno(place) || !place->depth ||
           load(memory, address_of(call, place), place->size, value);
}

static int64_t factor_of(const struct call *call, const struct place *place)
{
    int64_t value = 1;
    return !place->root ? 1 : value_of(call, place, pool.before, &value) ? value : 0;
}

static int64_t amount_of(const struct call *call, const struct amount *amount)
{
    uint64_t factor = amount->factor.root ? factor_of(call, &amount->factor) : 0;
    if (amount->is_length)
        factor = strlen(pool_block_at((int64_t)factor)
                            ? (const char *)pool.before + offset_of((int64_t)factor)
                            : pointer_to((int64_t)factor));
    return (int64_t)(amount->scale * factor * factor_of(call, &amount->cofactor) + amount->addend);
}

/* Empty outside the pool. A place with a size may run past its block, into the poison there. */
static struct extent extent_of(const struct call *call, const struct place *place,
                               const struct amount *bytes)
{
    int64_t address = place->depth ? address_of(call, place) : 0;
    const struct block *block = pool_block_at(address);
    if (!block)
        return (struct extent){0, 0};
    size_t start = offset_of(address), size = block->end - start;
    if (bytes)
        size = amount_of(call, bytes);
    else if (place->size != IR_UNBOUNDED)
        size = place->size / 8;
    return (struct extent){start, size < pool.used - start ? start + size : pool.used};
}

static bool is_within(const struct call *call, const struct place *place, int64_t value)
{
    int64_t address = address_of(call, place);
    const struct block *block = pool_block_at(address);
    if (is_errno(place))
        return value != 0;
    if (place->size != IR_UNBOUNDED)
        return value == address;
    return value >= address && (!block || offset_of(value) <= block->end);
}

static bool value_fits(const struct call *call, const struct value_source *source, int64_t value)
{
    int64_t amount = source->amount ? amount_of(call, source->amount) : 0;
    switch (source->or_other ? SOURCE_UNKNOWN : source->kind) {
    case SOURCE_RANGE:
        return span_has(source->range, value) &&
               (!source->amount || (uint64_t)value <= (uint64_t)amount);
    case SOURCE_VALUE:
        return value == amount;
    case SOURCE_ADDRESS:
        return is_within(call, &source->place, value);
    case SOURCE_FRESH:
        return value && !pool_block_at(value) &&
               malloc_usable_size(pointer_to(value)) >= (size_t)amount;
    default:
        return true;
    }
}

static bool outcome_applies(const struct call *call, const struct outcome *outcome)
{
    ARRAY_EACH (condition, outcome->when) {
        int64_t value = 0;
        if (value_of(call, &condition->place, pool.before, &value) &&
            !span_has(condition->range, value))
            return false;
    }
    if (!call->has_returned)
        return outcome->ending == ENDING_NEVER_RETURNS;
    return outcome->ending == ENDING_RETURNS && value_fits(call, &outcome->gives, call->result);
}

static void add_doubt(struct verdict *verdict, size_t at, enum doubt doubt)
{
    verdict->doubts[at] = doubt;
    verdict->doubt_count++;
}

static bool has_room(const struct call *call, const struct need *need, int64_t pointer)
{
    const struct block *block = pool_block_at(pointer);
    size_t size = amount_of(call, need->bytes);
    return block ? size <= block->end - offset_of(pointer) : pointer || !size;
}

/* The probes are correct callers, so a need that one does not meet is no need. */
static void compare_need(const struct call *call, const struct need *need, struct verdict *verdict)
{
    int64_t value = 0;
    if (need_is_for_set(need)) {
        struct extent extent = extent_of(call, &need->place, need->bytes);
        size_t poisoned = 0;
        for (size_t at = extent.start; at < extent.end; at++)
            poisoned += pool.before[at] == pool.poison;
        for (size_t at = extent.start; at < extent.end; at++)
            if (pool.before[at] == pool.poison &&
                (need->kind == NEED_SET || poisoned == extent.end - extent.start))
                add_doubt(verdict, at, DOUBT_NOT_NEEDED);
    } else if (!value_of(call, &need->place, pool.before, &value)) {
        return;
    } else if (need->kind == NEED_BYTES) {
        if (!has_room(call, need, value))
            verdict->mismatch = "it does without room that the model needs";
    } else if (!span_has(need->allowed, value)) {
        verdict->mismatch = "it takes a value that the model forbids";
    }
}

/* What the elements of a place are; null if that is not known. */
static host_handle element_type(const struct call *call, const struct place *place)
{
    const struct signature *signature = &call->signature;
    if (place->root != ROOT_ARGUMENT || place->number >= signature->parameter_count)
        return NULL;
    host_handle type = signature->parameters[place->number];
    for (unsigned level = 0; type && level < place->depth; level++)
        type = signature->types->facts(type).target;
    return type;
}

/* A string that was written into a buffer counts as setting all of it. */
static size_t end_of_string(struct extent extent, struct type_facts element)
{
    static const uint8_t terminator[sizeof(wchar_t)];
    size_t size = element.size / 8;
    if (element.form == FORM_INTEGER && size <= sizeof terminator)
        for (size_t at = extent.start; at + size <= extent.end; at += size)
            if (memcmp(pool.bytes + at, terminator, size) == 0)
                return at + size;
    return extent.end;
}

static void doubt_unwritten(const struct call *call, const struct effect *effect,
                            struct extent extent, struct verdict *verdict)
{
    host_handle type = element_type(call, &effect->place);
    struct type_facts element = {.size = IR_UNBOUNDED};
    if (type)
        element = call->signature.types->facts(type);
    size_t end = end_of_string(extent, element);
    for (size_t at = extent.start; at < end; at++) {
        int64_t offset = (int64_t)(at - extent.start) + effect->place.offset / 8;
        if (pool.before[at] == pool.poison && pool.bytes[at] == pool.poison &&
            (at == extent.start || element.size == IR_UNBOUNDED ||
             declared_byte_matters(type, offset % (element.size / 8))))
            add_doubt(verdict, at, DOUBT_NOT_WRITTEN);
    }
}

static bool is_zeroed(const uint8_t *bytes, size_t size)
{
    return !size || (!*bytes && memcmp(bytes, bytes + 1, size - 1) == 0);
}

/* The only value that a whole range can be given is zero. */
static bool stored_value_fits(const struct call *call, const struct effect *effect,
                              const struct outcome *outcome, struct extent extent)
{
    int64_t value = 0;
    if (!effect->bytes && effect->place.size <= 64)
        return !value_of(call, &effect->place, pool.bytes, &value) ||
               value_fits(call, &effect->value, value);
    if (effect->value.kind != SOURCE_RANGE)
        return true;
    if (effect->place.root == ROOT_RESULT && outcome->gives.amount)
        return is_zeroed(pointer_to(call->result), amount_of(call, outcome->gives.amount));
    return is_zeroed(pool.bytes + extent.start, extent.end - extent.start);
}

/* Whoever has a block may write to it, and to those that it points to. */
static void hand_over(int64_t address, struct verdict *verdict)
{
    const struct block *block = pool_block_at(address);
    if (!block || verdict->is_handed_over[block - pool.blocks])
        return;
    verdict->is_handed_over[block - pool.blocks] = true;
    memset(verdict->may_change + block->start, true, block->end - block->start);
    for (size_t at = block->start; at + sizeof(void *) <= block->end; at += sizeof(void *)) {
        intptr_t pointer = 0;
        memcpy(&pointer, pool.before + at, sizeof pointer);
        hand_over(pointer, verdict);
    }
}

static void compare_effect(const struct call *call, const struct effect *effect,
                           const struct outcome *outcome, struct verdict *verdict)
{
    struct extent extent = extent_of(call, &effect->place, effect->bytes);
    if (effect->kind == EFFECT_KEEPS || effect->kind == EFFECT_LIKELY_SETS)
        hand_over(address_of(call, &effect->place), verdict);
    else
        memset(verdict->may_change + extent.start, true, extent.end - extent.start);
    if (effect->kind != EFFECT_SETS || effect->value.kind == SOURCE_UNSET)
        return;
    doubt_unwritten(call, effect, extent, verdict);
    if (!stored_value_fits(call, effect, outcome, extent))
        verdict->mismatch = is_errno(&effect->place) ? "it does not set errno as the model says"
                                                     : "it stores another value than the model's";
}

static void compare_writes(const struct call *call, struct verdict *verdict)
{
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        if (!summary_describes(call->summary, nth))
            hand_over(call->arguments[nth], verdict);
    for (size_t nth = 0; call->summary->reach == REACH_ANYTHING && nth < pool.block_count; nth++)
        if (pool.blocks[nth].is_kept)
            hand_over((intptr_t)(pool.bytes + pool.blocks[nth].start), verdict);
    for (size_t at = 0; at < pool.used; at++)
        if (pool.bytes[at] != pool.before[at] && !verdict->may_change[at])
            verdict->mismatch = "it writes what the model leaves alone";
}

void compare_outcome(const struct call *call, uint32_t outcome, struct verdict *verdict)
{
    const struct summary *summary = call->summary;
    bool may_change_errno = summary->reach == REACH_ANYTHING || !call->has_returned;
    verdict->mismatch = NULL;
    verdict->doubt_count = 0;
    verdict->is_candidate = outcome_applies(call, &summary->outcomes.items[outcome]);
    if (!verdict->is_candidate)
        return;
    memset(verdict->doubts, DOUBT_NONE, pool.used);
    memset(verdict->may_change, false, pool.used);
    memset(verdict->is_handed_over, false, sizeof verdict->is_handed_over);
    ARRAY_EACH (need, summary->needs)
        if (need->outcomes >> outcome & 1)
            compare_need(call, need, verdict);
    ARRAY_EACH (effect, summary->effects)
        if (effect->outcomes >> outcome & 1) {
            compare_effect(call, effect, &summary->outcomes.items[outcome], verdict);
            may_change_errno |= is_errno(&effect->place);
        }
    compare_writes(call, verdict);
    if (!may_change_errno && call->errno_after != ERRNO_BEFORE)
        verdict->mismatch = "it changes errno, which the model leaves alone";
}
