/* The report that `dfa check --html=DIR` writes: one page that holds all that it needs. */
#ifndef DFA_COMMAND_HTML_REPORT_H
#define DFA_COMMAND_HTML_REPORT_H

#include <jansson.h>

#include "support/arena.h"

/*
 * Writes DIRECTORY/index.html for the log's first run, unless a file of that name is there and is
 * no report. Relative URIs start from the run's originalUriBaseIds, or else from the working
 * folder. Returns a problem, or null.
 */
const char *html_report_write(struct arena *arena, const json_t *sarif_log, const char *directory);

#endif
