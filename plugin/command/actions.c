#include "command/actions.h"

#include <stdio.h>

#include "command/base/paths.h"
#include "command/baselines.h"
#include "command/html/report.h"
#include "command/results/merged_log.h"
#include "command/results/print.h"
#include "command/results/totals.h"
#include "command/stages.h"

static bool succeeds(const char *problem)
{
    if (problem)
        say_error("%s", problem);
    return !problem;
}

static word_list unchecked_sources(const struct session *session)
{
    word_list sources = {0};
    ARRAY_EACH (member, session->project.members)
        if (member->has_failed && !member->options->is_off)
            words_add(session->arena, &sources, member->unit->source);
    return sources;
}

static const char *gather_results(struct session *session, struct results *results)
{
    const char *problem = stages_check(session);
    ARRAY_EACH (member, session->project.members)
        if (!problem && member->log)
            problem = results_add_log(session->arena, results, member->log);
    results_arrange(results);
    return problem;
}

static void print_last_line(const struct session *session, const struct results *results,
                            uint32_t failed)
{
    uint32_t checked = 0, findings = results->findings.count;
    uint32_t comments = results->unused_comments.count;
    ARRAY_EACH (member, session->project.members)
        checked += member->is_checked;
    printf("%u finding%s", findings, plural(findings));
    if (session->request->lists_unused_ignores)
        printf(" and %u unused comment%s", comments, plural(comments));
    printf(" in %u unit%s", checked, plural(checked));
    if (failed)
        printf("; %u unit%s could not be checked", failed, plural(failed));
    putchar('\n');
}

static bool write_reports(const struct session *session, const struct results *results,
                          const word_list *unchecked)
{
    struct arena *arena = session->arena;
    const struct request *request = session->request;
    if (!request->sarif_file && !request->html_directory)
        return true;
    json_t *log = merged_log(arena, results, session->project.root, unchecked);
    bool are_written =
        !request->sarif_file || succeeds(merged_log_write(arena, log, request->sarif_file));
    if (request->html_directory)
        are_written &= succeeds(html_report_write(arena, log, request->html_directory));
    json_decref(log);
    return are_written;
}

static enum exit_status report(const struct session *session, const struct results *results)
{
    word_list unchecked = unchecked_sources(session);
    /* Files come first: a reader of the output, such as `head`, may end the run. */
    bool are_written = write_reports(session, results, &unchecked);
    bool lists_comments = session->request->lists_unused_ignores;
    print_findings(results);
    if (lists_comments)
        print_unused_comments(results);
    print_totals(session->arena, results);
    print_last_line(session, results, unchecked.count);
    if (unchecked.count || !are_written)
        return STATUS_TROUBLE;
    return results->findings.count || (lists_comments && results->unused_comments.count)
               ? STATUS_FINDINGS
               : STATUS_CLEAN;
}

static enum exit_status update_baselines(const struct session *session,
                                         const struct results *results,
                                         const baseline_list *baselines)
{
    struct arena *arena = session->arena;
    bool is_sound = !unchecked_sources(session).count;
    bool prunes = session->request->action == ACTION_PRUNE;
    if (prunes && !is_sound) {
        say_error(
            "nothing is pruned, since a unit that is not checked may still have its findings");
        return STATUS_TROUBLE;
    }
    ARRAY_EACH (file, *baselines)
        is_sound &=
            succeeds(prunes ? baseline_prune(arena, file, &session->project, &results->used_records)
                            : baseline_tell_additions(arena, file));
    return is_sound ? STATUS_CLEAN : STATUS_TROUBLE;
}

static enum exit_status check(struct session *session)
{
    enum action action = session->request->action;
    baseline_list baselines = {0};
    if (!succeeds(
            baselines_find(session->arena, &session->project, action == ACTION_RECORD, &baselines)))
        return STATUS_TROUBLE;
    if (action != ACTION_CHECK && !baselines.count) {
        say_error("name the baseline, with --baseline=FILE or in .dfa.conf");
        return STATUS_TROUBLE;
    }
    struct results results = {0};
    enum exit_status status = STATUS_TROUBLE;
    if (succeeds(gather_results(session, &results)))
        status = action == ACTION_CHECK ? report(session, &results)
                                        : update_baselines(session, &results, &baselines);
    results_release(&results);
    return status;
}

/* An index that stays the same keeps its date, so that a build which uses it stays up to date. */
static enum exit_status write_index(struct session *session)
{
    struct arena *arena = session->arena;
    const char *output = session->request->output, *index;
    struct bytes made, old;
    if (!succeeds(stages_index(session, &index)) ||
        !succeeds(cannot(arena, "read", index, file_read(arena, index, &made))))
        return STATUS_TROUBLE;
    bool is_unchanged = !file_read_start(arena, output, made.size + 1, &old) &&
                        old.size == made.size && memcmp(old.data, made.data, made.size) == 0;
    if (!is_unchanged && !succeeds(write_output(arena, output, made)))
        return STATUS_TROUBLE;
    return unchecked_sources(session).count ? STATUS_TROUBLE : STATUS_CLEAN;
}

enum exit_status act_on(struct arena *arena, const struct request *request)
{
    struct session session = {.arena = arena, .request = request, .files.arena = arena};
    struct project *project = &session.project;
    if (!succeeds(project_open(arena, request, project)) ||
        !succeeds(toolchain_find(arena, request->gcc, request->plugin, &session.tools)) ||
        !succeeds(cache_open(arena, request->cache, project->build, project->id, &session.cache)))
        return STATUS_TROUBLE;
    session.probe = (struct probe){.arena = arena, .gcc = session.tools.gcc};
    cache_keep_only(arena, &session.cache, &project->units);
    enum exit_status status =
        request->action == ACTION_INDEX ? write_index(&session) : check(&session);
    cache_close(&session.cache);
    return status;
}
