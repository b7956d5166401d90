#include "output/sarif/sarif_names.h"

#include "output/fingerprint.h"
#include "support/text.h"

const char *sarif_log_path(struct arena *arena, const char *directory, const char *source,
                           const char *output_base)
{
    return arena_format(arena, "%s/%s.sarif", directory,
                        unit_file_stem(arena, source, output_base));
}

struct sarif_artifact_name sarif_artifact_below(struct arena *arena, const char *root,
                                                const char *file)
{
    static const char kept[] = "/._-~";
    const char *path = path_resolved(arena, file);
    const char *relative = root ? path_from(arena, root, path) : "../";
    if (strncmp(relative, "../", 3) != 0)
        return (struct sarif_artifact_name){text_percent_encoded(arena, relative, kept), true};
    return (struct sarif_artifact_name){
        arena_format(arena, "file://%s", text_percent_encoded(arena, path, kept)), false};
}

struct sarif_artifact_name sarif_artifact(struct arena *arena, const char *directory,
                                          const char *file)
{
    const char *root = path_checkout(arena, path_resolved(arena, file));
    return sarif_artifact_below(
        arena, root ? root : path_folder(arena, path_resolved(arena, directory)), file);
}

static const char *with_file(struct arena *arena, const char *directory, uint64_t fingerprint,
                             const struct report_entry *entry)
{
    struct sarif_artifact_name artifact = sarif_artifact(arena, directory, report_file(entry));
    const char *name = artifact.is_relative ? artifact.uri : path_name(artifact.uri);
    return fingerprint_text(arena, fingerprint_with(fingerprint, name));
}

struct sarif_fingerprints sarif_fingerprints_of(struct arena *arena, const char *directory,
                                                const struct report_entry *entry)
{
    /* Format 1 knows a callee's read by the read. */
    const struct report_entry *first = entry->at_read ? entry->at_read : entry;
    /* Format 2 ends in a small number, which the first byte of a name could cancel. */
    uint64_t hashed = fingerprint_with(0, fingerprint_text(arena, entry->fingerprint));
    return (struct sarif_fingerprints){with_file(arena, directory, first->fingerprint_v1, first),
                                       with_file(arena, directory, hashed, entry)};
}

const char *sarif_message_text(struct arena *arena, const char *text)
{
    struct text_builder escaped = {0};
    for (; *text; text++) {
        text_append(arena, &escaped, text, 1);
        if (*text == '{' || *text == '}')
            text_append(arena, &escaped, text, 1);
    }
    return text_string(&escaped);
}
