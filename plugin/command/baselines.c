#include "command/baselines.h"

#include <stdio.h>

#include "command/base/messages.h"
#include "command/base/paths.h"
#include "command/jobs/job.h"
#include "finding/catalog.h"
#include "output/baseline/baseline_file.h"
#include "support/text.h"

static const char *count_records(struct arena *arena, const char *path, uint32_t *count)
{
    struct baseline baseline = {0};
    const char *problem = baseline_read(arena, path_shown(arena, path), &baseline);
    *count = baseline.records.count;
    return problem;
}

const char *baselines_find(struct arena *arena, const struct project *project, bool may_be_missing,
                           baseline_list *baselines)
{
    struct table seen = {0};
    ARRAY_EACH (member, project->members) {
        const struct options *options = member->options;
        if (!options->baseline || options->is_off || !member->is_wanted)
            continue;
        struct baseline_file file = {path_resolved(arena, options->baseline), 0};
        if (!digest_is_new(arena, &seen, hash_string(0, file.path)))
            continue;
        bool will_be_made =
            (may_be_missing || options->baseline_to_write) && !file_exists(file.path);
        const char *problem = will_be_made ? NULL : count_records(arena, file.path, &file.count);
        if (problem)
            return problem;
        *ARRAY_PUSH(arena, *baselines) = file;
    }
    return NULL;
}

static void tell(struct arena *arena, const char *path, const char *change, uint32_t changed,
                 uint32_t count)
{
    printf("%s: %u finding%s %s, %u in all\n", text_printable(arena, path_shown(arena, path)),
           changed, plural(changed), change, count);
}

const char *baseline_tell_additions(struct arena *arena, const struct baseline_file *file)
{
    uint32_t count;
    const char *problem = count_records(arena, file->path, &count);
    if (!problem)
        tell(arena, file->path, "added", count > file->count ? count - file->count : 0, count);
    return problem;
}

struct pruning {
    const char *folder;
    const struct table *used_records;
    struct table checks_by_file; /* those that some unit has run on it */
    check_set checks;            /* on any file */
    uint32_t dropped, kept;
};

static void note_inputs(struct arena *arena, struct pruning *pruning,
                        const struct project_unit *member, struct table *seen)
{
    struct arena scratch = {0};
    struct job_record record = {0};
    job_read_record(&scratch, member->compile_stem, &record);
    check_set enabled = member->options->checks.enabled;
    pruning->checks |= enabled;
    ARRAY_EACH (input, record.inputs)
        if (digest_is_new(arena, seen, hash_string(enabled, *input)))
            *table_slot(arena, &pruning->checks_by_file,
                        hash_string(0, path_resolved(&scratch, *input))) |= enabled;
    arena_release(&scratch);
}

/* A file that no unit reads, or a check that is off, may belong to another configuration. */
static bool is_gone(struct arena *arena, const struct pruning *pruning,
                    const struct baseline_record *record)
{
    if (table_find(pruning->used_records, baseline_record_id(record)))
        return false;
    const char *file = path_resolved(arena, path_joined(arena, pruning->folder, record->path));
    return check_in(file_exists(file) ? table_find(&pruning->checks_by_file, hash_string(0, file))
                                      : pruning->checks,
                    record->check);
}

/* What goes with a record: its line, or only its fields if a comment follows them. */
static size_t record_size(const char *line)
{
    size_t length = strcspn(line, "\r\n");
    for (size_t at = 1; at < length; at++)
        if (line[at] == '#' && is_space(line[at - 1]))
            return at;
    return length + line_ending_size(line + length);
}

static struct bytes drop_records(struct arena *arena, const struct baseline *baseline,
                                 void *context)
{
    struct pruning *pruning = context;
    struct text_builder rest = {0};
    const char *copied = baseline->text.data;
    ARRAY_EACH (record, baseline->records) {
        if (!is_gone(arena, pruning, record))
            continue;
        text_append(arena, &rest, copied, (size_t)(record->line - copied));
        copied = record->line + record_size(record->line);
        pruning->dropped++;
    }
    pruning->kept = baseline->records.count - pruning->dropped;
    text_append_string(arena, &rest, copied);
    return pruning->dropped ? (struct bytes){rest.data, rest.size} : baseline->text;
}

const char *baseline_prune(struct arena *arena, const struct baseline_file *file,
                           const struct project *project, const struct table *used_records)
{
    struct pruning pruning = {.folder = path_folder(arena, file->path),
                              .used_records = used_records};
    struct table seen = {0};
    ARRAY_EACH (member, project->members)
        if (member->is_checked && member->options->baseline &&
            is_same(path_resolved(arena, member->options->baseline), file->path))
            note_inputs(arena, &pruning, member, &seen);
    const char *problem =
        baseline_update(arena, path_shown(arena, file->path), drop_records, &pruning);
    if (!problem)
        tell(arena, file->path, "dropped", pruning.dropped, pruning.kept);
    return problem;
}
