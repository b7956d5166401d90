#include "command/database/unit.h"

#include "command/database/flags.h"
#include "command/database/quoting.h"

static const char launchers[] = "ccache sccache distcc icecc buildcache dfa-launch env cmake time "
                                "nice libtool sh bash";

/* Such as arm-linux-gnueabihf-g++-12. */
static bool is_named(struct arena *arena, const char *program, const char *names)
{
    const char *part = path_name(program);
    do {
        size_t length = strcspn(part, "-.");
        if (is_one_of(arena_substring(arena, part, length), names))
            return true;
        part += length;
    } while (*part++);
    return false;
}

static uint32_t compiler_position(struct arena *arena, const word_list *command)
{
    if (!is_one_of(path_name(command->items[0]), launchers))
        return 0;
    for (uint32_t nth = 1; nth < command->count; nth++) {
        const char *word = command->items[nth];
        if (is_one_of(word, "-c -o -x -I* -D*"))
            break;
        if (*word != '-' && !strchr(word, '=') &&
            is_named(arena, word, "cc gcc clang c++ g++ clang++"))
            return nth;
    }
    return 0;
}

static const char *language_by_suffix(const char *file, bool has_cxx_driver)
{
    const char *suffix = strrchr(path_name(file), '.');
    if (!suffix)
        return "";
    if (is_one_of(suffix, ".cc .cp .cxx .cpp .CPP .c++ .C"))
        return "c++";
    if (is_same(suffix, ".c"))
        return has_cxx_driver ? "c++" : "c";
    return "";
}

/* -x applies to the inputs after it. */
static const char *chosen_language(struct arena *arena, const struct unit *unit,
                                   const struct compile_flags *flags)
{
    ARRAY_EACH (input, flags->inputs)
        if (is_same(path_name(input->name), path_name(unit->spelling)) &&
            is_same(path_resolved(arena, path_joined(arena, unit->directory, input->name)),
                    unit->source))
            return input->language;
    return flags->last_language;
}

static void note_precompiled_header(struct arena *arena, struct unit_list *units,
                                    const struct unit *unit, const char *output)
{
    const char *name = path_name(unit->source);
    if (output && starts_with(path_name(output), name) &&
        is_one_of(path_name(output) + strlen(name), ".gch .pch"))
        *ARRAY_PUSH(arena, units->precompiled_headers) = (struct precompiled_header){
            unit->source, path_resolved(arena, path_joined(arena, unit->directory, output))};
}

bool units_add(struct arena *arena, struct unit_list *units, const char *directory,
               const char *file, word_list command)
{
    struct unit unit = {
        .directory = directory,
        .spelling = arena_format(arena, "%s%s", *file == '-' || *file == '@' ? "./" : "", file),
        .source = path_resolved(arena, path_joined(arena, directory, file))};
    uint32_t compiler = compiler_position(arena, &command);
    bool has_cxx_driver = is_named(arena, command.items[compiler], "c++ g++ clang++ icpx icpc");
    uint32_t count = command.count - compiler - 1;
    word_list arguments = {command.items + compiler + 1, count, count};
    /* Bear can list Clang's own call of its front end beside the user's command. */
    if (count && is_same(arguments.items[0], "-cc1"))
        return false;
    unit.problem = expand_response_files(arena, directory, &arguments);

    struct compile_flags flags = flags_sort_out(arena, &arguments);
    note_precompiled_header(arena, units, &unit, flags.output);
    unit.flags = flags.kept;
    unit.precompiled = flags.precompiled;
    unit.language = chosen_language(arena, &unit, &flags);
    if (!unit.language)
        unit.language = language_by_suffix(file, has_cxx_driver);
    if (!is_one_of(unit.language, "c c++"))
        return false;

    unit.id = hash_string(hash_string(0, directory), unit.source);
    unit.id = digest_words(hash_string(unit.id, unit.language), &unit.flags);
    if (digest_is_new(arena, &units->ids, unit.id))
        *ARRAY_PUSH(arena, units->list) = unit;
    return true;
}
