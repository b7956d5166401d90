/* The one folder in which the command keeps its work. */
#ifndef DFA_COMMAND_JOBS_CACHE_H
#define DFA_COMMAND_JOBS_CACHE_H

#include "command/database/unit.h"

struct cache {
    const char *folder; /* resolved */
    bool is_temporary;
};

/*
 * Takes the folder that the user chose; else one in the build's folder; else one in the user's
 * cache, named by `project`; else a temporary one. The first two may be null.
 * Waits until no other run uses it. Returns null or a message.
 */
const char *cache_open(struct arena *arena, const char *chosen, const char *build, uint64_t project,
                       struct cache *cache);

const char *cache_unit_folder(struct arena *arena, const struct cache *cache,
                              const struct unit *unit);

/* Removes what is kept for any other unit. */
void cache_keep_only(struct arena *arena, const struct cache *cache, const struct unit_list *units);

void cache_close(const struct cache *cache);

#endif
