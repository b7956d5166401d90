/* Reads compile_commands.json. Both functions return null or a message. */
#ifndef DFA_COMMAND_DATABASE_DATABASE_H
#define DFA_COMMAND_DATABASE_DATABASE_H

#include "command/database/unit.h"

/* `path` is resolved. */
const char *database_read(struct arena *arena, const char *path, struct unit_list *units);

/* A relative "directory" starts from `folder`. */
const char *database_parse(struct arena *arena, struct bytes text, const char *folder,
                           struct unit_list *units);

#endif
