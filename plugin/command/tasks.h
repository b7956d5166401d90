/* The jobs of one stage: runs those that are out of date, and tells how each has ended. */
#ifndef DFA_COMMAND_TASKS_H
#define DFA_COMMAND_TASKS_H

#include "command/database/probe.h"
#include "command/jobs/cache.h"
#include "command/jobs/job.h"
#include "command/project.h"
#include "command/toolchain.h"

/* One run of the command. */
struct session {
    struct arena *arena;
    const struct request *request;
    struct project project;
    struct toolchain tools;
    struct cache cache;
    struct probe probe;
    struct file_digests files;
    struct table said; /* the messages of GCC that have been passed on */
};

/* Its command gets the unit's own flags only once the job has to run. */
struct task {
    struct project_unit *member;
    struct job job;
    bool must_run;
    const char *digest; /* from its record, once it has succeeded */
    bool was_screened;  /* likewise */
};

typedef ARRAY(struct task) task_list;

/* The caller sets the job's output. */
struct task *tasks_add(struct session *session, task_list *tasks, struct project_unit *member,
                       const char *stage, const char *verb);
/* One of the plugin's; the value may be null. */
void task_add_option(struct arena *arena, struct task *task, const char *name, const char *value);

/* A unit that does not compile is named and marked. Returns a message only for worse trouble. */
const char *tasks_run(struct session *session, const task_list *tasks);

/* Says nothing of a unit for which the plugin is off. */
void member_fail(struct session *session, struct project_unit *member, const char *reason);

#endif
