/*
 * A SARIF run, turned into what page.js shows:
 *
 *   report  = {version, files: [name], checks: {name: {description, help, cwe}}, findings}
 *   finding = {id, check, level, function, place, steps: [place], notes: [place]}
 *   place   = {text, depth, file, line, column, endLine, endColumn, skips}
 *
 * `file` is an index into `files`, or -1. Lines and columns count from 1, and are 0 if unknown.
 */
#ifndef DFA_COMMAND_HTML_FINDINGS_H
#define DFA_COMMAND_HTML_FINDINGS_H

#include <jansson.h>

#include "support/array.h"

struct html_file {
    const char *path;
    ARRAY(json_t *) places; /* parts of the report's data */
};

struct html_findings {
    json_t *data; /* the caller's to release */
    ARRAY(struct html_file) files;
};

/* What the run lacks, or has with another type, counts as empty. */
struct html_findings html_findings_read(struct arena *arena, const json_t *run);

#endif
