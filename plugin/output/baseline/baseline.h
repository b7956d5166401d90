/*
 * Hides and records known findings. Both functions take a report that has its fingerprints, and
 * return null or a message that names the file and the cause.
 */
#ifndef DFA_OUTPUT_BASELINE_BASELINE_H
#define DFA_OUTPUT_BASELINE_BASELINE_H

#include "output/report.h"

const char *baseline_hide(struct report *report, const char *path);

/* Adds the entries that are not hidden. Any number of compiles may do so at once. */
const char *baseline_write(struct report *report, const char *path);

#endif
