/* The index of a project: all its functions, their summaries, and what only the whole knows. */
#ifndef DFA_PROJECT_INDEX_H
#define DFA_PROJECT_INDEX_H

#include "project/store/records.h"

struct index {
    struct store store;
    const char *path;
};

/* Null, or a message that names the file and the cause. */
const char *index_open(struct arena *arena, const char *file, struct index **index);
void index_close(struct index *index);
/* The message for damage that a look-up has come upon. */
const char *index_damage(struct arena *arena, const struct index *index);

#endif
