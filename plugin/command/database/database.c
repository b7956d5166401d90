#include "command/database/database.h"

#include <jansson.h>
#include <sys/stat.h>

#include "command/base/messages.h"
#include "command/database/precompiled.h"
#include "command/database/quoting.h"
#include "support/encoding.h"
#include "support/text.h"

enum {
    MOST_MEBIBYTES = 1024
};

/* A copy, or null if the value is no string. */
static const char *string_of(struct arena *arena, const json_t *value)
{
    return json_is_string(value)
               ? arena_substring(arena, json_string_value(value), json_string_length(value))
               : NULL;
}

static const char *read_command(struct arena *arena, const json_t *entry, word_list *command)
{
    const json_t *arguments = json_object_get(entry, "arguments");
    const char *text = json_string_value(json_object_get(entry, "command"));
    if (!json_is_array(arguments))
        return text ? split_words(arena, text, QUOTING_SHELL, command)
                    : "it has neither a list \"arguments\" nor a string \"command\"";
    for (size_t nth = 0; nth < json_array_size(arguments); nth++) {
        const char *word = string_of(arena, json_array_get(arguments, nth));
        if (!word)
            return "one of its \"arguments\" is not a string";
        words_add(arena, command, word);
    }
    return NULL;
}

static const char *read_entry(struct arena *arena, const json_t *entry, const char *folder,
                              struct unit_list *units)
{
    if (!json_is_object(entry))
        return "it is not an object";
    const char *directory = string_of(arena, json_object_get(entry, "directory"));
    const char *file = string_of(arena, json_object_get(entry, "file"));
    if (!directory || !file)
        return directory ? "it has no string \"file\"" : "it has no string \"directory\"";
    word_list command = {0};
    const char *problem = read_command(arena, entry, &command);
    if (problem || !command.count)
        return problem ? problem : "its command is empty";
    units_add(arena, units, path_resolved(arena, path_joined(arena, folder, directory)), file,
              command);
    return NULL;
}

static const char *read_entries(struct arena *arena, const json_t *entries, const char *folder,
                                struct unit_list *units)
{
    if (!json_is_array(entries))
        return "it is not a list of compile commands";
    for (size_t nth = 0; nth < json_array_size(entries); nth++) {
        const char *problem = read_entry(arena, json_array_get(entries, nth), folder, units);
        if (problem)
            return arena_format(arena, "entry %zu: %s", nth + 1, problem);
    }
    include_original_headers(arena, units);
    if (units->list.count)
        return NULL;
    return "it lists no compile of C or C++; Bear lists only what is rebuilt, so clean first";
}

const char *database_parse(struct arena *arena, struct bytes text, const char *folder,
                           struct unit_list *units)
{
    const char *problem = text_decode(arena, &text);
    if (problem)
        return problem;
    size_t start = byte_order_mark_size(text.data);
    json_error_t error;
    json_t *entries = json_loadb(text.data + start, text.size - start, 0, &error);
    if (!entries)
        return arena_format(arena, "line %d: %s", error.line, error.text);
    problem = read_entries(arena, entries, folder, units);
    json_decref(entries);
    return problem;
}

const char *database_read(struct arena *arena, const char *path, struct unit_list *units)
{
    struct arena scratch = {0};
    struct bytes text;
    struct stat status;
    const char *problem = stat(path, &status) == 0 && status.st_size > (off_t)MOST_MEBIBYTES << 20
                              ? arena_format(arena, "it exceeds %d MiB", MOST_MEBIBYTES)
                              : file_read(&scratch, path, &text);
    if (!problem)
        problem = database_parse(arena, text, path_folder(arena, path), units);
    arena_release(&scratch);
    return cannot(arena, "read", path, problem);
}
