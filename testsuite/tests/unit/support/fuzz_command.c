#include "fuzz_command.h"

#include "command/database/database.h"
#include "command/database/quoting.h"
#include "command/jobs/depfile.h"
#include "command/request.h"
#include "support/text.h"

static const char no_folder[] = "/no such folder";

static bool units_write_nothing(const struct unit_list *units)
{
    ARRAY_EACH (unit, units->list) {
        if (*unit->source != '/' || *unit->spelling == '-' || *unit->spelling == '@')
            return false;
        ARRAY_EACH (flag, unit->flags)
            if (**flag != '-' || is_one_of(*flag, "-o* -M* -Wp,* -save-temps* -fdump-* -Werror*"))
                return false;
    }
    return true;
}

bool database_holds(struct arena *arena, struct bytes input)
{
    struct unit_list units = {0};
    const char *problem = database_parse(arena, input, no_folder, &units);
    return problem ? *problem != '\0' : units.list.count && units_write_nothing(&units);
}

/* Puts a backslash before each of the `special` bytes. */
static const char *escaped(struct arena *arena, const char *word, const char *special)
{
    struct text_builder text = {0};
    for (; *word; word++) {
        text_append_string(arena, &text, strchr(special, *word) ? "\\" : "");
        text_append(arena, &text, word, 1);
    }
    return text_string(&text);
}

/* Any text is one word once it is quoted. */
bool compile_command_holds(struct arena *arena, struct bytes input)
{
    const char *quoted = arena_format(arena, "\"%s\"", escaped(arena, input.data, "\\\""));
    struct unit_list units = {0};
    for (enum quoting quoting = QUOTING_SHELL; quoting <= QUOTING_RESPONSE_FILE; quoting++) {
        word_list one = {0}, command = {0};
        if (split_words(arena, quoted, quoting, &one) || one.count != 1 ||
            !is_same(one.items[0], input.data))
            return false;
        if (!split_words(arena, input.data, quoting, &command) && command.count)
            units_add(arena, &units, no_folder, "a.c", command);
    }
    return units_write_nothing(&units);
}

/* A name comes back from GCC's escapes. */
bool depfile_holds(struct arena *arena, struct bytes input)
{
    word_list paths = depfile_parse(arena, input.data);
    ARRAY_EACH (path, paths) {
        if (!**path || strchr(*path, '\n'))
            return false;
        if (strpbrk(*path, "\\$"))
            continue;
        word_list again =
            depfile_parse(arena, arena_format(arena, "unit: %s\n", escaped(arena, *path, " \t#")));
        if (again.count != 1 || !is_same(again.items[0], *path))
            return false;
    }
    return true;
}

bool request_holds(struct arena *arena, struct bytes input)
{
    word_list arguments = {0};
    (void)split_words(arena, input.data, QUOTING_SHELL, &arguments);
    struct request request;
    const char *problem = request_parse(arena, &arguments, &request);
    if (problem)
        return *problem != '\0';
    return request.action == ACTION_HELP || request.action == ACTION_VERSION ||
           (request.jobs && (request.build || request.files.count));
}
