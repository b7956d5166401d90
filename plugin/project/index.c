#include "project/index.h"

#include "support/quotes.h"

static const char *cannot_read(struct arena *arena, const char *file, const char *cause)
{
    return arena_format(arena, "cannot read the index " QUOTED("%s") ": %s", file, cause);
}

const char *index_open(struct arena *arena, const char *file, struct index **index)
{
    *index = ARENA_NEW(arena, struct index, 1);
    (*index)->path = file;
    const char *problem = store_open(&(*index)->store, STORE_INDEX, file);
    return problem ? cannot_read(arena, file, problem) : NULL;
}

void index_close(struct index *index)
{
    store_close(&index->store);
}

const char *index_damage(struct arena *arena, const struct index *index)
{
    return cannot_read(arena, index->path, store_damage(STORE_INDEX));
}
