#include "output/options.h"

#include "finding/catalog.h"

enum option_id {
    OPTION_ENABLE,
    OPTION_DISABLE,
    OPTION_ERROR,
    OPTION_NO_ERROR,
    OPTION_STRICT,
    OPTION_MODELS,
    OPTION_BASELINE,
    OPTION_WRITE_BASELINE,
    OPTION_SARIF,
    OPTION_DUMP,
    OPTION_DUMP_FORMAT,
    OPTION_DUMP_DIR,
    OPTION_DUMP_FUNCTION,
    OPTION_STATS,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
};

static const struct option_info {
    const char *name;
    const char *value; /* null if it takes none */
    const char *effect;
} known_options[OPTION_COUNT] = {
    [OPTION_ENABLE] = {"enable", "LIST", "Turn checks on"},
    [OPTION_DISABLE] = {"disable", "LIST", "Turn checks off; with no LIST, the whole plugin"},
    [OPTION_ERROR] = {"error", "LIST", "Make checks errors"},
    [OPTION_NO_ERROR] = {"no-error", "LIST", "Keep checks warnings under -Werror"},
    [OPTION_STRICT] = {"strict", NULL, "Also report findings that rest on a doubt"},
    [OPTION_MODELS] = {"models", "FILE", "Read what functions do from FILE"},
    [OPTION_BASELINE] = {"baseline", "FILE", "Hide the findings that FILE records"},
    [OPTION_WRITE_BASELINE] = {"write-baseline", "FILE", "Add the findings to FILE"},
    [OPTION_SARIF] = {"sarif", "DIR", "Write the findings into DIR as SARIF 2.1.0"},
    [OPTION_DUMP] = {"dump", "LIST", "Write the facts of the named analyses"},
    [OPTION_DUMP_FORMAT] = {"dump-format", "FORMAT", "Dump as text, json or dot"},
    [OPTION_DUMP_DIR] = {"dump-dir", "DIR", "Put the dumps in DIR"},
    [OPTION_DUMP_FUNCTION] = {"dump-function", "NAME", "Dump only this function"},
    [OPTION_STATS] = {"stats", NULL, "Show the work done and the budgets hit"},
    [OPTION_HELP] = {"help", NULL, "Show this text"},
    [OPTION_VERSION] = {"version", NULL, "Show the versions of the plugin and its GCC"},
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
                                                enum option_id option, const char *value)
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

static const struct option_error *apply_value(struct arena *arena, struct options *options,
                                              enum option_id option, const char *value)
{
    switch (option) {
    case OPTION_MODELS:
        *ARRAY_PUSH(arena, options->model_files) = value;
        return NULL;
    case OPTION_BASELINE:
        options->baseline = value;
        return NULL;
    case OPTION_WRITE_BASELINE:
        options->baseline_to_write = value;
        return NULL;
    case OPTION_SARIF:
        options->sarif_directory = value;
        return NULL;
    case OPTION_DUMP:
        return choose_dumps(arena, options, value);
    case OPTION_DUMP_FORMAT:
        if (!dump_format_named(value, &options->dump.format))
            return unknown_name(arena, &format_names, value);
        return NULL;
    case OPTION_DUMP_DIR:
        options->dump.directory = value;
        return NULL;
    case OPTION_DUMP_FUNCTION:
        options->dump.function = value;
        return NULL;
    default:
        return choose_checks(arena, options, option, value);
    }
}

static void apply_flag(struct options *options, enum option_id option)
{
    options->is_off |= option == OPTION_DISABLE;
    options->checks.strict |= option == OPTION_STRICT;
    options->shows_stats |= option == OPTION_STATS;
    options->shows_help |= option == OPTION_HELP;
    options->shows_version |= option == OPTION_VERSION;
}

struct options options_default(void)
{
    return (struct options){.checks.enabled = default_checks()};
}

const struct option_error *options_apply(struct arena *arena, struct options *options,
                                         const char *name, const char *value)
{
    enum option_id option = 0;
    while (option < OPTION_COUNT && strcmp(name, known_options[option].name) != 0)
        option++;
    if (option == OPTION_COUNT)
        return unknown_name(arena, &option_names, name);

    const char *wanted = known_options[option].value;
    if (!value && (!wanted || option == OPTION_DISABLE)) {
        apply_flag(options, option);
        return NULL;
    }
    if (!wanted)
        return new_error(arena, arena_format(arena, QUOTED("%s") " takes no value", name));
    if (!value || !*value)
        return new_error(arena,
                         arena_format(arena, QUOTED("%s") " needs a value, as in " QUOTED("%s=%s"),
                                      name, name, wanted));
    return apply_value(arena, options, option, value);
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
