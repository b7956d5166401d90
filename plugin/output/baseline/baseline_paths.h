/* Which source file a path in a baseline stands for. */
#ifndef DFA_OUTPUT_BASELINE_BASELINE_PATHS_H
#define DFA_OUTPUT_BASELINE_BASELINE_PATHS_H

#include "support/files.h"

/*
 * Whether `file` is the recorded one, has moved from there, or is generated in another build
 * folder. Both have the same name. `file` and `folder`, which holds the baseline, are resolved.
 */
bool baseline_path_applies(struct arena *arena, const char *folder, const char *recorded,
                           const char *file);

#endif
