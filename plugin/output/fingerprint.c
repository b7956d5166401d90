/* The hash is 64-bit FNV-1a. */
#include "output/fingerprint.h"

#include <inttypes.h>
#include <stdio.h>

#include "finding/catalog.h"
#include "source/statement.h"
#include "support/table.h"
#include "support/text.h"

enum {
    NUMBER_BITS = 16
};

static uint64_t with_byte(uint64_t hash, char byte)
{
    return (hash ^ (unsigned char)byte) * UINT64_C(0x100000001b3);
}

uint64_t fingerprint_with(uint64_t fingerprint, const char *string)
{
    uint64_t hash = fingerprint ? fingerprint : UINT64_C(0xcbf29ce484222325);
    for (; *string; string++)
        hash = with_byte(hash, *string);
    return with_byte(hash, '\0');
}

static uint64_t with_code(uint64_t hash, const char *start, const char *end)
{
    for (; start < end; start++)
        if (!is_space(*start))
            hash = with_byte(hash, *start);
    return hash;
}

static uint64_t with_number(uint64_t hash, uint32_t number)
{
    char digits[sizeof "4294967295"];
    (void)snprintf(digits, sizeof digits, "%" PRIu32, number);
    return fingerprint_with(hash, digits);
}

/* Counts the times that a hash has come up in an entry's file. */
static uint32_t next_number(struct arena *arena, struct table *counts, uint64_t hash,
                            const struct report_entry *entry)
{
    return ++*table_slot(arena, counts, fingerprint_with(hash, report_file(entry)));
}

/* Format 1 hashes the bytes of the file, whatever their charset. */
static uint64_t unnumbered_v1(struct report *report, const struct report_entry *entry,
                              enum check_id check, const char *subject)
{
    const struct source *source = source_open(&report->sources, entry->caret.file);
    if (source->unconverted)
        source = source->unconverted;
    uint64_t hash = fingerprint_with(0, check_info(check)->name);
    hash = fingerprint_with(hash, entry->origin.plain_name);
    hash = with_byte(with_code(hash, subject, subject + strlen(subject)), '\0');
    return with_code(hash, source->code + source_line_start(source, entry->caret.line),
                     source->code + source_line_end(source, entry->caret.line));
}

struct counts_v1 {
    struct table of_subject, of_line;
};

static void set_fingerprint_v1(struct report *report, struct counts_v1 *counts, uint32_t nth)
{
    struct report_entry *entry = &report->entries.items[nth];
    const struct finding *finding = entry->finding;
    uint64_t line = unnumbered_v1(report, entry, check_family(finding->check), "");
    entry->highest_number_v1 = next_number(report->arena, &counts->of_line, line, entry);
    entry->first_namesake = report_first_namesake(report, nth);
    if (entry->first_namesake != nth) {
        entry->fingerprint_v1 = report->entries.items[entry->first_namesake].fingerprint_v1;
        return;
    }
    uint64_t hash = unnumbered_v1(report, entry, finding->check, finding->subject);
    entry->fingerprint_v1 =
        with_number(hash, next_number(report->arena, &counts->of_subject, hash, entry));
}

/* Format 1 counted a callee's read at the read, so the entry at the call takes no other's number.
 */
static void set_fingerprints_v1(struct report *report)
{
    struct report_entry *entries = report->entries.items;
    struct counts_v1 counts = {0};
    for (uint32_t nth = 0; nth < report->entries.count; nth++)
        if (!entries[nth].at_read)
            set_fingerprint_v1(report, &counts, nth);
    for (uint32_t nth = 0; nth < report->entries.count; nth++) {
        if (!entries[nth].at_read)
            continue;
        set_fingerprint_v1(report, &counts, nth);
        /* The copy outlasts report_finish. */
        entries[nth].at_read =
            arena_copy(report->arena, &entries[report_stand_in(report, nth)], sizeof *entries);
    }
}

bool fingerprint_v1_fits(struct report *report, const struct report_entry *entry,
                         enum check_id check, const char *subject, uint64_t fingerprint)
{
    uint64_t hash = unnumbered_v1(report, entry, check, subject);
    for (uint32_t number = 1; number <= entry->highest_number_v1; number++)
        if (with_number(hash, number) == fingerprint)
            return true;
    return false;
}

const char *fingerprint_statement(struct report *report, const struct report_entry *entry)
{
    const struct source *source = source_open(&report->sources, entry->caret.file);
    return source_tokens(report->arena, source,
                         source_statement(source, entry->caret.line, entry->caret.column));
}

uint64_t fingerprint_site(uint64_t fingerprint)
{
    return fingerprint >> NUMBER_BITS << NUMBER_BITS;
}

void fingerprint_entries(struct report *report)
{
    set_fingerprints_v1(report);
    struct table counts = {0};
    ARRAY_EACH (entry, report->entries) {
        uint64_t hash = fingerprint_with(0, check_info(check_family(entry->finding->check))->name);
        hash = fingerprint_with(hash, entry->origin.identity);
        hash = fingerprint_with(hash, entry->holder.identity);
        hash = fingerprint_site(fingerprint_with(hash, fingerprint_statement(report, entry)));
        entry->fingerprint = hash + next_number(report->arena, &counts, hash, entry);
    }
}

const char *fingerprint_text(struct arena *arena, uint64_t fingerprint)
{
    return arena_format(arena, "%016" PRIx64, fingerprint);
}

const char *unit_file_stem(struct arena *arena, const char *source, const char *output_base)
{
    uint64_t hash = fingerprint_with(0, path_resolved(arena, source));
    hash = fingerprint_with(hash, path_resolved(arena, output_base));
    const char *name = text_percent_encoded(arena, path_name(source), "._-+");
    return arena_format(arena, "%.100s-%s", name + strspn(name, "."),
                        fingerprint_text(arena, hash));
}
