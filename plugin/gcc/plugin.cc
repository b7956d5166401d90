// The entry point: hooks the import and the checks into GCC.
#include "gcc/emit/reporter.h"

#include "gcc/import/import.h"
#include "gcc/project/project.h"
#include "support/version.h"

#define EXPORTED __attribute__((visibility("default")))

EXPORTED int plugin_is_GPL_compatible;

namespace
{

options chosen;
bool has_checked;

// GCC goes on to lower helper functions of its own after the checks have run.
bool wants_functions()
{
    return !has_checked && !seen_error();
}

// Gives the plugin its own line in -ftime-report.
struct timed_scope {
    timed_scope()
    {
        if (g_timer)
            g_timer->push_client_item("dfa");
    }

    ~timed_scope()
    {
        if (g_timer)
            g_timer->pop_client_item();
    }
};

// The star keeps the pass from having a dump file, which would renumber GCC's own.
const pass_data import_pass_data = {GIMPLE_PASS, "*dfa", OPTGROUP_NONE, TV_NONE, PROP_cfg, 0, 0,
                                    0,           0};

struct import_pass : gimple_opt_pass {
    import_pass() : gimple_opt_pass(import_pass_data, g)
    {
    }

    bool gate(function * /*fun*/) override
    {
        return wants_functions();
    }

    unsigned execute(function *fun) override
    {
        timed_scope timed;
        import_function(fun);
        return 0;
    }
};

const pass_data prepare_pass_data = {
    GIMPLE_PASS, "*dfa-prepare", OPTGROUP_NONE, TV_NONE, 0, 0, 0, 0, 0};

struct prepare_pass : gimple_opt_pass {
    void (*prepare)(function *fun);

    explicit prepare_pass(void (*action)(function *))
        : gimple_opt_pass(prepare_pass_data, g), prepare(action)
    {
    }

    // A gate costs far less than a pass that runs, and this one has nothing to change.
    bool gate(function *fun) override
    {
        timed_scope timed;
        if (wants_functions())
            prepare(fun);
        return false;
    }
};

void note_declaration(void *declaration, void * /*data*/)
{
    import_declaration(declaration);
}

void mark_trees(void * /*event*/, void * /*data*/)
{
    import_mark_trees();
}

void keep_names(void * /*event*/, void * /*data*/)
{
    if (wants_functions())
        import_keep_names();
}

// Once any plugin is loaded, GCC makes a call around each pass of each function, to look for
// callbacks. That adds a tenth to this plugin's cost, after its work is done.
void stop_events_if_alone()
{
    unsigned plugins = 0;
    for (unsigned nth = 0; nth < save_decoded_options_count; nth++)
        plugins += save_decoded_options[nth].opt_index == OPT_fplugin_;
    if (plugins == 1 && !chosen.shows_stats)
        flag_plugin_added = false;
}

void check_unit(void * /*event*/, void * /*data*/)
{
    timed_scope timed;
    has_checked = true;
    if (!seen_error() && chosen.unit_to_write)
        write_unit(import_finish(), chosen);
    else if (!seen_error())
        check_and_deliver(import_finish(), chosen);
    import_release();
    stop_if_syntax_only();
    stop_events_if_alone();
}

// A compile that fails, or that has the plugin off, would leave the last one's findings.
void remove_old_log(void * /*event*/, void * /*data*/)
{
    remove_sarif(chosen.sarif_directory);
}

// A baseline that the build itself writes would keep its objects out of date.
void depend_on_baseline()
{
    arena memory = {};
    if (!chosen.baseline_to_write || strcmp(path_resolved(&memory, chosen.baseline),
                                            path_resolved(&memory, chosen.baseline_to_write)) != 0)
        depend_on(chosen.baseline);
    arena_release(&memory);
}

// The first file to be entered is the main one. Unlike the start of a unit, that happens under -E
// too.
void depend_on_inputs(void * /*file*/, void * /*data*/)
{
    static bool is_done;
    if (is_done)
        return;
    is_done = true;
    if (chosen.settings)
        depend_on(chosen.settings);
    ARRAY_EACH (path, chosen.model_files)
        depend_on(*path);
    // Whoever asks for a receipt knows better than to depend on all of the index.
    if (chosen.index && !chosen.receipt && !chosen.unit_to_write)
        depend_on(chosen.index);
    if (chosen.baseline)
        depend_on_baseline();
}

// After an error GCC stops before the checks would run.
void count_unchecked_unit(void * /*event*/, void * /*data*/)
{
    check_results results = {};
    import_count_skipped(nullptr, &results.stats);
    if (seen_error() && results.stats.skipped[SKIP_AFTER_ERROR])
        deliver_stats_alone(results);
}

bool has_audience()
{
    return (chosen.checks.enabled && !inhibit_warnings) || chosen.sarif_directory ||
           chosen.baseline_to_write || chosen.dump.topics || chosen.shows_stats;
}

void register_callbacks(const char *name)
{
    register_pass_info early = {new prepare_pass(import_before_lowering), "lower", 1,
                                PASS_POS_INSERT_BEFORE};
    register_callback(name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &early);
    register_pass_info prepare = {new prepare_pass(import_prepare), "cfg", 1,
                                  PASS_POS_INSERT_BEFORE};
    register_callback(name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &prepare);
    register_pass_info pass = {new import_pass, "cfg", 1, PASS_POS_INSERT_AFTER};
    register_callback(name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &pass);
    register_callback(name, PLUGIN_GGC_START, keep_names, nullptr);
    register_callback(name, PLUGIN_GGC_MARKING, mark_trees, nullptr);
    register_callback(name, PLUGIN_ALL_IPA_PASSES_START, check_unit, nullptr);
    ARRAY_EACH (path, chosen.model_files)
        import_models(*path);
    if (chosen.model_files.count)
        register_callback(name, PLUGIN_FINISH_DECL, note_declaration, nullptr);
    if (chosen.shows_stats) {
        import_start_census(name);
        register_callback(name, PLUGIN_FINISH, count_unchecked_unit, nullptr);
    }
    lower_despite_syntax_only();
}

} // namespace

EXPORTED int plugin_init(plugin_name_args *plugin, plugin_gcc_version *version)
{
    static plugin_info info = {DFA_VERSION, "Finds uninitialized reads and faults with constants; "
                                            "-fplugin-arg-dfa-help lists the options"};
    if (!gcc_version_matches(version))
        return 1;
    register_callback(plugin->base_name, PLUGIN_INFO, nullptr, &info);
    // An -flto link loads the plugin too, as does a mixed build's Fortran compiler.
    if (!lang_GNU_C() && !lang_GNU_CXX())
        return 0;
    bool is_on = read_options(plugin, &chosen) &&
                 (chosen.unit_to_write || (!chosen.is_off && has_audience()));
    if (is_on)
        register_callbacks(plugin->base_name);
    // An edit of the settings can turn the plugin on.
    if (chosen.settings || (is_on && (chosen.baseline || chosen.index || chosen.model_files.count)))
        register_callback(plugin->base_name, PLUGIN_INCLUDE_FILE, depend_on_inputs, nullptr);
    if (chosen.sarif_directory)
        register_callback(plugin->base_name, PLUGIN_START_UNIT, remove_old_log, nullptr);
    return 0;
}
