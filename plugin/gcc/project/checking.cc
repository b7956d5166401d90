// Runs the checks on the unit, alone or joined to an index.
#include "gcc/project/project.h"

#include "gcc/import/import.h"

extern "C" {
#include "project/use/join.h"
}

namespace
{

struct check_job {
    const ir_unit *unit;
    const options &chosen;
    joint *project; // null without an index
    check_results results;
};

// Damage in the index jumps out of this, so it keeps nothing with a destructor.
void run_job(void *data)
{
    check_job &job = *(check_job *)data;
    run_checks(job.unit, job.chosen.checks, &job.results);
    import_count_skipped(job.unit, &job.results.stats);
    if (job.project) {
        adopt_foreign_code(&job.project->loader, &job.results.list);
        job.results.stats.index = {true, job.project->function_count, job.project->bodies_read,
                                   job.project->freshness.changed_files};
    }
    deliver_results(job.unit, job.results, job.chosen);
}

const char *run_with_index(arena *memory, ir_unit *unit, check_job &job)
{
    struct index *opened = nullptr;
    if (const char *problem = index_open(memory, job.chosen.index, &opened))
        return problem;
    linkage ties = linkage_of_unit(memory);
    joint project = {};
    project.loader.unit = unit;
    // GCC uses no location between those of files and those of macros.
    project.loader.first_location = LINE_MAP_MAX_LOCATION + 1;
    project.loader.location_limit =
        MAX(LINEMAPS_MACRO_LOWEST_LOCATION(line_table), project.loader.first_location);
    project.index = opened;
    project.linkage = &ties;
    project.keeps_answers = job.chosen.receipt != nullptr;
    job.project = &project;
    const char *problem = nullptr;
    if (!work_with_index(&project, run_job, &job))
        problem = index_damage(memory, opened);
    else if (job.chosen.receipt)
        problem = receipt_write(memory, &project.answers, job.chosen.receipt);
    job.project = nullptr;
    joint_release(&project);
    index_close(opened);
    return problem;
}

} // namespace

void check_and_deliver(ir_unit *unit, const options &chosen)
{
    arena memory = {};
    check_job job = {unit, chosen, nullptr, {}};
    if (!chosen.index)
        run_job(&job);
    else if (const char *problem = run_with_index(&memory, unit, job))
        show_error(&memory, problem);
    arena_release(&job.results.list.arena);
    arena_release(&memory);
}
