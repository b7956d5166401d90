#include "output/baseline/baseline.h"

#include "output/baseline/baseline_file.h"
#include "output/baseline/baseline_match.h"
#include "support/encoding.h"
#include "support/text.h"

enum {
    GLANCE_SIZE = 8192
};

static const char *folder_of(struct arena *arena, const char *path)
{
    return path_folder(arena, path_resolved(arena, path));
}

static bool shows_any(const struct report *report)
{
    ARRAY_EACH (entry, report->entries)
        if (entry->level != REPORT_HIDDEN)
            return true;
    return false;
}

/* Most units have no finding. They look at the first lines only, so size costs them nothing. */
static bool starts_well(struct arena *arena, const char *path)
{
    struct bytes text;
    if (file_read_start(arena, path, GLANCE_SIZE, &text))
        return false;
    bool is_cut = text.size == GLANCE_SIZE;
    if (text_decode(arena, &text))
        return false;
    while (is_cut && text.size && !line_ending_size(text.data + text.size - 1))
        text.size--;
    text.data = arena_substring(arena, text.data, text.size);
    struct baseline baseline;
    return !baseline_parse(arena, text, &baseline) && baseline.last_format;
}

const char *baseline_hide(struct report *report, const char *path)
{
    struct arena *arena = report->arena;
    if (!shows_any(report) && starts_well(arena, path))
        return NULL;
    struct baseline baseline;
    const char *problem = baseline_read(arena, path, &baseline);
    if (problem)
        return problem;

    const bool *is_known = baseline_match(report, &baseline, folder_of(arena, path));
    ARRAY_EACH (entry, report->entries)
        if (*is_known++)
            entry->level = REPORT_HIDDEN;
    return NULL;
}

/* Paths start from the baseline's folder, which moves with the checkout and not with the build. */
static struct baseline_record record_of(struct arena *arena, const char *folder,
                                        const struct report_entry *entry)
{
    const char *file = path_resolved(arena, report_file(entry));
    return (struct baseline_record){.path = path_from(arena, folder, file),
                                    .function = entry->origin.qualified_name,
                                    .check = entry->finding->check,
                                    .subject = entry->finding->subject,
                                    .fingerprint = entry->fingerprint};
}

struct recording {
    struct report *report;
    const char *path;
};

static struct bytes add_findings(struct arena *arena, const struct baseline *baseline,
                                 void *context)
{
    const struct recording *recording = context;
    const char *folder = folder_of(arena, recording->path);
    const bool *is_known = baseline_match(recording->report, baseline, folder);
    ARRAY(struct baseline_record) additions = {0};
    ARRAY_EACH (entry, recording->report->entries)
        if (!*is_known++ && !entry->is_stand_in)
            *ARRAY_PUSH(arena, additions) = record_of(arena, folder, entry);
    if (!additions.count && baseline->last_format)
        return baseline->text;
    return baseline_extended(arena, baseline, additions.items, additions.count);
}

const char *baseline_write(struct report *report, const char *path)
{
    if (!shows_any(report) && starts_well(report->arena, path))
        return NULL;
    struct recording recording = {report, path};
    return baseline_update(report->arena, path, add_findings, &recording);
}
