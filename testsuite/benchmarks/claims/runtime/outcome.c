/*
 * Holds what a call did against one outcome of its summary. It shares no code with the plugin's own
 * reading of a summary. What lies in memory that is not watched fits any claim.
 */
#include "runtime.h"

#include <stdio.h>
#include <string.h>

/* Memory has no type, so its bits stand for two numbers. */
struct number {
    int64_t as[2];
    bool is_known;
};

/* From one bit address up to another. Empty if it cannot be found. */
struct extent {
    uint64_t first, end;
};

enum moment {
    BEFORE,
    AFTER
};

struct trial {
    const struct call *call;
    uint32_t outcome;
};

static const struct number unknown = {{0, 0}, false};

#define EACH_CLAUSE(clause, trial)                                                                 \
    for (const struct clause *clause = (trial)->call->clauses;                                     \
         (clause) < (trial)->call->clauses + (trial)->call->summary.clause_count; (clause)++)      \
        if ((clause)->outcomes >> (trial)->outcome & 1)

static const unsigned char *bytes_at(uint64_t address)
{
    return (const unsigned char *)(uintptr_t)address; /* NOLINT(performance-no-int-to-ptr) */
}

static struct number exactly(int64_t value)
{
    return (struct number){{value, value}, true};
}

static const struct region *region_of(const struct call *call, uint64_t address)
{
    for (uint32_t nth = 0; nth < call->region_count; nth++)
        if (address - call->regions[nth].start < call->regions[nth].size)
            return &call->regions[nth];
    return NULL;
}

static bool bit_at(const struct call *call, uint64_t bit, enum moment moment)
{
    const struct region *region = moment == BEFORE ? region_of(call, bit / 8) : NULL;
    return (region ? region->before[bit / 8 - region->start] : *bytes_at(bit / 8)) >> bit % 8 & 1;
}

/* More than 64 bits can only be told from zeros. */
static struct number read_extent(const struct call *call, struct extent extent, enum moment moment)
{
    uint64_t size = extent.end - extent.first, bits = 0;
    if (!size || (moment == BEFORE && !region_of(call, extent.first / 8)))
        return unknown;
    for (uint64_t nth = 0; nth < size; nth++)
        bits |= (uint64_t)bit_at(call, extent.first + nth, moment) << nth % 64;
    uint64_t sign = size < 64 ? UINT64_C(1) << (size - 1) : 0;
    return (struct number){{(int64_t)bits, (int64_t)((bits ^ sign) - sign)}, true};
}

static struct number root_value(const struct call *call, const struct place *place)
{
    if (place->root == ROOT_ARGUMENT)
        return place->number < call->argument_count ? exactly(call->arguments[place->number])
                                                    : unknown;
    if (place->root == ROOT_GLOBAL)
        return global_address(place->number) ? exactly((int64_t)global_address(place->number))
                                             : unknown;
    return call->result_bits || call->result_bytes ? exactly(call->result) : unknown;
}

static bool is_in_new_object(const struct trial *trial, const struct place *place)
{
    EACH_CLAUSE(clause, trial)
    {
        struct place inside = place_within(clause->place, 0, 0);
        if (clause->source == SOURCE_FRESH && place_shares_base(&inside, place))
            return true;
    }
    return place->root == ROOT_RESULT;
}

/* What a place of depth 1 or 2 counts from, or 0. */
static uint64_t base_of(const struct trial *trial, const struct place *place, enum moment moment)
{
    uint64_t root = root_value(trial->call, place).as[0], link = root * 8 + place->link;
    if (!root || place->depth < 2)
        return root;
    return read_extent(trial->call, (struct extent){link, link + 8 * sizeof(void *)}, moment).as[0];
}

static struct extent extent_of(const struct trial *trial, const struct place *place,
                               enum moment moment)
{
    uint64_t base = base_of(trial, place, moment), first = base * 8 + place->offset;
    const struct region *region = region_of(trial->call, base);
    if (!base || (place->size == IR_UNBOUNDED && !region))
        return (struct extent){0, 0};
    if (place->size != IR_UNBOUNDED)
        return (struct extent){first, first + place->size};
    return (struct extent){place_is_whole(place) ? region->start * 8 : first,
                           (region->start + region->size) * 8};
}

static struct extent target_of(const struct trial *trial, const struct clause *effect)
{
    return extent_of(trial, &effect->place,
                     is_in_new_object(trial, &effect->place) ? AFTER : BEFORE);
}

static struct number entry_value(const struct trial *trial, const struct place *place)
{
    return place->depth ? read_extent(trial->call, extent_of(trial, place, BEFORE), BEFORE)
                        : root_value(trial->call, place);
}

static bool is_in(struct number number, struct span span)
{
    return !number.is_known || span_has(span, number.as[0]) || span_has(span, number.as[1]);
}

static bool is_amount(const struct trial *trial, const struct amount *amount, uint64_t actual,
                      uint64_t mask)
{
    struct number factor =
        amount->factor.root == ROOT_NONE ? exactly(0) : entry_value(trial, &amount->factor);
    bool fits = !factor.is_known || amount->is_length || amount->cofactor.root != ROOT_NONE;
    for (unsigned nth = 0; nth < 2; nth++)
        fits |= !(((uint64_t)factor.as[nth] * amount->scale + amount->addend - actual) & mask);
    return fits;
}

static bool is_address(const struct trial *trial, const struct place *place, uint64_t actual)
{
    struct extent extent = extent_of(trial, place, BEFORE);
    return !extent.end || actual * 8 == extent.first ||
           (place->size == IR_UNBOUNDED && actual * 8 > extent.first && actual * 8 <= extent.end);
}

