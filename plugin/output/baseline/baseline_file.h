/* A baseline on the disk. Both functions return null, or a message that names the file. */
#ifndef DFA_OUTPUT_BASELINE_BASELINE_FILE_H
#define DFA_OUTPUT_BASELINE_BASELINE_FILE_H

#include "output/baseline/baseline_format.h"

const char *baseline_read(struct arena *arena, const char *path, struct baseline *baseline);

/* Gives the new text, or `baseline->text` to leave the file alone. */
typedef struct bytes baseline_editor(struct arena *arena, const struct baseline *baseline,
                                     void *context);

/* Processes take turns, and the file keeps its encoding. A missing one starts out empty. */
const char *baseline_update(struct arena *arena, const char *path, baseline_editor *edit,
                            void *context);

#endif
