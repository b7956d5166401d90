/* A source file as the report shows it. */
#ifndef DFA_COMMAND_HTML_LISTING_H
#define DFA_COMMAND_HTML_LISTING_H

#include <jansson.h>

#include "source/source.h"

/*
 * An array of lines, each an array of strings. A string's first character gives the style of the
 * rest: Comment, Directive, Keyword, Number, String, or a space for none. Each malformed byte
 * becomes one U+FFFD, so SARIF's columns hold.
 */
json_t *html_listing(struct arena *arena, const struct source *source);

#endif
