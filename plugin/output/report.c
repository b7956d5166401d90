#include "output/report.h"

#include <stdlib.h>

#include "finding/catalog.h"

static int compare_numbers(int64_t a, int64_t b)
{
    return (a > b) - (a < b);
}

static int compare_strings(const char *a, const char *b)
{
    return strcmp(a ? a : "", b ? b : "");
}

static int compare_positions(struct source_position a, struct source_position b)
{
    int order = compare_strings(a.file, b.file);
    if (!order)
        order = compare_numbers(a.line, b.line);
    return order ? order : compare_numbers(a.column, b.column);
}

static int compare_places(const struct report_entry *a, const struct report_entry *b)
{
    int order = compare_positions(a->caret, b->caret);
    if (!order)
        order = compare_positions(a->spelling, b->spelling);
    return order
               ? order
               : compare_numbers(check_family(a->finding->check), check_family(b->finding->check));
}

/* The best account of a fault comes first. No key depends on the order of lowering. */
static int compare_merits(const struct finding *a, const struct finding *b)
{
    int order = compare_numbers(a->doubt != NULL, b->doubt != NULL);
    if (!order)
        order = compare_numbers(a->check, b->check);
    if (!order)
        order = compare_numbers(a->path.count, b->path.count);
    if (!order)
        order = compare_strings(a->message, b->message);
    return order ? order : compare_strings(a->subject, b->subject);
}

static int by_place_then_merit(const void *left, const void *right)
{
    const struct report_entry *a = left;
    const struct report_entry *b = right;
    int order = compare_places(a, b);
    if (!order)
        order = compare_merits(a->finding, b->finding);
    if (!order)
        order = strcmp(a->origin.identity, b->origin.identity);
    return order ? order : compare_numbers(a->rank, b->rank);
}

static int by_rank(const void *left, const void *right)
{
    const struct report_entry *a = left;
    const struct report_entry *b = right;
    return a->rank != b->rank ? compare_numbers(a->rank, b->rank) : by_place_then_merit(a, b);
}

/* Callers each have their own name for what a function reads through one parameter. */
static bool is_same_fault(const struct finding *a, const struct finding *b)
{
    return compare_strings(a->subject, b->subject) == 0 ||
           (a->function != b->function && compare_strings(a->caret_word, b->caret_word) == 0);
}

static bool have_one_origin(const struct report_entry *a, const struct report_entry *b)
{
    return strcmp(a->origin.identity, b->origin.identity) == 0;
}

static bool is_repeat(const struct report_entry *kept, uint32_t count,
                      const struct report_entry *entry)
{
    for (; count && compare_places(&kept[count - 1], entry) == 0; count--)
        if (have_one_origin(&kept[count - 1], entry) &&
            kept[count - 1].is_stand_in == entry->is_stand_in &&
            is_same_fault(kept[count - 1].finding, entry->finding))
            return true;
    return false;
}

void report_arrange(struct report *report)
{
    struct report_entry *entries = report->entries.items;
    if (report->entries.count < 2)
        return;
    qsort(entries, report->entries.count, sizeof *entries, by_place_then_merit);
    uint32_t kept = 0;
    for (uint32_t nth = 0; nth < report->entries.count; nth++)
        if (!is_repeat(entries, kept, &entries[nth]))
            entries[kept++] = entries[nth];
    report->entries.count = kept;
    qsort(entries, kept, sizeof *entries, by_rank);
}

uint32_t report_stand_in(const struct report *report, uint32_t nth)
{
    const struct report_entry *entries = report->entries.items, *at_read = entries[nth].at_read;
    for (uint32_t other = 0; at_read && other < report->entries.count; other++)
        if (entries[other].is_stand_in && entries[other].caret.line == at_read->caret.line &&
            have_one_origin(&entries[other], at_read) &&
            compare_places(&entries[other], at_read) == 0 &&
            is_same_fault(entries[other].finding, at_read->finding))
            return other;
    return nth;
}

void report_follow_stand_ins(const struct report *report, bool *holds)
{
    for (uint32_t nth = 0; nth < report->entries.count; nth++)
        holds[nth] |= holds[report_stand_in(report, nth)];
}

static bool share_cause(const struct report_entry *kept, const struct report_entry *entry)
{
    return kept->level == entry->level && kept->finding->failing_call &&
           kept->finding->failing_call == entry->finding->failing_call &&
           !kept->finding->doubt == !entry->finding->doubt && have_one_origin(kept, entry);
}

static void add_as_note(struct arena *arena, struct report_entry *kept,
                        const struct report_entry *entry)
{
    struct finding *merged = arena_copy(arena, kept->finding, sizeof *merged);
    merged->notes.capacity = merged->notes.count;
    *ARRAY_PUSH(arena, merged->notes) = (struct finding_event){
        entry->location, entry->function, 0,
        arena_format(arena, QUOTED("%s") " is left unset by the same call, and is used here",
                     entry->finding->subject)};
    kept->finding = merged;
}

void report_finish(struct report *report)
{
    struct report_entry *entries = report->entries.items;
    bool *is_hidden = ARENA_RAW(report->arena, bool, report->entries.count);
    for (uint32_t nth = 0; nth < report->entries.count; nth++)
        is_hidden[nth] = entries[nth].level == REPORT_HIDDEN;
    report_follow_stand_ins(report, is_hidden);
    uint32_t kept = 0;
    for (uint32_t nth = 0; nth < report->entries.count; nth++) {
        struct report_entry entry = entries[nth];
        entry.level = is_hidden[nth] ? REPORT_HIDDEN : entry.level;
        uint32_t first = is_hidden[nth] || !entry.finding->failing_call ? kept : 0;
        while (first < kept && !share_cause(&entries[first], &entry))
            first++;
        if (!entry.is_stand_in && first < kept)
            add_as_note(report->arena, &entries[first], &entry);
        else if (!entry.is_stand_in)
            entries[kept++] = entry;
    }
    report->entries.count = kept;
}

uint32_t report_first_namesake(const struct report *report, uint32_t nth)
{
    const struct report_entry *entries = report->entries.items;
    uint32_t first = nth;
    for (uint32_t other = nth; other-- && compare_places(&entries[other], &entries[nth]) == 0;)
        if (!entries[other].at_read == !entries[nth].at_read &&
            strcmp(entries[other].origin.plain_name, entries[nth].origin.plain_name) == 0 &&
            is_same_fault(entries[other].finding, entries[nth].finding))
            first = other;
    return first;
}

const char *report_file(const struct report_entry *entry)
{
    return entry->caret.file ? entry->caret.file : "-";
}

struct finding_event report_path_event(const struct report_entry *entry, uint32_t nth)
{
    const struct finding *finding = entry->finding;
    struct finding_event event = finding->path.items[nth];
    if (nth + 1 == finding->path.count && event.location == finding->location)
        event.location = entry->location;
    return event;
}

const char *report_message(struct arena *arena, const struct finding *finding)
{
    if (!finding->doubt)
        return finding->message;
    return arena_format(arena, "%s (strict: %s)", finding->message, finding->doubt);
}
