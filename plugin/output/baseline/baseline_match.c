/*
 * A record stands for at most one finding in a file. Records that fit exactly are paired first,
 * so that the looser rounds, which allow for another wording, cannot take a record from its owner.
 */
#include "output/baseline/baseline_match.h"

#include "finding/catalog.h"
#include "output/baseline/baseline_paths.h"
#include "output/fingerprint.h"
#include "source/statement.h"
#include "support/table.h"
#include "support/text.h"

struct candidate {
    const struct baseline_record *record;
    bool is_taken;
};

/* The work on one source file. */
struct matcher {
    struct report *report;
    const char *file;
    bool *is_known;
    ARRAY(struct candidate) candidates;
};

static bool is_same_text(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static const char *tokens_of(struct arena *arena, const char *text)
{
    const struct source *source = source_scan(arena, (struct bytes){text, strlen(text)});
    return source_tokens(arena, source, (struct source_range){0, source->text.size});
}

/* Both are as source_tokens gives them. */
static bool has_tokens(const char *whole, const char *part)
{
    for (const char *at = strstr(whole, part); at; at = strstr(at + 1, part))
        if (at == whole || at[-1] == ' ')
            return true;
    return false;
}

static const char *first_word(struct arena *arena, const char *tokens)
{
    while (*tokens && !is_identifier_byte(*tokens))
        tokens++;
    return arena_format(arena, "%.*s ", (int)strcspn(tokens, " "), tokens);
}

/*
 * Whether two subjects can be names for one thing. In `s.a + s.b + *p + v[i]`, these can: `s` and
 * `s.a`; `v[0]` and `v[i]`; `*p` and a caller's `x`. These cannot: `s.a` and `s.b`; `v[0]` and
 * `*p`.
 */
static bool may_be_one_subject(struct arena *arena, const char *statement, const char *recorded,
                               const char *current)
{
    const char *a = tokens_of(arena, recorded);
    const char *b = tokens_of(arena, current);
    if (has_tokens(a, b) || has_tokens(b, a))
        return true;
    if (has_tokens(statement, a) && has_tokens(statement, b))
        return false;
    a = first_word(arena, a);
    b = first_word(arena, b);
    return is_same_text(a, b) || has_tokens(statement, a) != has_tokens(statement, b);
}

typedef bool record_test(struct report *report, const struct baseline_record *record,
                         const struct report_entry *entry);

static bool is_exact_v1(struct report *report, const struct baseline_record *record,
                        const struct report_entry *entry)
{
    (void)report;
    return record->format == 1 && record->fingerprint == entry->fingerprint_v1;
}

static bool is_exact(struct report *report, const struct baseline_record *record,
                     const struct report_entry *entry)
{
    (void)report;
    return record->format != 1 && record->fingerprint == entry->fingerprint &&
           is_same_text(record->subject, entry->finding->subject);
}

static bool is_at_site(struct report *report, const struct baseline_record *record,
                       const struct report_entry *entry)
{
    if (record->format != 1)
        return fingerprint_site(record->fingerprint) == fingerprint_site(entry->fingerprint);
    return check_family(record->check) == check_family(entry->finding->check) &&
           is_same_text(record->function, entry->origin.plain_name) &&
           fingerprint_v1_fits(report, entry, record->check, record->subject, record->fingerprint);
}

static bool has_same_subject(struct report *report, const struct baseline_record *record,
                             const struct report_entry *entry)
{
    return is_same_text(record->subject, entry->finding->subject) &&
           is_at_site(report, record, entry);
}

static bool is_reworded(struct report *report, const struct baseline_record *record,
                        const struct report_entry *entry)
{
    return is_at_site(report, record, entry) &&
           may_be_one_subject(report->arena, fingerprint_statement(report, entry), record->subject,
                              entry->finding->subject);
}

static bool is_in_file(const struct report_entry *entry, const char *file)
{
    return is_same_text(report_file(entry), file);
}

static const struct baseline_record *
take_record(struct matcher *matcher, const struct report_entry *entry, record_test *fits)
{
    ARRAY_EACH (candidate, matcher->candidates) {
        if (!candidate->is_taken && fits(matcher->report, candidate->record, entry)) {
            candidate->is_taken = true;
            *ARRAY_PUSH(matcher->report->arena, matcher->report->used_records) =
                baseline_record_id(candidate->record);
            return candidate->record;
        }
    }
    return NULL;
}

/* Format 1 has one record for the callers that share a plain name. */
static void share_with_namesakes(struct matcher *matcher, uint32_t nth)
{
    const struct report *report = matcher->report;
    for (uint32_t other = 0; other < report->entries.count; other++)
        if (report->entries.items[other].first_namesake ==
            report->entries.items[nth].first_namesake)
            matcher->is_known[other] = true;
}

/* A finding that is known already still takes its own records, or they would hide another. */
static void pair_exactly(struct matcher *matcher)
{
    for (uint32_t nth = 0; nth < matcher->report->entries.count; nth++) {
        const struct report_entry *entry = &matcher->report->entries.items[nth];
        if (!is_in_file(entry, matcher->file))
            continue;
        if (take_record(matcher, entry, is_exact_v1))
            share_with_namesakes(matcher, nth);
        matcher->is_known[nth] |= take_record(matcher, entry, is_exact) != NULL;
    }
}

static void pair_loosely(struct matcher *matcher, record_test *fits)
{
    for (uint32_t nth = 0; nth < matcher->report->entries.count; nth++) {
        const struct report_entry *entry = &matcher->report->entries.items[nth];
        if (matcher->is_known[nth] || !is_in_file(entry, matcher->file))
            continue;
        const struct baseline_record *record = take_record(matcher, entry, fits);
        matcher->is_known[nth] = record != NULL;
        if (record && record->format == 1)
            share_with_namesakes(matcher, nth);
    }
}

/* Concatenated baselines repeat records, which must not count twice. */
static void find_candidates(struct matcher *matcher, const struct baseline *baseline,
                            const char *folder)
{
    struct arena *arena = matcher->report->arena;
    const char *file = path_resolved(arena, matcher->file);
    const char *name = path_name(file);
    const char *judged = "";
    bool applies = false;
    struct table seen = {0};
    ARRAY_EACH (record, baseline->records) {
        if (!is_same_text(path_name(record->path), name))
            continue;
        if (!is_same_text(record->path, judged))
            applies = baseline_path_applies(arena, folder, record->path, file);
        judged = record->path;
        uint64_t key = hash_mix(fingerprint_with(0, record->subject), record->fingerprint);
        if (applies && ++*table_slot(arena, &seen, key) == 1)
            *ARRAY_PUSH(arena, matcher->candidates) = (struct candidate){record, false};
    }
}

const bool *baseline_match(struct report *report, const struct baseline *baseline,
                           const char *folder)
{
    bool *is_known = ARENA_RAW(report->arena, bool, report->entries.count);
    for (uint32_t nth = 0; nth < report->entries.count; nth++)
        is_known[nth] = report->entries.items[nth].level == REPORT_HIDDEN;
    struct table files = {0};
    ARRAY_EACH (entry, report->entries) {
        struct matcher matcher = {report, report_file(entry), is_known, {0}};
        if (++*table_slot(report->arena, &files, fingerprint_with(0, matcher.file)) > 1)
            continue;
        find_candidates(&matcher, baseline, folder);
        pair_exactly(&matcher);
        pair_loosely(&matcher, has_same_subject);
        pair_loosely(&matcher, is_reworded);
    }
    report_follow_stand_ins(report, is_known);
    return is_known;
}
