/* Whether the sources are still as they were when the index was made. */
#ifndef DFA_PROJECT_USE_FRESHNESS_H
#define DFA_PROJECT_USE_FRESHNESS_H

#include "project/load/loader.h"

/* Set the first three fields, and zero the rest. */
struct freshness {
    struct loader *loader;
    const char *index_path;
    bool is_assumed;
    struct table verdicts; /* by the key of a file, a unit or a list of units */
    uint64_t bytes_read;
    int64_t index_time; /* in seconds; found on first use */
    uint32_t changed_files;
};

/* Of all that a function's body and summary rest on. */
bool definition_is_fresh(struct freshness *freshness, uint64_t definition);
bool project_is_fresh(struct freshness *freshness);

#endif
