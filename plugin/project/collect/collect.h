/* Stores a unit, for project_link. */
#ifndef DFA_PROJECT_COLLECT_COLLECT_H
#define DFA_PROJECT_COLLECT_COLLECT_H

#include "project/linkage.h"

/* Null, or a message. */
const char *collect_unit(struct arena *arena, const struct ir_unit *unit,
                         const struct linkage *linkage, const char *path);

#endif
