#include "command/request.h"

#include <sched.h>
#include <stdlib.h>

#include "support/quotes.h"

enum {
    MOST_JOBS = 4096
};

static const char usage[] =
    "Usage: dfa check [OPTION]... -p BUILD [FILE]...\n"
    "       dfa check [OPTION]... FILE... [-- FLAG...]\n"
    "       dfa index [OPTION]... -p BUILD -o FILE\n"
    "       dfa baseline record|prune [OPTION]... -p BUILD --baseline=FILE\n"
    "\n"
    "  check                   Check a project, and print each finding once\n"
    "  index                   Write what the project's files should know of each other\n"
    "  baseline record         Add today's findings to the baseline\n"
    "  baseline prune          Drop from it the findings that are gone\n"
    "\n"
    "Options:\n"
    "  -p BUILD                Read BUILD/compile_commands.json; with FILEs, check only those\n"
    "  -j N                    Run N compiles at once; by default, one for each processor\n"
    "  -o FILE                 Write the index to FILE\n"
    "  --sarif=FILE            Also write the findings as one SARIF run\n"
    "  --html=DIR              Also write a report to browse\n"
    "  --unused-ignores        List the dfa-ignore comments that are mistyped or silence nothing\n"
    "  --cache=DIR             Keep the work in DIR, instead of BUILD/.dfa-cache\n"
    "  --gcc=PROGRAM           Run this GCC, instead of the one that dfa was built for\n"
    "  --plugin=FILE           Load this dfa.so\n"
    "  --help, --version\n"
    "\n"
    "The exit status is 0 for no finding, 1 for findings, and 2 for trouble.\n"
    "\n"
    "The plugin's options:\n";

/* The plugin's options that the command gives a meaning of its own, or sets for each job. */
static const char reserved_options[] = "sarif help version run-from collect receipt";

const char *request_help(struct arena *arena)
{
    const char *text = usage;
    const char *line = strstr(options_help(arena), "\n  ") + 1;
    for (size_t length; (length = strcspn(line, "\n")); line += length + 1) {
        const char *name = line + strspn(line, " ");
        if (!is_one_of(arena_substring(arena, name, strcspn(name, "= ")), reserved_options))
            text = arena_format(arena, "%s  --%.*s\n", text, (int)(line + length - name), name);
    }
    return arena_format(arena, "%s%s", text, line);
}

const char *option_error_text(struct arena *arena, const struct option_error *error)
{
    const char *text = error->message;
    ARRAY_EACH (choice, error->choices)
        text = arena_format(arena, "%s%s %s", text,
                            choice == error->choices.items ? "; choose from" : ",", *choice);
    return text;
}

struct parser {
    struct arena *arena;
    struct request *request;
    const word_list *arguments;
    uint32_t next;
    const char *jobs;
};

static const char *next_word(struct parser *parser)
{
    return parser->next < parser->arguments->count ? parser->arguments->items[parser->next++]
                                                   : NULL;
}

/* Where the value of one of the command's own options goes, or null. */
static const char **place_for(struct parser *parser, const char *name)
{
    struct request *request = parser->request;
    const struct {
        const char *name, **place;
    } places[] = {{"-p", &request->build},
                  {"-o", &request->output},
                  {"-j", &parser->jobs},
                  {"--sarif", &request->sarif_file},
                  {"--html", &request->html_directory},
                  {"--cache", &request->cache},
                  {"--gcc", &request->gcc},
                  {"--plugin", &request->plugin}};
    for (size_t nth = 0; nth < COUNT_OF(places); nth++)
        if (is_same(name, places[nth].name))
            return places[nth].place;
    return NULL;
}

static const char *add_plugin_option(struct parser *parser, const char *word,
                                     struct plugin_option option)
{
    struct arena *arena = parser->arena;
    struct options options = options_default();
    const struct option_error *error = options_apply(arena, &options, option.name, option.value);
    if (is_one_of(option.name, reserved_options) || (error && error->unknown == option.name))
        return arena_format(arena, "unknown option " QUOTED("%s"), word);
    if (error)
        return arena_format(arena, "%s: %s", word, option_error_text(arena, error));
    *ARRAY_PUSH(arena, parser->request->plugin_options) = option;
    return NULL;
}

