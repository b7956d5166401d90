/*
 * One run of GCC on one unit, and the record that it leaves in the cache.
 *
 * Whether a job must run again is decided by the contents of its inputs. Ninja would go by their
 * dates, and so miss a file that is put back with an older one, or edited during the compile.
 */
#ifndef DFA_COMMAND_JOBS_JOB_H
#define DFA_COMMAND_JOBS_JOB_H

#include "command/base/digest.h"

struct job {
    const char *stem;   /* its files are this absolute path with a suffix each */
    const char *title;  /* for the progress line */
    const char *key;    /* stands for the command and the tools */
    const char *output; /* the file that the command writes */
    const char *directory;
    word_list command; /* -MD is added */
    /* If there is a screen and it succeeds, the command is not run, and there is no output. */
    word_list screen, screen_inputs;
};

struct job_record {
    bool has_succeeded, was_screened;
    const char *digest; /* of the key, the inputs and the output */
    const char *messages;
    word_list inputs; /* absolute */
};

/* Removes the job's record, and saves what job_perform needs. Returns null or a message. */
const char *job_prepare(struct arena *arena, const struct job *job);

/* Runs a prepared job. A compile that fails is no problem: its record says so. */
const char *job_perform(struct arena *arena, const char *stem);

/* False if the job has not run to its end. */
bool job_read_record(struct arena *arena, const char *stem, struct job_record *record);

/* Whether it has succeeded in a way that it still may, and would do the same again. */
bool job_is_current(struct arena *arena, const struct job *job, struct file_digests *files);

#endif
