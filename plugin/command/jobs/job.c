#include "command/jobs/job.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "command/base/messages.h"
#include "command/base/process.h"
#include "command/jobs/depfile.h"

/* The words of the two files. In a job's, three lists follow, each after its length. */
enum {
    JOB_KEY,
    JOB_OUTPUT,
    JOB_DIRECTORY,
    JOB_LISTS
};

enum {
    RECORD_OUTCOME,
    RECORD_DIGEST,
    RECORD_MESSAGES,
    RECORD_INPUTS
};

static const char success[] = "succeeded", screened[] = "screened";

static const char *file_of(struct arena *arena, const char *stem, const char *suffix)
{
    return arena_format(arena, "%s.%s", stem, suffix);
}

static word_list words_from(const word_list *words, uint32_t first)
{
    return (word_list){words->items + first, words->count - first, words->count - first};
}

static void add_list(struct arena *arena, word_list *words, const word_list *list)
{
    words_add(arena, words, arena_format(arena, "%u", list->count));
    words_add_all(arena, words, list);
}

static bool take_list(word_list *words, word_list *list)
{
    unsigned long count = words->count ? strtoul(words->items[0], NULL, 10) : 0;
    if (count >= words->count)
        return false;
    *list = (word_list){words->items + 1, (uint32_t)count, (uint32_t)count};
    *words = words_from(words, 1 + list->count);
    return true;
}

const char *job_prepare(struct arena *arena, const struct job *job)
{
    (void)unlink(file_of(arena, job->stem, "record"));
    (void)unlink(job->output);
    word_list words = {0};
    words_add(arena, &words, job->key);
    words_add(arena, &words, job->output);
    words_add(arena, &words, job->directory);
    add_list(arena, &words, &job->command);
    add_list(arena, &words, &job->screen);
    add_list(arena, &words, &job->screen_inputs);
    const char *path = file_of(arena, job->stem, "job");
    return cannot(arena, "write", path, words_save(arena, path, &words));
}

static const char *digest_of(struct arena *arena, const struct job *job, const word_list *inputs,
                             struct file_digests *files)
{
    /* An output is about to change, and may be an input of the next stage: it is not remembered. */
    uint64_t digest =
        digest_file(&(struct file_digests){.arena = arena}, hash_string(0, job->key), job->output);
    ARRAY_EACH (input, *inputs)
        digest = digest_file(files, digest, *input);
    return digest_text(arena, digest);
}

static bool is_before(struct timespec a, struct timespec b)
{
    return a.tv_sec != b.tv_sec ? a.tv_sec < b.tv_sec : a.tv_nsec < b.tv_nsec;
}

/* GCC may then have read other contents than those that were hashed. */
static bool have_changed_since(const word_list *inputs, struct timespec start)
{
    struct stat status;
    ARRAY_EACH (input, *inputs)
        if (stat(*input, &status) != 0 ||
            (S_ISREG(status.st_mode) && !is_before(status.st_ctim, start)))
            return true;
    return false;
}

static void add_digest(struct arena *arena, const struct job *job, struct job_record *record,
                       struct timespec start)
{
    const char *digest =
        digest_of(arena, job, &record->inputs, &(struct file_digests){.arena = arena});
    record->digest = have_changed_since(&record->inputs, start) ? "" : digest;
}

static struct job_record compile(struct arena *arena, const struct job *job, struct timespec start)
{
    const char *depfile = file_of(arena, job->stem, "d");
    struct process gcc = {.command = job->command, .directory = job->directory};
    words_add(arena, &gcc.command, "-MD");
    words_add(arena, &gcc.command, "-MTunit");
    words_add(arena, &gcc.command, arena_format(arena, "-MF%s", depfile));
    struct job_record record = {.has_succeeded = process_run(arena, &gcc), .digest = ""};
    record.messages = gcc.output;

    struct bytes rule;
    if (record.has_succeeded && !file_read(arena, depfile, &rule)) {
        record.inputs = depfile_parse(arena, rule.data);
        ARRAY_EACH (input, record.inputs)
            *input = path_joined(arena, job->directory, *input);
        add_digest(arena, job, &record, start);
    }
    (void)unlink(depfile);
    return record;
}

static struct job_record screen_or_compile(struct arena *arena, const struct job *job)
{
    struct timespec start;
    clock_gettime(CLOCK_REALTIME, &start);
    struct process screen = {.command = job->screen, .directory = job->directory};
    if (!job->screen.count || !process_run(arena, &screen))
        return compile(arena, job, start);
    struct job_record record = {true, true, "", "", job->screen_inputs};
    add_digest(arena, job, &record, start);
    return record;
}

static bool read_job(const word_list *words, struct job *job)
{
    if (words->count < JOB_LISTS)
        return false;
    job->key = words->items[JOB_KEY];
    job->output = words->items[JOB_OUTPUT];
    job->directory = words->items[JOB_DIRECTORY];
    word_list rest = words_from(words, JOB_LISTS);
    return take_list(&rest, &job->command) && job->command.count &&
           take_list(&rest, &job->screen) && take_list(&rest, &job->screen_inputs);
}

const char *job_perform(struct arena *arena, const char *stem)
{
    const char *path = file_of(arena, stem, "job");
    word_list words;
    struct job job = {.stem = stem};
    const char *problem = words_load(arena, path, &words);
    if (problem || !read_job(&words, &job))
        return cannot(arena, "read", path, problem ? problem : "it is not a job");
    struct job_record record = screen_or_compile(arena, &job);

    words = (word_list){0};
    words_add(arena, &words,
              record.was_screened    ? screened
              : record.has_succeeded ? success
                                     : "failed");
    words_add(arena, &words, record.digest);
    words_add(arena, &words, record.messages);
    words_add_all(arena, &words, &record.inputs);
    path = file_of(arena, stem, "record");
    return cannot(arena, "write", path, words_save(arena, path, &words));
}

bool job_read_record(struct arena *arena, const char *stem, struct job_record *record)
{
    word_list words;
    if (words_load(arena, file_of(arena, stem, "record"), &words) || words.count < RECORD_INPUTS)
        return false;
    bool was_screened = is_same(words.items[RECORD_OUTCOME], screened);
    *record = (struct job_record){was_screened || is_same(words.items[RECORD_OUTCOME], success),
                                  was_screened, words.items[RECORD_DIGEST],
                                  words.items[RECORD_MESSAGES], words_from(&words, RECORD_INPUTS)};
    return true;
}

bool job_is_current(struct arena *arena, const struct job *job, struct file_digests *files)
{
    struct job_record record;
    return job_read_record(arena, job->stem, &record) && record.has_succeeded &&
           (!record.was_screened || job->screen.count) &&
           is_same(record.digest, digest_of(arena, job, &record.inputs, files));
}
