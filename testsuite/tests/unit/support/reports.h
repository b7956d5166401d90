/* Reports about source text that a test supplies. */
#ifndef DFA_UNIT_REPORTS_H
#define DFA_UNIT_REPORTS_H

#include "output/report.h"

#define SAMPLE_FILE "sample.c"

struct bytes bytes_of(const char *text);

/* An empty report in which SAMPLE_FILE holds `text`. */
struct report report_about(struct arena *arena, struct bytes text);

/* Adds a warning at the start of a line of SAMPLE_FILE. The result is valid until the next call. */
struct report_entry *report_warning(struct report *report, enum check_id check, int line,
                                    const char *subject);

#endif
