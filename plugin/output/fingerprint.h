/*
 * Names for findings that outlast edits elsewhere in the file; see docs/reference/baseline.md.
 * Users commit them in baselines, so any change to how they are computed needs a new format.
 */
#ifndef DFA_OUTPUT_FINGERPRINT_H
#define DFA_OUTPUT_FINGERPRINT_H

#include "output/report.h"

/* Sets both fingerprints of each entry of an arranged report. */
void fingerprint_entries(struct report *report);

/* The part of a fingerprint that the findings of one kind in one statement share. */
uint64_t fingerprint_site(uint64_t fingerprint);

/* The tokens of the statement that holds an entry. */
const char *fingerprint_statement(struct report *report, const struct report_entry *entry);

/* Whether format 1 could have given an entry this fingerprint, had it been worded so. */
bool fingerprint_v1_fits(struct report *report, const struct report_entry *entry,
                         enum check_id check, const char *subject, uint64_t fingerprint);

/* Extends a fingerprint, or 0, with a string. */
uint64_t fingerprint_with(uint64_t fingerprint, const char *string);

/* Sixteen hexadecimal digits. */
const char *fingerprint_text(struct arena *arena, uint64_t fingerprint);

/* A file name that is the same for each compile of one source to one output, and for no other. */
const char *unit_file_stem(struct arena *arena, const char *source, const char *output_base);

#endif
