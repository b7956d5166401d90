/* The project's findings as one SARIF run. */
#ifndef DFA_COMMAND_RESULTS_MERGED_LOG_H
#define DFA_COMMAND_RESULTS_MERGED_LOG_H

#include "command/results/results.h"

/* URIs start from `root` where they can. The caller owns the log. */
json_t *merged_log(struct arena *arena, const struct results *results, const char *root,
                   const word_list *unchecked_sources);

/* Returns null or a message. */
const char *merged_log_write(struct arena *arena, const json_t *log, const char *path);

#endif
