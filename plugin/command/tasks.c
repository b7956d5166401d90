#include "command/tasks.h"

#include <stdio.h>

#include "command/base/messages.h"
#include "command/base/paths.h"
#include "command/jobs/ninja.h"

void task_add_option(struct arena *arena, struct task *task, const char *name, const char *value)
{
    words_add(
        arena, &task->job.command,
        arena_format(arena, "-fplugin-arg-dfa-%s%s%s", name, value ? "=" : "", value ? value : ""));
}

struct task *tasks_add(struct session *session, task_list *tasks, struct project_unit *member,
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
    if (member->options->settings)
        task_add_option(arena, task, "settings", member->options->settings);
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
    const char *problem = NULL;
    uint32_t known_refusals = session->probe.refused.count;
    for (struct task *task = tasks->items; !problem && task < tasks->items + tasks->count; task++) {
        uint64_t key = digest_words(session->tools.digest, &task->job.command);
        task->job.key = digest_text(arena, digest_words(key, &task->member->unit->flags));
        struct arena_mark mark = arena_here(&scratch);
        bool is_stale = task->must_run || !job_is_current(&scratch, &task->job, &session->files);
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
    return digest_is_new(session->arena, &session->said, hash_string(0, text));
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

void member_fail(struct session *session, struct project_unit *member, const char *reason)
{
    member->has_failed = true;
    if (member->options->is_off)
        return;
    say_error(QUOTED("%s") " is not checked: %s", path_shown(session->arena, member->unit->source),
              reason);
}

static void take_outcome(struct session *session, struct arena *scratch, struct task *task)
{
    struct job_record record;
    if (!job_read_record(scratch, task->job.stem, &record)) {
        member_fail(session, task->member, "its job has left no record");
    } else if (record.has_succeeded) {
        task->digest = arena_format(session->arena, "%s", record.digest);
        task->was_screened = record.was_screened;
        pass_on_notes(session, scratch, record.messages);
    } else {
        if (!task->member->options->is_off && is_news(session, record.messages))
            fputs(record.messages, stderr);
        member_fail(session, task->member, "it does not compile");
    }
}

const char *tasks_run(struct session *session, const task_list *tasks)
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
