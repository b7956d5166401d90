/* The -fplugin-arg-dfa-NAME[=VALUE] options. */
#ifndef DFA_OUTPUT_OPTIONS_H
#define DFA_OUTPUT_OPTIONS_H

#include "checks/run.h"
#include "output/dump/dump.h"
#include "output/exclusions.h"

typedef ARRAY(const char *) path_list;

/* Points into the values that were applied, and into the arena that they were applied with. */
struct options {
    bool is_off;
    struct check_settings checks;
    check_set errors, never_errors; /* disjoint */
    struct dump_settings dump;
    const char *settings; /* the file; null if there is none */
    exclusion_list exclusions;
    path_list model_files;
    const char *index, *unit_to_write, *receipt;
    const char *sarif_directory;
    const char *baseline, *baseline_to_write;
    const char *command_folder; /* null unless the dfa command runs the compile */
    bool shows_stats, shows_help, shows_version;
};

struct option_error {
    const char *message; /* with QUOTED parts */
    /* If a name was not recognized: that name, and those that are valid in its place. */
    const char *unknown;
    ARRAY(const char *) choices;
};

struct options options_default(void);

/* Applies one option over the earlier ones; `value` may be null. Null on success. */
const struct option_error *options_apply(struct arena *arena, struct options *options,
                                         const char *name, const char *value);

/* The same for a line of a settings file in `folder`. */
const struct option_error *options_apply_from(struct arena *arena, struct options *options,
                                              const char *folder, const char *name,
                                              const char *value);

const char *options_help(struct arena *arena);

#endif
