#include "output/options.h"

#include "finding/catalog.h"
#include "support/files.h"

enum option_kind {
    OPTION_FLAG,  /* sets a bool */
    OPTION_TEXT,  /* sets a string */
    OPTION_PATH,  /* sets a string, which in a settings file starts from that file's folder */
    OPTION_PATHS, /* adds such a string to a path_list */
    OPTION_ENABLE,
    OPTION_DISABLE,
    OPTION_ERROR,
    OPTION_NO_ERROR,
    OPTION_EXCLUDE,
    OPTION_DUMP,
    OPTION_DUMP_FORMAT
};

#define DOES(what) .kind = OPTION_##what
#define SETS(what, member) DOES(what), .offset = offsetof(struct options, member)
#define COMMAND_LINE_ONLY .is_command_line_only = true

static const struct option_info {
    const char *name;
    const char *value; /* null if it takes none */
    const char *effect;
    size_t offset;
    enum option_kind kind;
    bool is_command_line_only;
} known_options[] = {
    {"enable", "LIST", "Turn checks on", DOES(ENABLE)},
    {"disable", "LIST", "Turn checks off; with no LIST, the whole plugin", SETS(DISABLE, is_off)},
    {"error", "LIST", "Make checks errors", DOES(ERROR)},
    {"no-error", "LIST", "Keep checks warnings under -Werror", DOES(NO_ERROR)},
    {"strict", NULL, "Also report findings that lack a witness", SETS(FLAG, checks.strict)},
    {"exclude", "GLOB", "Report nothing in these files", DOES(EXCLUDE)},
    {"settings", "FILE", "Read options from FILE, not from the nearest .dfa.conf",
     SETS(PATH, settings), COMMAND_LINE_ONLY},
    {"models", "FILE", "Read what functions do from FILE", SETS(PATHS, model_files)},
    {"index", "FILE", "Use what the project's index knows of other files", SETS(PATH, index)},
    {"baseline", "FILE", "Hide the findings that FILE records", SETS(PATH, baseline)},
    {"write-baseline", "FILE", "Add the findings to FILE", SETS(PATH, baseline_to_write)},
    {"sarif", "DIR", "Write the findings into DIR as SARIF 2.1.0", SETS(PATH, sarif_directory)},
    {"dump", "LIST", "Write the facts of the named analyses", DOES(DUMP)},
    {"dump-format", "FORMAT", "Dump as text, json or dot", DOES(DUMP_FORMAT)},
    {"dump-dir", "DIR", "Put the dumps in DIR", SETS(PATH, dump.directory)},
    {"dump-function", "NAME", "Dump only this function", SETS(TEXT, dump.function)},
    {"stats", NULL, "Show the work done and the budgets hit", SETS(FLAG, shows_stats)},
    {"run-from", "DIR", "Work for the dfa command, which runs in DIR", SETS(TEXT, command_folder),
     COMMAND_LINE_ONLY},
    {"collect", "FILE", "For the dfa command: check nothing, and store the unit in FILE",
     SETS(PATH, unit_to_write), COMMAND_LINE_ONLY},
    {"receipt", "FILE", "For the dfa command: note in FILE what the index was asked",
     SETS(PATH, receipt), COMMAND_LINE_ONLY},
    {"help", NULL, "Show this text", SETS(FLAG, shows_help), COMMAND_LINE_ONLY},
    {"version", NULL, "Show the versions of the plugin and its GCC", SETS(FLAG, shows_version),
     COMMAND_LINE_ONLY},
};

enum {
    OPTION_COUNT = COUNT_OF(known_options)
};

/* A set of names of one kind. */
struct vocabulary {
    const char *noun;
    unsigned count;
    const char *(*name)(unsigned nth);
    uint32_t (*set_named)(const char *name, size_t length); /* null if it makes no lists */
};

static const char *option_name(unsigned nth)
{
    return known_options[nth].name;
}

static const char *check_name(unsigned nth)
{
    return check_info(nth)->name;
}

static const char *topic_name(unsigned nth)
{
    return dump_topic_names[nth];
}

static const char *format_name(unsigned nth)
{
    return dump_format_names[nth];
}

static const struct vocabulary option_names = {"option", OPTION_COUNT, option_name, NULL};
static const struct vocabulary check_names = {"check", CHECK_COUNT, check_name, checks_named};
static const struct vocabulary topic_names = {"dump", DUMP_TOPIC_COUNT, topic_name, dump_set_named};
static const struct vocabulary format_names = {"dump format", DUMP_FORMAT_COUNT, format_name, NULL};

static struct option_error *new_error(struct arena *arena, const char *message)
{
    struct option_error *error = ARENA_NEW(arena, struct option_error, 1);
    error->message = message;
    return error;
}

static const struct option_error *unknown_name(struct arena *arena, const struct vocabulary *names,
                                               const char *name)
{
    struct option_error *error =
        new_error(arena, arena_format(arena, "unknown %s " QUOTED("%s"), names->noun, name));
    error->unknown = name;
    for (unsigned nth = 0; nth < names->count; nth++)
        *ARRAY_PUSH(arena, error->choices) = names->name(nth);
    if (names->set_named)
        *ARRAY_PUSH(arena, error->choices) = "all";
    return error;
}

struct name_list {
    uint32_t members;
    uint32_t spelled_out; /* those that do not merely follow from "all" */
};

