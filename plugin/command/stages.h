/*
 * Collect, link, check. Each stage redoes only what has changed, and goes on without the units
 * that do not compile. Both functions return null, or a message if they cannot go on at all.
 */
#ifndef DFA_COMMAND_STAGES_H
#define DFA_COMMAND_STAGES_H

#include "command/tasks.h"

/* The first two stages. Gives the index's file, which is in the cache. */
const char *stages_index(struct session *session, const char **index_file);

/* All three. Leaves a log for each wanted unit. */
const char *stages_check(struct session *session);

#endif
