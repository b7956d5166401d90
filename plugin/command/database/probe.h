/* Asks GCC which flags it takes, since a database may have been made for another compiler. */
#ifndef DFA_COMMAND_DATABASE_PROBE_H
#define DFA_COMMAND_DATABASE_PROBE_H

#include "command/database/unit.h"

/* Remembers the answers. Zero it, and set the first two. */
struct probe {
    struct arena *arena;
    const char *gcc;
    word_list taken, refused;
};

/* A unit's flags, without those that GCC refuses. */
word_list probe_flags(struct probe *probe, const struct unit *unit);

#endif
