/* The command line. */
#ifndef DFA_COMMAND_REQUEST_H
#define DFA_COMMAND_REQUEST_H

#include "command/base/words.h"
#include "output/options.h"

enum action {
    ACTION_CHECK,
    ACTION_INDEX,
    ACTION_RECORD,
    ACTION_PRUNE,
    ACTION_HELP,
    ACTION_VERSION
};

struct plugin_option {
    const char *name, *value; /* the value may be null */
};

struct request {
    enum action action;
    const char *folder; /* the current one */
    const char *build;
    word_list files, flags;
    const char *output, *sarif_file, *html_directory;
    const char *cache, *gcc, *plugin;
    unsigned jobs;
    bool lists_unused_ignores;
    ARRAY(struct plugin_option) plugin_options; /* all are valid */
};

/* `arguments` follow the program's name. Returns null or a message. */
const char *request_parse(struct arena *arena, const word_list *arguments, struct request *request);

/* Applies the plugin's options as a job will, on top of those that are there. */
void request_apply(struct arena *arena, const struct request *request, struct options *options);

const char *request_help(struct arena *arena);

/* With the names that would be valid. */
const char *option_error_text(struct arena *arena, const struct option_error *error);

#endif
