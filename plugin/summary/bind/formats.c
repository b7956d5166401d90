#include "summary/bind/formats.h"

#include "summary/bind/attributes.h"
#include "support/text.h"

enum {
    LAST_ARGUMENT = 62, /* that has a bit of its own in summary.described */
    LARGEST_NUMBER = 1 << 24
};

struct format_reader {
    const struct format_call *call;
    const char *at;
    uint32_t next; /* argument */
};

static bool accept(struct format_reader *reader, char byte)
{
    bool is_next = *reader->at == byte;
    reader->at += is_next;
    return is_next;
}

static uint32_t read_number(struct format_reader *reader)
{
    uint32_t number = 0;
    for (; is_digit(*reader->at); reader->at++)
        number = number < LARGEST_NUMBER ? number * 10 + (*reader->at - '0') : number;
    return number;
}

/* The argument that `2$` names, or IR_NONE. */
static uint32_t read_position(struct format_reader *reader)
{
    const char *start = reader->at;
    uint32_t position = read_number(reader);
    if (position && accept(reader, '$'))
        return reader->call->model->format.first + position - 1;
    reader->at = start;
    return IR_NONE;
}

static uint32_t take_argument(struct format_reader *reader, uint32_t position)
{
    return position != IR_NONE ? position : reader->next++;
}

static uint64_t pointer_bit(const struct format_call *call, uint32_t argument)
{
    return argument <= LAST_ARGUMENT ? call->pointers & UINT64_C(1) << argument : 0;
}

/* One letter for the length modifier: 'H' for hh, 'L' for ll, 0 for none. */
static char read_modifier(struct format_reader *reader)
{
    if (accept(reader, 'h'))
        return accept(reader, 'h') ? 'H' : 'h';
    if (accept(reader, 'l'))
        return accept(reader, 'l') ? 'L' : 'l';
    if (accept(reader, 'L') || accept(reader, 'q') || accept(reader, 'j'))
        return 'L';
    return accept(reader, 'z') || accept(reader, 'Z') || accept(reader, 't') ? 'z' : 0;
}

static bool is_one_of(char byte, const char *bytes)
{
    return byte && strchr(bytes, byte);
}

/* Returns 0 if the width or precision may be 0. */
static uint32_t read_printed_width(struct format_reader *reader)
{
    if (!accept(reader, '*'))
        return read_number(reader);
    take_argument(reader, read_position(reader));
    return 0;
}

/* After a `%`. False for a conversion that is unknown, and so may take any number of arguments. */
static bool read_printed(struct format_reader *reader, struct printed_arguments *arguments)
{
    uint32_t position = read_position(reader);
    while (is_one_of(*reader->at, "-+ #0'I"))
        reader->at++;
    read_printed_width(reader);
    bool may_be_empty = accept(reader, '.') && !read_printed_width(reader);
    read_modifier(reader);
    if (accept(reader, '%') || accept(reader, 'm'))
        return true;
    char conversion = *reader->at;
    if (!is_one_of(conversion, "sdiuxXocpSnCeEfFgGaAbB"))
        return false;
    reader->at++;
    uint64_t bit = pointer_bit(reader->call, take_argument(reader, position));
    arguments->understood |= bit;
    if ((conversion == 's' || conversion == 'S') && !may_be_empty)
        arguments->strings |= bit;
    else if (conversion == 'n')
        arguments->counts |= bit;
    return true;
}

struct printed_arguments printed_arguments_of(const struct format_call *call)
{
    struct format_reader reader = {call, call->text, call->model->format.first};
    struct printed_arguments arguments = {0};
    while ((reader.at = strchr(reader.at, '%'))) {
        reader.at++;
        if (!read_printed(&reader, &arguments))
            break;
    }
    return arguments;
}

const struct summary *summary_of_printf(struct arena *arena, const struct format_call *call,
                                        const struct printed_arguments *arguments)
{
    struct summary *summary = summary_extended(arena, &call->model->summary);
    summary->described |= arguments->understood;
    if (call->rejects_null)
        summary_need_non_null(arena, summary, arguments->strings | arguments->counts);
    ARGUMENTS_EACH (nth, arguments->strings)
        summary_add_need(arena, summary, NEED_SOME_SET, place_of_target(nth, IR_UNBOUNDED));
    ARGUMENTS_EACH (nth, arguments->counts)
        summary_add_effect(arena, summary, EFFECT_SETS, place_of_target(nth, IR_UNBOUNDED));
    summary_finish(arena, summary);
    return summary;
}

/* An argument that a scanf writes. */
struct scanned {
    int64_t size;
    uint32_t argument;
    uint32_t count; /* the least result with which it is written */
};

struct scan {
    struct scanned items[LAST_ARGUMENT];
    uint32_t item_count;
    uint32_t conversions;
    bool may_match_nothing; /* otherwise only the end of the input stops the first conversion */
};

static int64_t integer_bits(const struct format_sizes *sizes, char modifier)
{
    switch (modifier) {
    case 'H':
        return 8;
    case 'h':
        return sizes->of_short;
    case 'l':
        return sizes->of_long;
    case 'L':
        return sizes->of_long_long;
    case 'z':
        return sizes->of_size;
    default:
        return sizes->of_int;
    }
}

