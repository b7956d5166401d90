// Takes the results of the checks to each output that the options ask for.
#include "gcc/emit/reporter.h"

extern "C" {
#include "output/baseline/baseline.h"
#include "output/fingerprint.h"
#include "output/ignore.h"
#include "support/table.h"
}

static bool succeeds(arena *memory, const char *problem)
{
    if (problem)
        show_error(memory, problem);
    return !problem;
}

static const report_entry *add_stand_in(report *findings, const finding *at_read,
                                        const options &chosen)
{
    report_entry entry = place_finding(findings, at_read);
    entry.level = level_of(entry, chosen);
    entry.is_stand_in = true;
    // Variables of one name share a stand-in, and a comment on a declaration is for just one.
    entry.declaration = {};
    *ARRAY_PUSH(findings->arena, findings->entries) = entry;
    return (const report_entry *)arena_copy(findings->arena, &entry, sizeof entry);
}

static bool is_left_out(exclusion_filter *excluded, location_t location)
{
    return is_silenced_system_code(location) ||
           is_excluded(excluded, position_for_user(location).file);
}

static void collect(report *findings, const finding_list &list, const options &chosen,
                    exclusion_filter *excluded)
{
    ARRAY_EACH (found, list.findings) {
        if (!check_in(chosen.checks.enabled, (*found)->check))
            continue;
        report_entry entry = place_finding(findings, *found);
        if (is_left_out(excluded, entry.location))
            continue;
        if ((*found)->at_read)
            entry.at_read = add_stand_in(findings, (*found)->at_read, chosen);
        entry.level = level_of(entry, chosen);
        *ARRAY_PUSH(findings->arena, findings->entries) = entry;
    }
    // Each instance of a template has its own variables, so this precedes the merging.
    ARRAY_EACH (entry, findings->entries)
        keep_gcc_from_repeating(*entry);
    report_arrange(findings);
    ignore_apply(findings);
    if (chosen.baseline || chosen.baseline_to_write || chosen.sarif_directory)
        fingerprint_entries(findings);
}

static void survey_comments(report *findings, const options &chosen, exclusion_filter *excluded)
{
    table seen = {};
    for (unsigned nth = 0; nth < own_map_count(); nth++) {
        const line_map_ordinary *map = LINEMAPS_ORDINARY_MAP_AT(line_table, nth);
        if (map->reason == LC_ENTER && !map->sysp &&
            ++*table_slot(findings->arena, &seen, fingerprint_with(0, map->to_file)) == 1 &&
            !is_excluded(excluded, map->to_file))
            ignore_survey(findings, map->to_file, chosen.checks.enabled);
    }
}

// Recording comes first, so both options may name one file, even one that is not there yet.
static bool apply_baselines(report *findings, const options &chosen)
{
    arena *memory = findings->arena;
    return (!chosen.baseline_to_write ||
            succeeds(memory, baseline_write(findings, chosen.baseline_to_write))) &&
           (!chosen.baseline || succeeds(memory, baseline_hide(findings, chosen.baseline)));
}

static void show_limits(arena *memory, const ir_unit *unit, const check_results &results,
                        exclusion_filter *excluded)
{
    ARRAY_EACH (limit, results.limits) {
        const ir_function *function = limit->function;
        if (is_left_out(excluded, function->location))
            continue;
        const char *name = unit->host->name(memory, function->declaration);
        show_note(memory, function->location,
                  arena_format(memory, "dfa: " QUOTED("%s") " is too large: %s", name ? name : "",
                               limit->consequence));
    }
}

// A note keeps machine-readable output whole. It has no "file:line:" for an editor to jump to.
static void show_stats(const report &findings, const check_results &results)
{
    uint64_t hidden = 0;
    ARRAY_EACH (entry, findings.entries)
        hidden += entry->level == REPORT_HIDDEN;
    const check_stats &work = results.stats;
    const struct {
        const char *name;
        uint64_t value;
    } figures[] = {{"functions", work.functions},
                   {"blocks", work.blocks},
                   {"instructions", work.instructions},
                   {"solver-visits", work.solver_visits},
                   {"summaries", work.summaries},
                   {"searches", work.searches},
                   {"search-steps", work.search_steps},
                   {"searches-out-of-budget", work.searches_out_of_budget},
                   {"limits-hit", results.limits.count},
                   {"skipped-unused", work.skipped[SKIP_UNUSED]},
                   {"skipped-template", work.skipped[SKIP_TEMPLATE]},
                   {"skipped-generated", work.skipped[SKIP_GENERATED]},
                   {"skipped-naked", work.skipped[SKIP_NAKED]},
                   {"skipped-too-large", work.skipped[SKIP_TOO_LARGE]},
                   {"skipped-after-error", work.skipped[SKIP_AFTER_ERROR]},
                   {"findings", findings.entries.count - hidden},
                   {"hidden", hidden}};
    const char *text =
        arena_format(findings.arena, "dfa stats for " QUOTED("%s"), main_input_filename);
    for (const auto &figure : figures)
        text = arena_format(findings.arena, "%s %s=%" PRIu64, text, figure.name, figure.value);
    if (work.index.has_index)
        text = arena_format(
            findings.arena,
            "%s index-functions=%" PRIu64 " index-bodies=%" PRIu64 " index-changed-files=%" PRIu64,
            text, work.index.functions, work.index.bodies, work.index.changed_files);
    show_note(findings.arena, UNKNOWN_LOCATION, text);
}

void deliver_stats_alone(const check_results &results)
{
    arena memory = {};
    report findings = {};
    findings.arena = &memory;
    show_stats(findings, results);
    arena_release(&memory);
}

static const char *write_dumps(arena *memory, const ir_unit *unit, const finding_list &list,
                               dump_settings settings)
{
    settings.base = dump_base_name;
    settings.source = main_input_filename;
    return dump_unit(memory, unit, &list, &settings);
}

const char *input_charset()
{
    const char *charset = preprocessor_options().input_charset;
    return charset && strcasecmp(charset, "UTF-8") != 0 ? charset : nullptr;
}

void deliver_results(const ir_unit *unit, const check_results &results, const options &chosen)
{
    arena memory = {};
    report findings = {};
    findings.arena = findings.sources.arena = &memory;
    findings.sources.charset = input_charset();
    exclusion_filter excluded = exclusion_filter_for(&memory, &chosen.exclusions);
    collect(&findings, results.list, chosen, &excluded);
    depend_on_sources(findings.sources);
    if (chosen.command_folder)
        survey_comments(&findings, chosen, &excluded);
    if (apply_baselines(&findings, chosen)) {
        report_finish(&findings);
        // Files come first: -Wfatal-errors and -fmax-errors can end the compile at a finding.
        if (chosen.sarif_directory)
            succeeds(&memory, write_sarif(&findings, chosen));
        if (chosen.dump.topics)
            succeeds(&memory, write_dumps(&memory, unit, results.list, chosen.dump));
        ARRAY_EACH (entry, findings.entries)
            if (entry->level != REPORT_HIDDEN)
                show_entry(&memory, *entry);
        // The dfa command compiles with -w, and passes these notes on.
        if (!inhibit_warnings || chosen.command_folder)
            show_limits(&memory, unit, results, &excluded);
    }
    if (chosen.shows_stats)
        show_stats(findings, results);
    arena_release(&memory);
}
