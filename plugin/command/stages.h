/*
 * The work on a project. Each stage redoes only what has changed, names the units that do not
 * compile and goes on without them. It returns a message only if it cannot go on at all.
 */
#ifndef DFA_COMMAND_STAGES_H
#define DFA_COMMAND_STAGES_H

#include "command/database/probe.h"
#include "command/jobs/cache.h"
#include "command/project.h"
#include "command/toolchain.h"

struct session {
    struct arena *arena;
    const struct request *request;
    struct project project;
    struct toolchain tools;
    struct cache cache;
    struct probe probe;
    struct table said; /* the messages of GCC that have been passed on */
};

/* Leaves a log for each wanted unit. */
const char *stage_check(struct session *session);

#endif