/* 0 for a conversion that is unknown. */
static int64_t scanned_bits(const struct format_sizes *sizes, char conversion, char modifier,
                            uint32_t width)
{
    if (is_one_of(conversion, "diouxXbn"))
        return integer_bits(sizes, modifier);
    if (is_one_of(conversion, "eEfFgGaA"))
        return modifier == 'L' ? sizes->of_long_double
               : modifier      ? sizes->of_double
                               : sizes->of_float;
    if (conversion == 'c' || conversion == 'C')
        return (int64_t)(width ? width : 1) *
               (modifier || conversion == 'C' ? sizes->of_wide_char : 8);
    if (conversion == 'p')
        return sizes->of_pointer;
    return is_one_of(conversion, "sS[") ? IR_UNBOUNDED : 0;
}

static bool skip_set(struct format_reader *reader)
{
    accept(reader, '^');
    accept(reader, ']');
    reader->at += strcspn(reader->at, "]");
    return accept(reader, ']');
}

static bool read_scanned(struct format_reader *reader, struct scan *scan)
{
    uint32_t position = read_position(reader);
    bool is_discarded = accept(reader, '*');
    accept(reader, '\'');
    uint32_t width = read_number(reader);
    bool allocates = accept(reader, 'm');
    char modifier = read_modifier(reader), conversion = *reader->at;
    int64_t size = scanned_bits(reader->call->sizes, conversion, modifier, width);
    /* Old GNU programs write %as for %ms. */
    if (!size || (conversion == 'a' && is_one_of(reader->at[1], "sS[")))
        return false;
    reader->at++;
    if (conversion == '[' && !skip_set(reader))
        return false;
    scan->may_match_nothing |= !scan->conversions && !is_one_of(conversion, "sScCn");
    if (is_discarded)
        return true;
    uint32_t argument = take_argument(reader, position);
    if (!pointer_bit(reader->call, argument) || scan->item_count == COUNT_OF(scan->items))
        return false;
    scan->conversions += conversion != 'n';
    scan->items[scan->item_count++] = (struct scanned){
        allocates ? reader->call->sizes->of_pointer : size, argument, scan->conversions};
    return true;
}

static bool read_scan(const struct format_call *call, struct scan *scan)
{
    struct format_reader reader = {call, call->text, call->model->format.first};
    while (*reader.at) {
        char byte = *reader.at++;
        if (byte != '%' || accept(&reader, '%'))
            scan->may_match_nothing |= !scan->conversions && !is_space(byte);
        else if (!read_scanned(&reader, scan))
            return false;
    }
    return true;
}

static void add_count(struct arena *arena, struct summary *summary, struct span counts,
                      bool is_failure, bool is_inexact)
{
    *summary_add_outcome(arena, summary) =
        (struct outcome){.gives = {.kind = SOURCE_RANGE, .range = counts},
                         .cause = is_failure ? CAUSE_ENVIRONMENT : CAUSE_UNSTATED,
                         .is_inexact = is_inexact || !span_is_single(counts)};
}

/* Success comes first. Where there is no room for each count, the lowest share one outcome. */
static void add_counts(struct arena *arena, struct summary *summary, const struct scan *scan,
                       bool has_literal_input)
{
    int64_t least = scan->may_match_nothing ? 0 : 1;
    add_count(arena, summary, span_of(scan->conversions, scan->conversions), false, false);
    for (int64_t count = (int64_t)scan->conversions - 1; count >= least; count--) {
        bool is_last = summary->outcomes.count == MOST_OUTCOMES - 2;
        add_count(arena, summary, span_of(is_last ? least : count, count), true, has_literal_input);
        if (is_last)
            break;
    }
}

static bool gives_end_of_file(const struct summary *model)
{
    ARRAY_EACH (outcome, model->outcomes)
        if (span_has(outcome_span(outcome, wide_type), -1))
            return true;
    return false;
}

static void keep_common_parts(struct summary *summary)
{
    outcome_set all = summary_outcomes(summary);
    uint32_t needs = 0, effects = 0;
    ARRAY_EACH (need, summary->needs)
        if ((need->outcomes & all) == all) {
            need->outcomes = EVERY_OUTCOME;
            summary->needs.items[needs++] = *need;
        }
    ARRAY_EACH (effect, summary->effects) {
        if ((effect->outcomes & all) != all && effect->kind != EFFECT_KEEPS)
            effect->kind = EFFECT_MAY_SET;
        effect->outcomes = EVERY_OUTCOME;
        if (effect->place.root != ROOT_RESULT)
            summary->effects.items[effects++] = *effect;
    }
    summary->needs.count = needs;
    summary->effects.count = effects;
    summary->outcomes.count = 0;
}

const struct summary *summary_of_scanf(struct arena *arena, const struct format_call *call)
{
    struct scan scan = {0};
    if (!read_scan(call, &scan))
        return &call->model->summary;
    struct summary *summary = summary_extended(arena, &call->model->summary);
    keep_common_parts(summary);
    bool has_end_of_file = gives_end_of_file(&call->model->summary);
    scan.may_match_nothing |= !has_end_of_file;
    add_counts(arena, summary, &scan, call->has_literal_input);
    if (has_end_of_file)
        add_count(arena, summary, span_of(-1, -1), true, call->has_literal_input);
    for (const struct scanned *item = scan.items; item < scan.items + scan.item_count; item++) {
        outcome_set outcomes = 0;
        for (uint32_t nth = 0; nth < summary->outcomes.count; nth++)
            if (!item->count || summary->outcomes.items[nth].gives.range.high >= item->count)
                outcomes |= 1U << nth;
        summary->described |= UINT64_C(1) << item->argument;
        summary_need_non_null(arena, summary, UINT64_C(1) << item->argument);
        summary_add_effect(arena, summary, EFFECT_SETS, place_of_target(item->argument, item->size))
            ->outcomes = outcomes;
    }
    summary_finish(arena, summary);
    return summary;
}