static bool comes_from(const struct trial *trial, const struct clause *clause, struct number actual,
                       uint64_t bits)
{
    uint64_t mask = (bits < 64 ? (UINT64_C(1) << bits) - 1 : UINT64_MAX) & ~clause->padding;
    const struct region *block = new_block_at(trial->call, actual.as[0]);
    switch (actual.is_known ? clause->source : SOURCE_UNKNOWN) {
    case SOURCE_RANGE:
        return span_is_single(clause->range) ? !((clause->range.low ^ actual.as[0]) & mask)
                                             : is_in(actual, clause->range);
    case SOURCE_VALUE:
        return is_amount(trial, &clause->amount, actual.as[0], mask);
    case SOURCE_ADDRESS:
        return is_address(trial, &clause->addressed, actual.as[0]);
    case SOURCE_FRESH:
        return block &&
               (!clause->has_amount || is_amount(trial, &clause->amount, block->size, UINT64_MAX));
    default:
        return true;
    }
}

static bool overlap(struct extent a, struct extent b)
{
    return a.first < b.end && b.first < a.end;
}

/* The caller stores an aggregate result before the runtime gets to look. */
static bool is_under_result(const struct call *call, struct extent extent)
{
    uint64_t first = (uint64_t)call->result * 8;
    return call->result_bytes &&
           overlap(extent, (struct extent){first, first + call->result_bytes * 8});
}

/* Plays the effects in their order: a sure one replaces the candidates, and another adds to them.
 */
static bool holds_claimed_value(const struct trial *trial, const struct clause *subject)
{
    const struct call *call = trial->call;
    struct extent extent = target_of(trial, subject);
    bool is_result = subject->place.root == ROOT_RESULT;
    if (subject->source == SOURCE_UNKNOWN || subject->place.size == IR_UNBOUNDED ||
        (!is_result && is_under_result(call, extent)))
        return true;
    struct number now = read_extent(call, extent, AFTER), old = read_extent(call, extent, BEFORE);
    bool fits = is_result || !old.is_known || old.as[0] == now.as[0] ||
                call->summary.reach == REACH_ANYTHING;
    EACH_CLAUSE(clause, trial)
    {
        struct extent other =
            clause->kind == CLAUSE_EFFECT ? target_of(trial, clause) : (struct extent){0, 0};
        if (overlap(extent, other))
            fits = other.first != extent.first || other.end != extent.end ||
                   comes_from(trial, clause, now, extent.end - extent.first) ||
                   (fits && clause->effect != EFFECT_SETS);
    }
    return fits;
}

static bool holds_pointer_into(const struct region *holder, const struct region *region)
{
    for (uint64_t offset = 0; offset + sizeof(uintptr_t) <= holder->size; offset++) {
        uintptr_t pointer = 0;
        memcpy(&pointer, holder->before + offset, sizeof pointer);
        if (pointer - region->start <= region->size)
            return true;
    }
    return false;
}

/* Unknown code cannot reach a local that only the described arguments point to. */
static bool unknown_code_reaches(const struct call *call, const struct region *region)
{
    bool runs = call->summary.reach == REACH_ANYTHING;
    for (uint32_t nth = 0; nth < call->argument_count; nth++)
        if ((call->pointers & ~call->summary.described) >> nth & 1) {
            runs = true;
            if (call->arguments[nth] - region->start <= region->size)
                return true;
        }
    for (uint32_t nth = 0; runs && nth < call->region_count; nth++)
        if (!region->is_local || holds_pointer_into(&call->regions[nth], region))
            return true;
    return false;
}

static bool is_named(const struct trial *trial, uint64_t bit)
{
    struct extent extent = {bit, bit + 1};
    EACH_CLAUSE(clause, trial)
    if (clause->kind == CLAUSE_EFFECT && overlap(extent, target_of(trial, clause)))
        return true;
    return is_under_result(trial->call, extent);
}

static bool changes_only_named(const struct trial *trial, const struct region *region)
{
    if (!memcmp(region->before, bytes_at(region->start), region->size))
        return true;
    for (uint64_t bit = 0; bit < region->size * 8; bit++)
        if ((region->before[bit / 8] ^ bytes_at(region->start)[bit / 8]) >> bit % 8 & 1 &&
            !is_named(trial, region->start * 8 + bit))
            return unknown_code_reaches(trial->call, region);
    return true;
}

static bool clause_holds(const struct trial *trial, const struct clause *clause)
{
    const struct call *call = trial->call;
    if (clause->kind == CLAUSE_EFFECT)
        return holds_claimed_value(trial, clause);
    if (clause->kind == CLAUSE_RESULT)
        return !call->result_bits ||
               comes_from(trial, clause, exactly(call->result), call->result_bits);
    return is_in(entry_value(trial, &clause->place), clause->range);
}

const char *misfit(const struct call *call, uint32_t outcome)
{
    static const char *const names[] = {"a condition", "a need", "the result", "a stored value"};
    static char text[128];
    const struct trial trial = {call, outcome};
    EACH_CLAUSE(clause, &trial)
    if (!clause_holds(&trial, clause)) {
        const struct place *place = &clause->place;
        snprintf(text, sizeof text, "%s is wrong (root %u, number %u, depth %u, bit %lld)",
                 names[clause->kind], place->root, place->number, place->depth,
                 (long long)place->offset);
        return text;
    }
    for (uint32_t nth = 0; nth < call->region_count; nth++)
        if (!changes_only_named(&trial, &call->regions[nth]))
            return "a place that no effect names has changed";
    return NULL;
}
