// What the files that take findings to the user share.
#ifndef DFA_GCC_EMIT_REPORTER_H
#define DFA_GCC_EMIT_REPORTER_H

#include "gcc/compat.h"

extern "C" {
#include "finding/catalog.h"
#include "output/options.h"
#include "output/report.h"
#include "support/text.h"
}

// startup.cc. Both report what is wrong before they return false.
bool gcc_version_matches(const plugin_gcc_version *running);
bool read_options(const plugin_name_args *plugin, options *chosen);

// deliver.cc
void deliver_results(const ir_unit *unit, const check_results &results, const options &chosen);
void deliver_stats_alone(const check_results &results);
// Of the source files; null for UTF-8.
const char *input_charset();

// placement.cc
// A location that is safe to show: the import's may refer to a BLOCK that has been collected.
location_t without_block(location_t location);
// For a token from a macro's body, where the macro is used; otherwise where the token is written.
source_position position_for_user(location_t location);
source_extent extent_for_user(location_t location);
// The range of some bytes not far after `start`, which is in no macro; or UNKNOWN_LOCATION.
location_t locate_text(location_t start, source_position position, int length);
bool is_silenced_system_code(location_t location);
report_entry place_finding(report *findings, const finding *found);

// function_names.cc
function_names names_of_function(report *findings, tree function);

// dependencies.cc. Call them once the main file has been opened, since it must be listed first.
void depend_on(const char *path);
void depend_on_sources(const source_cache &cache);
// The line maps that are added from now on are for other units' files, which GCC has not read.
void start_foreign_maps();
unsigned own_map_count();

// gcc_warnings.cc
// What the options and the pragmas make of an entry.
report_level level_of(const report_entry &entry, const options &chosen);
// Call it only once every entry has its level. It leaves GCC's errors alone.
void keep_gcc_from_repeating(const report_entry &entry);
// The same for GCC's errors, once the entry has itself failed the compile.
void keep_gcc_from_repeating_error(const report_entry &entry);

// diagnostics.cc. Texts may have QUOTED parts.
finding_event declaration_note(arena *memory, const finding *found);
finding_event wrong_ignore_note(arena *memory, const report_entry &entry);
void show_entry(arena *memory, const report_entry &entry);
void show_error(arena *memory, const char *text);
void show_note(arena *memory, location_t location, const char *text);

// sarif.cc. Null on success, or a message that names the file and the cause.
const char *write_sarif(report *findings, const options &chosen);
void remove_sarif(const char *directory);

// syntax_only.cc
void lower_despite_syntax_only();
void stop_if_syntax_only();

#endif
