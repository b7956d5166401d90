/* What only the command does with files. Paths that are compared must be resolved. */
#ifndef DFA_COMMAND_BASE_PATHS_H
#define DFA_COMMAND_BASE_PATHS_H

#include "support/files.h"

bool is_folder(const char *path);
bool folder_holds(const char *folder, const char *path);

/* From the current folder if the file lies below it; otherwise as it is. */
const char *path_shown(struct arena *arena, const char *path);

/* Removes a file, or a folder and all in it, as far as it can. Follows no link. */
void remove_tree(const char *path);

/* Writes a file that the user has named. Returns null or a message. */
const char *write_output(struct arena *arena, const char *path, struct bytes contents);

#endif
