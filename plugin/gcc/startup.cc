// Checks the compiler's version and reads the plugin's options.
#include "gcc/emit/reporter.h"

#include "support/version.h"

extern "C" {
#include "output/settings.h"
}

// Another GCC may lack any of the plugin's symbols, which are weak so that it still gets here.
// Only `error` is certain to be there.
static bool field_matches(const char *field, const char *built_for, const char *running)
{
    if (strcmp(built_for, running) == 0)
        return true;
    error("dfa: the plugin was built for GCC %s %qs, but this compiler has %qs; "
          "rebuild it with %<make GCC=COMPILER%>",
          field, built_for, running);
    return false;
}

bool gcc_version_matches(const plugin_gcc_version *running)
{
    const plugin_gcc_version &built = built_for_gcc();
    return field_matches("version", built.basever, running->basever) &&
           field_matches("date stamp", built.datestamp, running->datestamp) &&
           field_matches("development phase", built.devphase, running->devphase) &&
           field_matches("revision", built.revision, running->revision) &&
           field_matches("configuration", built.configuration_arguments,
                         running->configuration_arguments);
}

static const char *advice(arena *memory, const option_error *problem)
{
    if (!problem->unknown)
        return "";
    auto_vec<const char *> choices;
    const char *list = "; choose from";
    ARRAY_EACH (choice, problem->choices) {
        list = arena_format(memory, "%s%s %s", list, choices.is_empty() ? "" : ",", *choice);
        choices.safe_push(*choice);
    }
    const char *nearest = find_closest_string(problem->unknown, &choices);
    return nearest ? arena_format(memory, "; did you mean " QUOTED("%s") "?", nearest) : list;
}

// Under -pipe, standard output belongs to the assembler.
static void print_requested_texts(arena *memory, const options &chosen)
{
    if (chosen.shows_version)
        fprintf(stderr, "dfa " DFA_VERSION " for GCC %s\n", built_for_gcc().basever);
    if (chosen.shows_help)
        fprintf(stderr, "%s", options_help(memory));
}

// GCC's own list of a plugin's arguments cuts a byte off a value for each `=` in it.
static plugin_argument argument_in(arena *memory, const cl_decoded_option &option,
                                   const plugin_name_args *plugin)
{
    size_t length = strlen(plugin->base_name);
    if (option.opt_index != OPT_fplugin_arg_ ||
        strncmp(option.arg, plugin->base_name, length) != 0 || option.arg[length] != '-')
        return {};
    const char *key = option.arg + length + 1;
    char *equals = const_cast<char *>(strchr(key, '='));
    return {arena_substring(memory, key, strcspn(key, "=")), equals ? equals + 1 : nullptr};
}

static bool apply_command_line(arena *memory, const plugin_name_args *plugin, options *chosen)
{
    bool are_valid = true;
    for (unsigned nth = 0; nth < save_decoded_options_count; nth++) {
        plugin_argument argument = argument_in(memory, save_decoded_options[nth], plugin);
        if (!argument.key)
            continue;
        const option_error *problem = options_apply(memory, chosen, argument.key, argument.value);
        if (!problem)
            continue;
        show_error(memory, arena_format(memory, "-fplugin-arg-%s-%s: %s%s", plugin->base_name,
                                        argument.key, problem->message, advice(memory, problem)));
        are_valid = false;
    }
    return are_valid;
}

// Under -save-temps the input is in the build's folder, and GCC has not yet read where it is from.
static const char *source_path(arena *memory)
{
    const char *input = main_input_filename ? main_input_filename : "-";
    for (unsigned nth = 0; nth < save_decoded_options_count; nth++)
        if (save_decoded_options[nth].opt_index == OPT_fpreprocessed)
            return settings_original_source(memory, input);
    return input;
}

// The command line goes on top again. If it turns the plugin off, no mistake in the file counts.
static bool apply_settings(arena *memory, const plugin_name_args *plugin, options *chosen)
{
    const char *path =
        chosen->settings ? chosen->settings : settings_nearest(memory, source_path(memory));
    if (!path)
        return true;
    bool is_turned_off = chosen->is_off;
    *chosen = options_default();
    const option_error *problem = settings_read(memory, chosen, path);
    if (problem && !is_turned_off)
        show_error(memory, arena_format(memory, "%s%s", problem->message, advice(memory, problem)));
    chosen->settings = path;
    return apply_command_line(memory, plugin, chosen) && !problem;
}

bool read_options(const plugin_name_args *plugin, options *chosen)
{
    static arena memory;
    *chosen = options_default();
    bool are_valid =
        apply_command_line(&memory, plugin, chosen) && apply_settings(&memory, plugin, chosen);
    print_requested_texts(&memory, *chosen);
    return are_valid;
}
