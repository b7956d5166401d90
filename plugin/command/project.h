/* What a request names: the units, and the options that govern each. */
#ifndef DFA_COMMAND_PROJECT_H
#define DFA_COMMAND_PROJECT_H

#include "command/database/unit.h"
#include "command/request.h"

struct project_unit {
    const struct unit *unit;
    const struct options *options; /* from its settings file and the command line */
    bool is_wanted;                /* the others only lend their summaries */

    /* The stages set these. */
    bool has_failed;
    bool is_checked;
    const char *log;          /* its findings; may be null if it has none */
    const char *unit_file;    /* what was collected */
    const char *compile_stem; /* of its last compile, whose record lists the files that it reads */
};

struct project {
    const char *build; /* the database's folder, or null */
    const char *root;  /* where the paths in reports start */
    uint64_t id;
    struct unit_list units;
    ARRAY(struct project_unit) members;
};

/* Returns null or a message. */
const char *project_open(struct arena *arena, const struct request *request,
                         struct project *project);

#endif
