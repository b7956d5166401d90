/*
 * Most units have nothing to report. Running the checks on what was collected shows that, and saves
 * parsing them a second time. Only the compiler ever reports a finding.
 */
#ifndef DFA_COMMAND_SCREEN_H
#define DFA_COMMAND_SCREEN_H

#include "command/base/words.h"
#include "output/options.h"

/* Whether such options leave a unit that has no finding with nothing to say or write. */
bool can_screen(const struct options *options);

word_list screen_command(struct arena *arena, const char *self, const char *unit_file,
                         const char *index_file, const char *receipt, check_set checks);
bool is_screen_command(const word_list *arguments);
/* True if the unit surely has no finding. */
bool screen_passes(struct arena *arena, const word_list *arguments);

#endif
