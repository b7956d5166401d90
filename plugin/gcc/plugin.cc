// The entry point: hooks the import and the report into GCC.
#include "gcc/compat.h"

#include "gcc/import.h"

extern "C" {
#include "check/catalog.h"
#include "check/run.h"
}

__attribute__((visibility("default"))) int plugin_is_GPL_compatible;

namespace
{

const pass_data import_pass_data = {
    GIMPLE_PASS, "*dfa", OPTGROUP_NONE, TV_PLUGIN_RUN, PROP_cfg, 0, 0, 0, 0};

struct import_pass : gimple_opt_pass {
    import_pass() : gimple_opt_pass(import_pass_data, g)
    {
    }

    unsigned execute(function *fun) override
    {
        if (!seen_error())
            import_function(fun);
        return 0;
    }
};

const pass_data prepare_pass_data = {
    GIMPLE_PASS, "*dfa-prepare", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0};

struct prepare_pass : gimple_opt_pass {
    prepare_pass() : gimple_opt_pass(prepare_pass_data, g)
    {
    }

    // A gate costs far less than a pass that runs, and this one has nothing to change.
    bool gate(function *fun) override
    {
        if (!seen_error())
            import_prepare(fun);
        return false;
    }
};

void mark_trees(void * /*event*/, void * /*data*/)
{
    import_mark_trees();
}

void warn(const finding *found)
{
    char *message = xstrdup(found->message);
    for (char *byte = message; *byte; byte++)
        if (*byte == *QUOTE_OPEN || *byte == *QUOTE_CLOSE)
            *byte = '\'';
    warning_at(LOCATION_LOCUS(found->location), 0, "%s [dfa-%s]", message,
               check_info(found->check)->name);
    free(message);
}

check_settings settings;

void check_unit(void * /*event*/, void * /*data*/)
{
    check_results results = {};
    run_checks(import_finish(), settings, &results);
    ARRAY_EACH (found, results.list.findings)
        warn(*found);
    arena_release(&results.list.arena);
    import_release();
}

} // namespace

__attribute__((visibility("default"))) int plugin_init(plugin_name_args *plugin,
                                                       plugin_gcc_version *version)
{
    if (!plugin_default_version_check(version, &gcc_version))
        return 1;
    if (!lang_GNU_C() && !lang_GNU_CXX())
        return 0;
    settings.enabled = default_checks();
    for (int i = 0; i < plugin->argc; i++)
        settings.strict |= strcmp(plugin->argv[i].key, "strict") == 0;
    register_pass_info prepare = {new prepare_pass, "cfg", 1, PASS_POS_INSERT_BEFORE};
    register_callback(plugin->base_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &prepare);
    register_pass_info pass = {new import_pass, "cfg", 1, PASS_POS_INSERT_AFTER};
    register_callback(plugin->base_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &pass);
    register_callback(plugin->base_name, PLUGIN_GGC_MARKING, mark_trees, nullptr);
    register_callback(plugin->base_name, PLUGIN_ALL_IPA_PASSES_START, check_unit, nullptr);
    return 0;
}
