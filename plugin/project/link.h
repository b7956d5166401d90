/* Makes the index of a project from its collected units. */
#ifndef DFA_PROJECT_LINK_H
#define DFA_PROJECT_LINK_H

#include "support/arena.h"

/*
 * A null file stands for a unit that could not be collected: the index then says nothing that
 * takes the whole project to know. The order does not matter. Null, or a message.
 */
const char *project_link(struct arena *arena, const char *const *unit_files, size_t count,
                         const char *index_file);

#endif
