/* Between the places of findings.h, whose columns count characters, and a source's tokens. */
#ifndef DFA_COMMAND_HTML_EXTENT_H
#define DFA_COMMAND_HTML_EXTENT_H

#include <jansson.h>

#include "source/source.h"

/* With its column in bytes. */
struct source_position html_place_start(const struct source *source, const json_t *place);

/* {line, column, endLine, endColumn} of a range that is not empty. */
json_t *html_extent(const struct source *source, struct token_range range);

/* GCC places the test of an `if` at its `(`. This extends such a place to the `)`. */
void html_widen_to_parentheses(const struct source *source, json_t *place);

#endif
