/* Reading the parts of a unit's SARIF log. What is missing reads as empty. */
#ifndef DFA_COMMAND_RESULTS_PLACE_H
#define DFA_COMMAND_RESULTS_PLACE_H

#include <jansson.h>

#include "support/arena.h"

/* Follows a way such as "runs/0/results". */
json_t *json_at(const json_t *value, const char *way);
const char *json_string_at(const json_t *value, const char *way);

const char *path_of_uri(struct arena *arena, const char *uri);

struct place {
    const char *file; /* resolved; empty if unknown */
    int line, column; /* from 1, in characters; 0 if unknown */
    int end_column;   /* just past it; 0 unless it ends on its first line */
};

struct place place_of(struct arena *arena, const json_t *location);
int compare_places(const struct place *a, const struct place *b);

/* The text of an object's message, with single braces again. */
const char *message_of(struct arena *arena, const json_t *holder);

#endif
