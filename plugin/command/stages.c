#include "command/stages.h"

#include "command/base/messages.h"
#include "command/screen.h"
#include "output/sarif/sarif_names.h"
#include "project/link.h"
#include "project/receipt.h"

static bool can_compile(struct session *session, struct project_unit *member)
{
    if (member->unit->problem && !member->has_failed)
        member_fail(session, member, member->unit->problem);
    return !member->has_failed;
}

static const char *given_value(const struct request *request, const char *name)
{
    const char *value = NULL;
    ARRAY_EACH (option, request->plugin_options)
        if (is_same(option->name, name))
            value = option->value;
    return value;
}

static const char *beside(struct arena *arena, const struct task *task, const char *name)
{
    return path_joined(arena, path_folder(arena, task->job.stem), name);
}

/* No other option bears on what is collected, so a change of one costs only the check. */
static void add_collection(struct session *session, task_list *tasks, struct project_unit *member)
{
    struct arena *arena = session->arena;
    struct task *task = tasks_add(session, tasks, member, "collect", "Reading");
    ARRAY_EACH (option, session->request->plugin_options)
        if (is_same(option->name, "models"))
            task_add_option(arena, task, option->name,
                            path_joined(arena, session->request->folder, option->value));
    member->unit_file = task->job.output = beside(arena, task, "unit");
    member->compile_stem = task->job.stem;
    task_add_option(arena, task, "collect", task->job.output);
}

/* Of an index and of what it is made from; empty if that is not certain. */
static const char *link_digest(struct session *session, const task_list *collections,
                               const char *index_file)
{
    struct arena scratch = {0};
    uint64_t digest =
        digest_file(&(struct file_digests){.arena = &scratch},
                    hash_mix(session->tools.digest, session->project.members.count), index_file);
    arena_release(&scratch);
    ARRAY_EACH (task, *collections) {
        if (task->digest && !*task->digest)
            return "";
        digest = hash_string(digest, task->digest ? task->digest : "");
    }
    return digest_text(session->arena, digest);
}

static const char *link_units(struct session *session, const task_list *collections,
                              const char *index_file)
{
    struct arena *arena = session->arena;
    const char *record = path_joined(arena, session->cache.folder, "link.record");
    struct bytes last;
    if (!file_read(arena, record, &last) && last.size &&
        is_same(last.data, link_digest(session, collections, index_file)))
        return NULL;

    uint32_t count = session->project.members.count;
    const char **files = ARENA_NEW(arena, const char *, count);
    ARRAY_EACH (task, *collections)
        files[task - collections->items] = task->member->has_failed ? NULL : task->job.output;
    show_progress("Linking");
    const char *problem = project_link(arena, files, count, index_file);
    show_progress("");
    if (problem)
        return problem;
    const char *digest = link_digest(session, collections, index_file);
    return cannot(arena, "write", record,
                  file_replace(arena, record, (struct bytes){digest, strlen(digest)}));
}

const char *stages_index(struct session *session, const char **index_file)
{
    task_list tasks = {0};
    ARRAY_EACH (member, session->project.members)
        if (can_compile(session, member))
            add_collection(session, &tasks, member);
    *index_file = path_joined(session->arena, session->cache.folder, "index");
    const char *problem = tasks_run(session, &tasks);
    return problem ? problem : link_units(session, &tasks, *index_file);
}

/* The job does not depend on the index as a whole, but on the answers that it had from it. */
static void use_own_index(struct session *session, struct task *task, const struct index *index,
                          bool must_compile)
{
    struct arena *arena = session->arena;
    const struct project_unit *member = task->member;
    const char *receipt = beside(arena, task, "receipt");
    task_add_option(arena, task, "index", index->path);
    task_add_option(arena, task, "receipt", receipt);
    task->must_run |= !receipt_stands(index, receipt);
    if (must_compile || !can_screen(member->options))
        return;
    task->job.screen = screen_command(arena, session->tools.self, member->unit_file, index->path,
                                      receipt, member->options->checks.enabled);
    words_add(arena, &task->job.screen_inputs, member->unit_file);
    if (member->options->settings)
        words_add(arena, &task->job.screen_inputs, path_resolved(arena, member->options->settings));
}

/* A log also lists the unit's ignore comments, and the first describes the checks for a report. */
static bool needs_log(const struct request *request, bool is_first)
{
    return request->action == ACTION_RECORD || request->lists_unused_ignores ||
           (is_first && (request->sarif_file || request->html_directory));
}

/* Where no option can hold a path, a run from another folder need not redo the work. */
static const char *starting_folder(const struct session *session)
{
    ARRAY_EACH (option, session->request->plugin_options)
        if (option->value)
            return session->request->folder;
    return session->project.root;
}

static struct task *add_check(struct session *session, task_list *tasks,
                              struct project_unit *member)
{
    struct arena *arena = session->arena;
    const struct options *options = member->options;
    struct task *task = tasks_add(session, tasks, member, "check", "Checking");
    task_add_option(arena, task, "run-from", starting_folder(session));
    ARRAY_EACH (option, session->request->plugin_options)
        task_add_option(arena, task, option->name, option->value);
    if (options->dump.topics && !options->dump.directory)
        task_add_option(arena, task, "dump-dir", session->request->folder);
    bool records = session->request->action == ACTION_RECORD && options->baseline;
    if (records)
        task_add_option(arena, task, "write-baseline", options->baseline);
    /* The cache cannot vouch for files that are written outside it. */
    task->must_run = records || options->baseline_to_write || options->dump.topics;
    task_add_option(arena, task, "sarif", path_folder(arena, task->job.stem));
    task->job.output = beside(arena, task, SARIF_COMMAND_LOG);
    return task;
}

const char *stages_check(struct session *session)
{
    const char *users_index = given_value(session->request, "index"), *index_file = users_index;
    struct index *index = NULL;
    const char *problem = users_index ? NULL : stages_index(session, &index_file);
    if (problem || (problem = index_open(session->arena, index_file, &index)))
        return problem;
    task_list tasks = {0};
    ARRAY_EACH (member, session->project.members) {
        if (!member->is_wanted || member->options->is_off || !can_compile(session, member))
            continue;
        struct task *task = add_check(session, &tasks, member);
        /* What the user's index is still good for depends on every source. */
        if (users_index)
            task->must_run = true;
        else
            use_own_index(session, task, index, needs_log(session->request, tasks.count == 1));
    }
    index_close(index);

    problem = tasks_run(session, &tasks);
    ARRAY_EACH (task, tasks) {
        task->member->is_checked = !task->member->has_failed;
        if (task->member->is_checked && !task->was_screened) {
            task->member->compile_stem = task->job.stem;
            task->member->log = task->job.output;
        }
    }
    return problem;
}
