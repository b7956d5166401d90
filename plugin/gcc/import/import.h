// Copies GIMPLE into the IR.
#ifndef DFA_GCC_IMPORT_IMPORT_H
#define DFA_GCC_IMPORT_IMPORT_H

struct check_stats;
struct function;
struct ir_unit;

// Reads a user's file of models, or reports what is wrong with it.
void import_models(const char *path);

// Notes a variable that such a model may name. Call it on PLUGIN_FINISH_DECL.
void import_declaration(void *declaration);

// Notes what the `lower` pass is about to expand. Call it right before that pass.
void import_before_lowering(function *fun);

// Notes what the `cfg` pass is about to erase. Call it right before that pass.
void import_prepare(function *fun);

// Adds a function to the unit. Call it right after the `cfg` pass.
void import_function(function *fun);

// Links calls to bodies, once the last function is lowered, and yields the unit.
ir_unit *import_finish();

// Lists the unit's function bodies as it is parsed. Call it from plugin_init.
void import_start_census(const char *plugin_name);

// Counts the listed bodies that `unit` lacks. It is null after an error, when none is checked.
void import_count_skipped(const ir_unit *unit, check_stats *stats);

// Keeps the trees that the unit refers to alive. Call it on PLUGIN_GGC_MARKING.
void import_mark_trees();

// Keeps the macros alive until the unit is freed. Call it on PLUGIN_GGC_START.
void import_keep_names();

// Frees the unit.
void import_release();

#endif
