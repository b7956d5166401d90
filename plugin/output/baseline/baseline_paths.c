#include "output/baseline/baseline_paths.h"

static bool has_any(struct arena *arena, const char *folder, const char *const *names)
{
    for (; *names; names++)
        if (file_exists(arena_format(arena, "%s/%s", folder, *names)))
            return true;
    return false;
}

static bool is_marked_as_build(struct arena *arena, const char *folder)
{
    static const char *const marks[] = {"CMakeCache.txt", "meson-private", "build.ninja",
                                        "config.status",  "CACHEDIR.TAG",  NULL};
    return has_any(arena, folder, marks);
}

/* A recursive make runs the compiler in folders of sources too, but each of those has a makefile.
 */
static bool may_be_bare_build(struct arena *arena, const char *folder)
{
    static const char *const makefiles[] = {"Makefile", "makefile", "GNUmakefile", NULL};
    return !has_any(arena, folder, makefiles);
}

static bool holds(const char *folder, const char *path)
{
    size_t length = strlen(folder);
    return !folder[1] ||
           (strncmp(path, folder, length) == 0 && (!path[length] || path[length] == '/'));
}

static bool are_two_builds(struct arena *arena, const char *recorded, const char *current)
{
    if (holds(recorded, current) || holds(current, recorded))
        return false;
    if (is_marked_as_build(arena, recorded) && is_marked_as_build(arena, current))
        return true;
    return strcmp(current, path_resolved(arena, ".")) == 0 && may_be_bare_build(arena, current) &&
           may_be_bare_build(arena, recorded);
}

/* Climbs from both files for as long as their paths agree. The baseline lies among the sources. */
static bool is_generated_twice(struct arena *arena, const char *folder, const char *recorded,
                               const char *current)
{
    while (strcmp(path_name(recorded), path_name(current)) == 0) {
        recorded = path_folder(arena, recorded);
        current = path_folder(arena, current);
        if (holds(recorded, folder) || holds(current, folder))
            return false;
        if (are_two_builds(arena, recorded, current))
            return true;
    }
    return false;
}

bool baseline_path_applies(struct arena *arena, const char *folder, const char *recorded,
                           const char *file)
{
    const char *path = path_resolved(arena, path_joined(arena, folder, recorded));
    return strcmp(path, file) == 0 || !file_exists(path) ||
           is_generated_twice(arena, folder, path, file);
}