static const struct option_error *parse_list(struct arena *arena, const struct vocabulary *names,
                                             const char *text, struct name_list *list)
{
    do {
        size_t length = strcspn(text, ",");
        uint32_t named = names->set_named(text, length);
        if (!named)
            return unknown_name(arena, names, arena_substring(arena, text, length));
        list->members |= named;
        if (__builtin_popcount(named) == 1)
            list->spelled_out |= named;
        text += length;
    } while (*text++);
    return NULL;
}

static const struct option_error *choose_checks(struct arena *arena, struct options *options,
                                                enum option_kind option, const char *value)
{
    struct name_list list = {0};
    const struct option_error *error = parse_list(arena, &check_names, value, &list);
    if (error)
        return error;
    if (option == OPTION_ENABLE) {
        options->checks.enabled |= list.members;
    } else if (option == OPTION_DISABLE) {
        options->checks.enabled &= ~list.members;
    } else if (option == OPTION_ERROR) {
        options->checks.enabled |= list.spelled_out;
        options->errors |= list.members;
        options->never_errors &= ~list.members;
    } else {
        options->errors &= ~list.members;
        options->never_errors |= list.members;
    }
    return NULL;
}

static const struct option_error *choose_dumps(struct arena *arena, struct options *options,
                                               const char *value)
{
    struct name_list list = {0};
    const struct option_error *error = parse_list(arena, &topic_names, value, &list);
    if (!error)
        options->dump.topics |= list.members;
    return error;
}

static void *member_for(struct options *options, const struct option_info *info)
{
    return (char *)options + info->offset;
}

static const char *path_starting_at(struct arena *arena, const char *folder, const char *path)
{
    return folder && strcmp(folder, ".") != 0 ? path_joined(arena, folder, path) : path;
}

static const struct option_error *apply_value(struct arena *arena, struct options *options,
                                              const char *folder, const struct option_info *info,
                                              const char *value)
{
    void *member = member_for(options, info);
    switch (info->kind) {
    case OPTION_TEXT:
        *(const char **)member = value;
        return NULL;
    case OPTION_PATH:
        *(const char **)member = path_starting_at(arena, folder, value);
        return NULL;
    case OPTION_PATHS:
        *ARRAY_PUSH(arena, *(path_list *)member) = path_starting_at(arena, folder, value);
        return NULL;
    case OPTION_EXCLUDE:
        *ARRAY_PUSH(arena, options->exclusions) = (struct exclusion){folder ? folder : ".", value};
        return NULL;
    case OPTION_DUMP:
        return choose_dumps(arena, options, value);
    case OPTION_DUMP_FORMAT:
        if (!dump_format_named(value, &options->dump.format))
            return unknown_name(arena, &format_names, value);
        return NULL;
    default:
        return choose_checks(arena, options, info->kind, value);
    }
}

struct options options_default(void)
{
    return (struct options){.checks.enabled = default_checks()};
}

const struct option_error *options_apply_from(struct arena *arena, struct options *options,
                                              const char *folder, const char *name,
                                              const char *value)
{
    const struct option_info *info = known_options;
    while (info < known_options + OPTION_COUNT && strcmp(name, info->name) != 0)
        info++;
    if (info == known_options + OPTION_COUNT)
        return unknown_name(arena, &option_names, name);
    if (folder && info->is_command_line_only)
        return new_error(arena,
                         arena_format(arena, QUOTED("%s") " is for the command line only", name));

    if (!value && (!info->value || info->kind == OPTION_DISABLE)) {
        *(bool *)member_for(options, info) = true;
        return NULL;
    }
    if (!info->value)
        return new_error(arena, arena_format(arena, QUOTED("%s") " takes no value", name));
    if (!value || !*value)
        return new_error(arena,
                         arena_format(arena, QUOTED("%s") " needs a value, as in " QUOTED("%s=%s"),
                                      name, name, info->value));
    return apply_value(arena, options, folder ? folder : options->command_folder, info, value);
}

const struct option_error *options_apply(struct arena *arena, struct options *options,
                                         const char *name, const char *value)
{
    return options_apply_from(arena, options, NULL, name, value);
}

const char *options_help(struct arena *arena)
{
    const char *text = "Usage: gcc -fplugin=dfa [-fplugin-arg-dfa-OPTION]... FILE\n\nOptions:\n";
    for (const struct option_info *info = known_options; info < known_options + OPTION_COUNT;
         info++) {
        const char *usage =
            info->value ? arena_format(arena, "%s=%s", info->name, info->value) : info->name;
        text = arena_format(arena, "%s  %-22s%s\n", text, usage, info->effect);
    }
    text = arena_format(arena, "%s\nA LIST is names with commas, or \"all\".\n\nChecks:\n", text);
    for (enum check_id check = 0; check < CHECK_COUNT; check++) {
        const struct check_info *info = check_info(check);
        text = arena_format(arena, "%s  %-22s%s%s\n", text, info->name, info->summary,
                            info->is_default ? "" : " (off by default)");
    }
    text = arena_format(arena, "%s\nDumps:\n ", text);
    for (unsigned topic = 0; topic < DUMP_TOPIC_COUNT; topic++)
        text = arena_format(arena, "%s %s", text, dump_topic_names[topic]);
    return arena_format(arena, "%s\n\nA comment \"dfa-ignore: LIST\" silences a finding.\n", text);
}
