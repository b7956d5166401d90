#include "command/results/merged_log.h"

#include "command/base/paths.h"
#include "output/sarif/sarif_names.h"
#include "support/version.h"

#define ROOT_ID "%SRCROOT%"

static json_t *artifact(struct arena *arena, const char *root, const char *file)
{
    struct sarif_artifact_name name = sarif_artifact_below(arena, root, file);
    return json_pack("{ss ss*}", "uri", name.uri, "uriBaseId", name.is_relative ? ROOT_ID : NULL);
}

static void rebase(struct arena *arena, const char *root, json_t *value)
{
    json_t *physical = json_at(value, "physicalLocation");
    if (physical) {
        json_object_set_new(physical, "artifactLocation",
                            artifact(arena, root, place_of(arena, value).file));
        return;
    }
    for (size_t nth = 0; nth < json_array_size(value); nth++)
        rebase(arena, root, json_array_get(value, nth));
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at))
        rebase(arena, root, json_object_iter_value(at));
}

static json_t *invocation(struct arena *arena, const char *root, const word_list *unchecked_sources)
{
    json_t *notifications = json_array();
    ARRAY_EACH (source, *unchecked_sources)
        json_array_append_new(notifications,
                              json_pack("{ss s{ss} s[{s{so}}]}", "level", "error", "message",
                                        "text", "This unit could not be checked.", "locations",
                                        "physicalLocation", "artifactLocation",
                                        artifact(arena, root, *source)));
    return json_pack("{sb so}", "executionSuccessful", !unchecked_sources->count,
                     "toolExecutionNotifications", notifications);
}

json_t *merged_log(struct arena *arena, const struct results *results, const char *root,
                   const word_list *unchecked_sources)
{
    json_t *findings = json_array();
    ARRAY_EACH (finding, results->findings) {
        json_t *copy = json_deep_copy(finding->sarif);
        rebase(arena, root, copy);
        json_array_append_new(findings, copy);
    }
    json_t *tool = json_incref(json_at(results->first_log, "runs/0/tool"));
    if (!tool)
        tool = json_pack("{s{ss ss}}", "driver", "name", "dfa", "version", DFA_VERSION);
    const char *root_uri = sarif_artifact_below(arena, NULL, root).uri;
    json_t *run =
        json_pack("{so ss s{s{ss+}} s[o] so}", "tool", tool, "columnKind", "unicodeCodePoints",
                  "originalUriBaseIds", ROOT_ID, "uri", root_uri, root[1] ? "/" : "", "invocations",
                  invocation(arena, root, unchecked_sources), "results", findings);
    return json_pack("{ss sO* s[o]}", "version", "2.1.0", "$schema",
                     json_at(results->first_log, "$schema"), "runs", run);
}

const char *merged_log_write(struct arena *arena, const json_t *log, const char *path)
{
    size_t size = json_dumpb(log, NULL, 0, JSON_INDENT(1));
    char *data = arena_take(arena, size + 1);
    data[json_dumpb(log, data, size, JSON_INDENT(1))] = '\n';
    return write_output(arena, path, (struct bytes){data, size + 1});
}
