#include "output/sarif/sarif_names.h"

#include "output/fingerprint.h"
#include "support/text.h"

const char *sarif_log_path(struct arena *arena, const char *directory, const char *source,
                           const char *output_base)
{
    return arena_format(arena, "%s/%s.sarif", directory,
                        unit_file_stem(arena, source, output_base));
}

struct sarif_artifact_name sarif_artifact(struct arena *arena, const char *directory,
                                          const char *file)
{
    static const char kept[] = "/._-~";
    const char *path = path_resolved(arena, file);
    const char *root = path_checkout(arena, path);
    if (!root)
        root = path_folder(arena, path_resolved(arena, directory));
    const char *relative = path_from(arena, root, path);
    if (strncmp(relative, "../", 3) != 0)
        return (struct sarif_artifact_name){text_percent_encoded(arena, relative, kept), true};
    return (struct sarif_artifact_name){
        arena_format(arena, "file://%s", text_percent_encoded(arena, path, kept)), false};
}

/* Format 2 ends in a small number, which the first byte of a name could cancel unless it is hashed.
 */
struct sarif_fingerprints sarif_fingerprints_of(struct arena *arena,
                                                struct sarif_artifact_name artifact,
                                                const struct report_entry *entry)
{
    const char *name = artifact.is_relative ? artifact.uri : path_name(artifact.uri);
    uint64_t hashed = fingerprint_with(0, fingerprint_text(arena, entry->fingerprint));
    return (struct sarif_fingerprints){
        fingerprint_text(arena, fingerprint_with(entry->fingerprint_v1, name)),
        fingerprint_text(arena, fingerprint_with(hashed, name))};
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
