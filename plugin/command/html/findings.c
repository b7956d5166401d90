#include "command/html/findings.h"

#include "command/results/place.h"
#include "support/text.h"

struct reader {
    struct arena *arena;
    const json_t *run;
    json_t *file_numbers; /* by base and URI */
    json_t *file_names;
    struct html_findings findings;
};

static int count_at(const json_t *value, const char *keys)
{
    json_int_t count = json_integer_value(json_at(value, keys));
    return count > 0 && count < INT32_MAX ? (int)count : 0;
}

static const char *without_prefix(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : text;
}

static int file_number(struct reader *reader, const json_t *artifact)
{
    struct arena *arena = reader->arena;
    const char *uri = json_string_at(artifact, "uri"),
               *base = json_string_at(artifact, "uriBaseId");
    if (!*uri)
        return -1;
    const char *key = arena_format(arena, "%s %s", base, uri);
    if (!json_object_get(reader->file_numbers, key)) {
        const json_t *bases = json_at(reader->run, "originalUriBaseIds");
        const char *root = path_of_uri(arena, json_string_at(json_object_get(bases, base), "uri"));
        const char *name = path_of_uri(arena, uri);
        json_object_set_new(reader->file_numbers, key, json_integer(reader->findings.files.count));
        json_array_append_new(reader->file_names, json_string(text_printable(arena, name)));
        *ARRAY_PUSH(arena, reader->findings.files) =
            (struct html_file){.path = path_joined(arena, *root ? root : ".", name)};
    }
    return (int)json_integer_value(json_object_get(reader->file_numbers, key));
}

static json_t *place_data(struct reader *reader, const json_t *location, const json_t *speaker,
                          int depth)
{
    const json_t *region = json_at(location, "physicalLocation/region");
    int file = file_number(reader, json_at(location, "physicalLocation/artifactLocation"));
    json_t *place =
        json_pack("{ss si si si si si si}", "text", message_of(reader->arena, speaker), "depth",
                  depth, "file", file, "line", count_at(region, "startLine"), "column",
                  count_at(region, "startColumn"), "endLine", count_at(region, "endLine"),
                  "endColumn", count_at(region, "endColumn"));
    if (file >= 0 && (uint32_t)file < reader->findings.files.count)
        *ARRAY_PUSH(reader->arena, reader->findings.files.items[file].places) = place;
    return place;
}

static json_t *finding_data(struct reader *reader, const json_t *result)
{
    json_t *steps = json_array(), *notes = json_array(), *item;
    size_t nth;
    json_array_foreach (json_at(result, "codeFlows/0/threadFlows/0/locations"), nth, item) {
        const json_t *location = json_at(item, "location");
        int depth = count_at(item, "nestingLevel");
        json_array_append_new(steps, place_data(reader, location, location, depth));
    }
    json_array_foreach (json_at(result, "relatedLocations"), nth, item)
        json_array_append_new(notes, place_data(reader, item, item, 0));
    const json_t *location = json_at(result, "locations/0");
    const json_t *id = json_object_get(json_at(result, "partialFingerprints"), "dfaFinding/v2");
    return json_pack("{ss? ss ss ss so so so}", "id", json_string_value(id), "check",
                     without_prefix(json_string_at(result, "ruleId"), "dfa-"), "level",
                     json_string_at(result, "level"), "function",
                     json_string_at(location, "logicalLocations/0/fullyQualifiedName"), "place",
                     place_data(reader, location, result, 0), "steps", steps, "notes", notes);
}

static const char *cwe_of(const json_t *rule)
{
    size_t nth;
    json_t *tag;
    json_array_foreach (json_at(rule, "properties/tags"), nth, tag) {
        const char *number =
            without_prefix(json_is_string(tag) ? json_string_value(tag) : "", "external/cwe/cwe-");
        if (is_digit(*number))
            return number;
    }
    return "";
}

static json_t *checks_of(const json_t *run)
{
    json_t *checks = json_object(), *rule;
    size_t nth;
    json_array_foreach (json_at(run, "tool/driver/rules"), nth, rule)
        json_object_set_new(checks, without_prefix(json_string_at(rule, "id"), "dfa-"),
                            json_pack("{ss ss ss}", "description",
                                      json_string_at(rule, "fullDescription/text"), "help",
                                      json_string_at(rule, "help/text"), "cwe", cwe_of(rule)));
    return checks;
}

struct html_findings html_findings_read(struct arena *arena, const json_t *run)
{
    struct reader reader = {
        .arena = arena, .run = run, .file_numbers = json_object(), .file_names = json_array()};
    json_t *findings = json_array(), *result;
    size_t nth;
    json_array_foreach (json_at(run, "results"), nth, result)
        json_array_append_new(findings, finding_data(&reader, result));
    json_decref(reader.file_numbers);
    reader.findings.data =
        json_pack("{ss so so so}", "version", json_string_at(run, "tool/driver/version"), "files",
                  reader.file_names, "checks", checks_of(run), "findings", findings);
    return reader.findings;
}
