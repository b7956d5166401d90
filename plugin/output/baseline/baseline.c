#include "output/baseline/baseline.h"

#include "output/baseline/baseline_format.h"

/* Paths start from the baseline's folder, which moves with the checkout and not with the build. */
static struct baseline_record record_of(struct arena *arena, const char *folder,
                                        const struct report_entry *entry)
{
    const char *file = entry->caret.file ? entry->caret.file : "-";
    return (struct baseline_record){.path = path_from(arena, folder, path_resolved(arena, file)),
                                    .function = entry->origin_name,
                                    .check = entry->finding->check,
                                    .subject = entry->finding->subject,
                                    .fingerprint = entry->fingerprint};
}

static const char *folder_of(struct arena *arena, const char *path)
{
    return path_folder(arena, path_resolved(arena, path));
}

/* The recorded file was moved, or was generated in a build folder that this checkout lacks. */
static bool has_moved(struct arena *arena, const char *folder, const char *from, const char *to)
{
    return strcmp(path_name(from), path_name(to)) == 0 &&
           !file_exists(arena_format(arena, "%s/%s", folder, from));
}

static bool is_known(struct arena *arena, const struct baseline *baseline, const char *folder,
                     const struct baseline_record *finding)
{
    ARRAY_EACH (record, baseline->records)
        if (record->fingerprint == finding->fingerprint &&
            (strcmp(record->path, finding->path) == 0 ||
             has_moved(arena, folder, record->path, finding->path)))
            return true;
    return false;
}

const char *baseline_hide(struct report *report, const char *path)
{
    struct arena *arena = report->arena;
    struct bytes text;
    struct baseline baseline;
    const char *problem = file_read(arena, path, &text);
    if (!problem)
        problem = baseline_parse(arena, text, &baseline);
    if (problem)
        return arena_format(arena, "cannot read baseline " QUOTED("%s") ": %s", path, problem);

    const char *folder = folder_of(arena, path);
    ARRAY_EACH (entry, report->entries) {
        struct baseline_record finding = record_of(arena, folder, entry);
        if (is_known(arena, &baseline, folder, &finding))
            entry->level = REPORT_HIDDEN;
    }
    return NULL;
}

struct recording {
    const struct report *report;
    const char *path;
};

static const char *add_findings(struct arena *arena, struct bytes *text, void *context)
{
    const struct recording *recording = context;
    struct baseline baseline;
    const char *problem = baseline_parse(arena, *text, &baseline);
    if (problem)
        return problem;

    const char *folder = folder_of(arena, recording->path);
    ARRAY(struct baseline_record) additions = {0};
    ARRAY_EACH (entry, recording->report->entries) {
        struct baseline_record finding = record_of(arena, folder, entry);
        if (entry->level != REPORT_HIDDEN && !is_known(arena, &baseline, folder, &finding))
            *ARRAY_PUSH(arena, additions) = finding;
    }
    if (additions.count || !baseline.has_header)
        *text = baseline_extended(arena, &baseline, additions.items, additions.count);
    return NULL;
}

const char *baseline_write(struct report *report, const char *path)
{
    struct recording recording = {report, path};
    const char *problem = file_update(report->arena, path, add_findings, &recording);
    if (!problem)
        return NULL;
    return arena_format(report->arena, "cannot write baseline " QUOTED("%s") ": %s", path, problem);
}