static const char *parse_option(struct parser *parser, const char *word)
{
    struct arena *arena = parser->arena;
    bool is_long = word[1] == '-';
    size_t length = is_long ? strcspn(word, "=") : 2;
    const char *name = arena_substring(arena, word, length);
    const char *value = word[length] ? word + length + (word[length] == '=') : NULL;
    const char **place = place_for(parser, name);
    if (place) {
        /* After `--sarif`, the next word might be a source, which would be overwritten. */
        *place = value || is_long ? value : next_word(parser);
        if (*place && **place)
            return NULL;
        return arena_format(arena, QUOTED("%s") " needs a value%s", name,
                            is_long ? " after " QUOTED("=") : "");
    }
    if (is_same(word, "--unused-ignores")) {
        parser->request->lists_unused_ignores = true;
        return NULL;
    }
    if (is_long)
        return add_plugin_option(parser, word, (struct plugin_option){name + 2, value});
    return arena_format(
        arena, "unknown option " QUOTED("%s") "; flags for the compiler go after " QUOTED("--"),
        word);
}

static const char *parse_jobs(struct parser *parser)
{
    cpu_set_t processors;
    char *end = "";
    long count = 1;
    if (parser->jobs)
        count = strtol(parser->jobs, &end, 10);
    else if (sched_getaffinity(0, sizeof processors, &processors) == 0)
        count = CPU_COUNT(&processors);
    if (*end || count < 1 || count > MOST_JOBS)
        return arena_format(parser->arena, QUOTED("-j") " takes a number from 1 to %d", MOST_JOBS);
    parser->request->jobs = (unsigned)count;
    return NULL;
}

/* Takes the first of the words that are no options, and leaves the files. */
static const char *parse_action(struct arena *arena, struct request *request)
{
    word_list *words = &request->files;
    if (!words->count)
        return "say what to do: check, index or baseline";
    const char *first = words->items[0], *second = words->count > 1 ? words->items[1] : "";
    uint32_t taken = 1;
    if (is_one_of(first, "check index")) {
        request->action = is_same(first, "check") ? ACTION_CHECK : ACTION_INDEX;
    } else if (!is_same(first, "baseline")) {
        return arena_format(arena, "unknown command " QUOTED("%s"), first);
    } else if (is_one_of(second, "record prune")) {
        request->action = is_same(second, "record") ? ACTION_RECORD : ACTION_PRUNE;
        taken = 2;
    } else {
        return QUOTED("baseline") " must be followed by " QUOTED("record") " or " QUOTED("prune");
    }
    *words = (word_list){words->items + taken, words->count - taken, words->capacity - taken};
    return NULL;
}

static const char *find_conflict(const struct request *request)
{
    if (!request->build && !request->files.count)
        return "name the files, or a folder with compile_commands.json as " QUOTED("-p BUILD");
    if (request->build && request->flags.count)
        return "with " QUOTED("-p") ", the compiler's flags come from the database";
    if ((request->action == ACTION_INDEX) != (request->output != NULL))
        return request->output ? QUOTED("-o") " is for " QUOTED("dfa index")
                               : QUOTED("dfa index") " needs " QUOTED("-o FILE");
    if (request->action != ACTION_CHECK &&
        (request->sarif_file || request->html_directory || request->lists_unused_ignores))
        return "--sarif, --html and --unused-ignores are for " QUOTED("dfa check");
    if (request->build && request->files.count &&
        (request->action == ACTION_INDEX || request->action == ACTION_PRUNE))
        return "this takes all of a build, and no file beside " QUOTED("-p");
    return NULL;
}

const char *request_parse(struct arena *arena, const word_list *arguments, struct request *request)
{
    *request = (struct request){.folder = path_resolved(arena, ".")};
    struct parser parser = {.arena = arena, .request = request, .arguments = arguments};
    const char *problem = NULL, *word;
    while (!problem && (word = next_word(&parser)) && !is_same(word, "--")) {
        if (is_one_of(word, "-h --help --version") || (parser.next == 1 && is_same(word, "help"))) {
            request->action = is_same(word, "--version") ? ACTION_VERSION : ACTION_HELP;
            return NULL;
        }
        if (*word == '-' && word[1])
            problem = parse_option(&parser, word);
        else
            words_add(arena, &request->files, word);
    }
    while ((word = next_word(&parser)))
        words_add(arena, &request->flags, word);
    problem = problem ? problem : parse_action(arena, request);
    problem = problem ? problem : parse_jobs(&parser);
    return problem ? problem : find_conflict(request);
}

void request_apply(struct arena *arena, const struct request *request, struct options *options)
{
    options->command_folder = request->folder;
    ARRAY_EACH (option, request->plugin_options)
        options_apply(arena, options, option->name, option->value);
}
