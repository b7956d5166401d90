/* Whole files and their paths. Functions that return a problem return null on success. */
#ifndef DFA_SUPPORT_FILES_H
#define DFA_SUPPORT_FILES_H

#include <stdbool.h>

#include "support/arena.h"

/* A null byte follows the last one; there may be others before it. */
struct bytes {
    const char *data;
    size_t size;
};

/* Reads regular files only, so a pipe or a terminal cannot make it wait. */
const char *file_read(struct arena *arena, const char *path, struct bytes *contents);
const char *file_read_start(struct arena *arena, const char *path, size_t most_bytes,
                            struct bytes *contents);

/*
 * Makes the folders that are missing. Readers see the old file or the new, whatever happens.
 * The file keeps its mode, and its owner and group as far as the process may set them.
 */
const char *file_replace(struct arena *arena, const char *path, struct bytes contents);

/* Changes `contents`, or leaves it as it is, or returns a problem. */
typedef const char *file_editor(struct arena *arena, struct bytes *contents, void *context);

/* Like file_replace, but processes take turns. A missing file starts out empty. */
const char *file_update(struct arena *arena, const char *path, file_editor *edit, void *context);

bool file_exists(const char *path);

/* Absolute, with no link, "." or ".." in it. The file need not exist. */
const char *path_resolved(struct arena *arena, const char *path);
const char *path_folder(struct arena *arena, const char *resolved_path);
const char *path_name(const char *path);
/* A path that starts from a folder, unless it is absolute. */
const char *path_joined(struct arena *arena, const char *folder, const char *path);
/* The way from a folder to a file, both resolved. */
const char *path_from(struct arena *arena, const char *folder, const char *file);
/* The top of the Git checkout that holds a resolved path, or null. */
const char *path_checkout(struct arena *arena, const char *resolved_path);

#endif
