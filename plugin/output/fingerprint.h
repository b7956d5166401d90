/*
 * Names for findings that outlast edits elsewhere in the file. Users commit them in baselines, so
 * any change to how they are computed needs a new version of that format.
 */
#ifndef DFA_OUTPUT_FINGERPRINT_H
#define DFA_OUTPUT_FINGERPRINT_H

#include "output/report.h"

/* Sets the fingerprint of each entry of an arranged report. It is unique within its file. */
void fingerprint_entries(struct report *report);

/* Extends a fingerprint, or 0, with a string. */
uint64_t fingerprint_with(uint64_t fingerprint, const char *string);

/* Sixteen hexadecimal digits. */
const char *fingerprint_text(struct arena *arena, uint64_t fingerprint);

/* A file name that is the same for each compile of one source to one output, and for no other. */
const char *unit_file_stem(struct arena *arena, const char *source, const char *output_base);

#endif
