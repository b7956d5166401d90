/* The baselines that govern a project's units. Functions return null or a message. */
#ifndef DFA_COMMAND_BASELINES_H
#define DFA_COMMAND_BASELINES_H

#include "command/project.h"

struct baseline_file {
    const char *path; /* resolved */
    uint32_t count;   /* of its records, before the run */
};

typedef ARRAY(struct baseline_file) baseline_list;

/* Reads them before any job does, so that a damaged one gets one message. */
const char *baselines_find(struct arena *arena, const struct project *project, bool may_be_missing,
                           baseline_list *baselines);

/* Once the units have recorded their findings: prints how many are new. */
const char *baseline_tell_additions(struct arena *arena, const struct baseline_file *file);

/* Once all units are checked: drops the records that none of them used, and prints how many. */
const char *baseline_prune(struct arena *arena, const struct baseline_file *file,
                           const struct project *project, const struct table *used_records);

#endif
