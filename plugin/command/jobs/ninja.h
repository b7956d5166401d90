/* Has Ninja run prepared jobs, several at a time and with a progress line on a terminal. */
#ifndef DFA_COMMAND_JOBS_NINJA_H
#define DFA_COMMAND_JOBS_NINJA_H

#include "command/jobs/job.h"

/* Ninja calls the command back as `dfa run-job STEM`. */
#define JOB_ACTION "run-job"

struct job_batch {
    const char *folder; /* that holds the jobs' files */
    const char *self;   /* this program */
    unsigned at_once;
    ARRAY(const struct job *) jobs;
};

/* Returns null once each job has left its record, or else a message. */
const char *ninja_run(struct arena *arena, const struct job_batch *batch);

#endif
