#include "command/stages.h"

#include <stdio.h>

#include "command/base/messages.h"
#include "command/base/paths.h"
#include "command/jobs/ninja.h"
#include "output/sarif/sarif_names.h"

/* A job before it is known whether it must run. Its command lacks the unit's own flags. */
struct task {
    struct member *member;
    struct job job;
    bool must_run;
};

typedef ARRAY(struct task) task_list;

static void add_option(struct arena *arena, struct task *task, const char *name, const char *value)
{
    words_add(
        arena, &task->job.command,
        arena_format(arena, "-fplugin-arg-dfa-%s%s%s", name, value ? "=" : "", value ? value : ""));
}

static struct task *add_task(struct session *session, task_list *tasks, struct member *member,
                             const char *stage, const char *verb)
{
    struct arena *arena = session->arena;
    const struct unit *unit = member->unit;
    const char *folder = cache_unit_folder(arena, &session->cache, unit);
    struct task *task = ARRAY_PUSH(arena, *tasks);
    *task = (struct task){
        .member = member,
        .job = {.stem = path_joined(arena, folder, stage),
                .title = arena_format(arena, "%s %s", verb, path_shown(arena, unit->source)),
                .directory = unit->directory}};
    const char *start[] = {
        session->tools.gcc, "-fsyntax-only", "-w",
        /* For any file that a flag still makes GCC write. */
        "-dumpdir", arena_format(arena, "%s/", folder),
        /* Only the first header can be a precompiled one, which may be stale and hides inputs. */
        "-include", "/dev/null", arena_format(arena, "-fplugin=%s", session->tools.plugin)};
    for (size_t nth = 0; nth < COUNT_OF(start); nth++)
        words_add(arena, &task->job.command, start[nth]);
    add_option(arena, task, "run-from", session->request->folder);
    if (member->options->settings)
        add_option(arena, task, "settings", member->options->settings);
    return task;
}

/* Flags that the user typed are not dropped: a mistake in them should show. */
static void complete_command(struct session *session, struct task *task)
{
    struct arena *arena = session->arena;
    const struct unit *unit = task->member->unit;
    word_list flags = session->project.build ? probe_flags(&session->probe, unit) : unit->flags;
    words_add_all(arena, &task->job.command, &flags);
    words_add(arena, &task->job.command, arena_format(arena, "-x%s", unit->language));
    words_add(arena, &task->job.command, unit->spelling);
}

static const char *run_stale(struct session *session, const task_list *tasks)
{
    struct arena *arena = session->arena, scratch = {0};
    struct job_batch batch = {
        session->cache.folder, session->tools.self, session->request->jobs, {0}};
    struct file_digests files = {.arena = arena};
    const char *problem = NULL;
    uint32_t known_refusals = session->probe.refused.count;
    for (struct task *task = tasks->items; !problem && task < tasks->items + tasks->count; task++) {
        uint64_t key = digest_words(session->tools.digest, &task->job.command);
        task->job.key = digest_text(arena, digest_words(key, &task->member->unit->flags));
        struct arena_mark mark = arena_here(&scratch);
        bool is_stale = task->must_run || !job_is_current(&scratch, &task->job, &files);
        arena_rewind(&scratch, mark);
        if (!is_stale)
            continue;
        complete_command(session, task);
        problem = job_prepare(arena, &task->job);
        *ARRAY_PUSH(arena, batch.jobs) = &task->job;
    }
    arena_release(&scratch);
    if (session->probe.refused.count > known_refusals)
        say_note("GCC does not take these flags, so they are left out: %s",
                 words_joined(arena, &session->probe.refused));
    return problem ? problem : ninja_run(arena, &batch);
}

static bool is_news(struct session *session, const char *text)
{
    return digest_is_new(session->arena, &session->said, digest_string(0, text));
}

/* Of a compile that succeeds, only the plugin's own notes matter. */
static void pass_on_notes(struct session *session, struct arena *scratch, const char *messages)
{
    while (*messages) {
        size_t length = strcspn(messages, "\n");
        const char *line = arena_substring(scratch, messages, length);
        if ((strstr(line, ": dfa: ") || strstr(line, ": dfa stats ")) && is_news(session, line))
            fprintf(stderr, "%s\n", line);
        messages += length + (messages[length] != '\0');
    }
}

static void fail(struct session *session, struct member *member, const char *reason)
{
    member->has_failed = true;
    say_error(QUOTED("%s") " is not checked: %s", path_shown(session->arena, member->unit->source),
              reason);
}

static void take_outcome(struct session *session, struct arena *scratch, const struct task *task)
{
    struct job_record record;
    if (!job_read_record(scratch, task->job.stem, &record)) {
        fail(session, task->member, "its job has left no record");
    } else if (record.has_succeeded) {
        pass_on_notes(session, scratch, record.messages);
    } else {
        if (is_news(session, record.messages))
            fputs(record.messages, stderr);
        fail(session, task->member, "it does not compile");
    }
}

static const char *run_tasks(struct session *session, const task_list *tasks)
{
    const char *problem = run_stale(session, tasks);
    if (problem)
        return problem;
    struct arena scratch = {0};
    ARRAY_EACH (task, *tasks) {
        struct arena_mark mark = arena_here(&scratch);
        take_outcome(session, &scratch, task);
        arena_rewind(&scratch, mark);
    }
    arena_release(&scratch);
    return NULL;
}

static bool takes_part(struct session *session, struct member *member)
{
    if (member->unit->problem && !member->has_failed)
        fail(session, member, member->unit->problem);
    return !member->has_failed && !member->options->is_off;
}

static void add_check(struct session *session, task_list *tasks, struct member *member)
{
    struct arena *arena = session->arena;
    const struct options *options = member->options;
    struct task *task = add_task(session, tasks, member, "check", "Checking");
    ARRAY_EACH (option, session->request->plugin_options)
        add_option(arena, task, option->name, option->value);
    if (options->dump.topics && !options->dump.directory)
        add_option(arena, task, "dump-dir", session->request->folder);
    bool records = session->request->action == ACTION_RECORD && options->baseline;
    if (records)
        add_option(arena, task, "write-baseline", options->baseline);
    /* The cache cannot vouch for files that are written outside it. */
    task->must_run = records || options->baseline_to_write || options->dump.topics;

    const char *folder = path_folder(arena, task->job.stem);
    add_option(arena, task, "sarif", folder);
    task->job.output = path_joined(arena, folder, SARIF_COMMAND_LOG);
}

const char *stage_check(struct session *session)
{
    task_list tasks = {0};
    ARRAY_EACH (member, session->project.members)
        if (member->is_wanted && takes_part(session, member))
            add_check(session, &tasks, member);
    const char *problem = run_tasks(session, &tasks);
    ARRAY_EACH (task, tasks) {
        task->member->check_stem = task->job.stem;
        task->member->log = task->member->has_failed ? NULL : task->job.output;
    }
    return problem;
}
