/* The code that a step or a note says is not run. */
#ifndef DFA_COMMAND_HTML_SKIPPED_H
#define DFA_COMMAND_HTML_SKIPPED_H

#include <jansson.h>

#include "source/source.h"

/* Sets `skips`, {line, column, endLine, endColumn}, in a place of findings.h that skips code. */
void html_mark_skipped(const struct source *source, json_t *place);

#endif
