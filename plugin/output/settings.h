/* Settings files: options, one to a line. */
#ifndef DFA_OUTPUT_SETTINGS_H
#define DFA_OUTPUT_SETTINGS_H

#include "output/options.h"
#include "support/files.h"

/* The nearest .dfa.conf above a source file, or null. It is relative if `source` is. */
const char *settings_nearest(struct arena *arena, const char *source);

/* The source that a preprocessed file names on its first line, if it is there; else that file. */
const char *settings_original_source(struct arena *arena, const char *preprocessed);

/*
 * Applies a file's options over the earlier ones. Null on success, or else the first mistake, whose
 * message names the file and the line.
 */
const struct option_error *settings_read(struct arena *arena, struct options *options,
                                         const char *path);

/* The same for the file's text, once it is decoded. */
const struct option_error *settings_parse(struct arena *arena, struct options *options,
                                          const char *path, struct bytes text);

#endif
