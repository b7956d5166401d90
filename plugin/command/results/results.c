#include "command/results/results.h"

#include <stdlib.h>

#include "command/base/messages.h"
#include "output/sarif/sarif_names.h"

static uint64_t digest_place(const struct place *place)
{
    return hash_mix(hash_mix(hash_string(0, place->file), (uint64_t)place->line),
                    (uint64_t)place->column);
}

static const char *fingerprint_of(const json_t *result)
{
    const char *text =
        json_string_value(json_object_get(json_at(result, "partialFingerprints"), "dfaFinding/v2"));
    return text ? text : "";
}

static void add_findings(struct arena *arena, struct results *results, const json_t *list)
{
    for (size_t nth = 0; nth < json_array_size(list); nth++) {
        json_t *sarif = json_array_get(list, nth);
        struct place place = place_of(arena, json_at(sarif, "locations/0"));
        uint64_t digest = hash_string(digest_place(&place), fingerprint_of(sarif));
        if (digest_is_new(arena, &results->seen,
                          hash_string(digest, json_string_at(sarif, "message/text"))))
            *ARRAY_PUSH(arena, results->findings) = (struct result){place, json_incref(sarif)};
    }
}

static void add_unused_comments(struct arena *arena, struct results *results, const json_t *list,
                                bool are_mistyped)
{
    for (size_t nth = 0; nth < json_array_size(list); nth++) {
        struct place place = place_of(arena, json_array_get(list, nth));
        if (digest_is_new(arena, &results->seen, digest_place(&place)))
            *ARRAY_PUSH(arena, results->unused_comments) =
                (struct unused_comment){place, are_mistyped};
    }
}

static void add_properties(struct arena *arena, struct results *results, const json_t *properties)
{
    add_unused_comments(arena, results, json_at(properties, SARIF_IDLE_COMMENTS), false);
    add_unused_comments(arena, results, json_at(properties, SARIF_MISTYPED_COMMENTS), true);
    const json_t *obeyed = json_at(properties, SARIF_OBEYED_COMMENTS);
    for (size_t nth = 0; nth < json_array_size(obeyed); nth++) {
        struct place place = place_of(arena, json_array_get(obeyed, nth));
        *table_slot(arena, &results->obeyed_comments, digest_place(&place)) = 1;
    }
    const json_t *records = json_at(properties, SARIF_USED_RECORDS);
    for (size_t nth = 0; nth < json_array_size(records); nth++) {
        const char *id = json_string_value(json_array_get(records, nth));
        if (id)
            *table_slot(arena, &results->used_records, strtoull(id, NULL, 16)) = 1;
    }
}

const char *results_add_log(struct arena *arena, struct results *results, const char *path)
{
    json_error_t error;
    json_t *log = json_load_file(path, 0, &error);
    if (!log)
        return cannot(arena, "read", path, error.text);
    add_findings(arena, results, json_at(log, "runs/0/results"));
    add_properties(arena, results, json_at(log, "runs/0/properties"));
    if (results->first_log)
        json_decref(log);
    else
        results->first_log = log;
    return NULL;
}

static int compare_findings(const void *first, const void *second)
{
    const struct result *a = first, *b = second;
    int order = compare_places(&a->place, &b->place);
    if (!order)
        order = strcmp(json_string_at(a->sarif, "message/text"),
                       json_string_at(b->sarif, "message/text"));
    return order ? order : strcmp(fingerprint_of(a->sarif), fingerprint_of(b->sarif));
}

static int compare_comments(const void *first, const void *second)
{
    const struct unused_comment *a = first, *b = second;
    return compare_places(&a->place, &b->place);
}

void results_arrange(struct results *results)
{
    if (results->findings.count)
        qsort(results->findings.items, results->findings.count, sizeof(struct result),
              compare_findings);
    uint32_t kept = 0;
    ARRAY_EACH (comment, results->unused_comments)
        if (!table_find(&results->obeyed_comments, digest_place(&comment->place)))
            results->unused_comments.items[kept++] = *comment;
    results->unused_comments.count = kept;
    if (kept)
        qsort(results->unused_comments.items, kept, sizeof(struct unused_comment),
              compare_comments);
}

void results_release(struct results *results)
{
    ARRAY_EACH (finding, results->findings)
        json_decref(finding->sarif);
    json_decref(results->first_log);
}
