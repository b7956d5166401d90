#include "command/jobs/cache.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "command/base/messages.h"
#include "command/base/paths.h"

enum {
    DAYS_KEPT = 14, /* in the user's cache, without a run */
    SECONDS_A_DAY = 24 * 60 * 60
};

static const char tag_name[] = "CACHEDIR.TAG";
static const char tag[] = "Signature: 8a477f597d28d172789f06886806bc55\n# The cache of dfa.\n";

static word_list names_in(struct arena *arena, const char *folder)
{
    word_list names = {0};
    DIR *listing = opendir(folder);
    if (!listing)
        return names;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (!is_one_of(entry->d_name, ". .."))
            words_add(arena, &names, arena_format(arena, "%s", entry->d_name));
    closedir(listing);
    return names;
}

static bool is_tagged(struct arena *arena, const char *folder)
{
    struct bytes text;
    return !file_read(arena, path_joined(arena, folder, tag_name), &text) &&
           is_same(text.data, tag);
}

/* Another run may be writing the tag just now. */
static bool may_be_used(struct arena *arena, const char *folder)
{
    word_list names = names_in(arena, folder);
    ARRAY_EACH (name, names)
        if (!starts_with(*name, tag_name))
            return is_tagged(arena, folder);
    return true;
}

static const char *write_text(struct arena *arena, const char *folder, const char *name,
                              const char *text)
{
    return file_replace(arena, path_joined(arena, folder, name),
                        (struct bytes){text, strlen(text)});
}

/* The jobs inherit the lock, so it lasts for as long as any of them runs. */
static const char *lock(const char *folder)
{
    int file = open(folder, O_RDONLY | O_DIRECTORY);
    if (file < 0)
        return strerror(errno);
    if (flock(file, LOCK_EX | LOCK_NB) == 0)
        return NULL;
    if (errno == EWOULDBLOCK)
        say_note("waiting for another run that uses " QUOTED("%s"), folder);
    return flock(file, LOCK_EX) == 0 ? NULL : strerror(errno);
}

static const char *use_folder(struct arena *arena, const char *folder, struct cache *cache)
{
    cache->folder = folder = path_resolved(arena, folder);
    const char *problem = may_be_used(arena, folder) ? write_text(arena, folder, tag_name, tag)
                                                     : "it holds other files";
    if (!problem)
        problem = write_text(arena, folder, ".gitignore", "*\n");
    return cannot(arena, "keep a cache in", folder, problem ? problem : lock(folder));
}

static const char *absolute_variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value == '/' ? value : NULL;
}

static const char *users_cache(struct arena *arena)
{
    const char *caches = absolute_variable("XDG_CACHE_HOME"), *home = absolute_variable("HOME");
    if (caches)
        return path_joined(arena, caches, "dfa");
    return home && is_folder(home) ? path_joined(arena, home, ".cache/dfa") : NULL;
}

/* Each run writes the tag anew. */
static void remove_unused_caches(struct arena *arena, const char *parent)
{
    word_list names = names_in(arena, parent);
    ARRAY_EACH (name, names) {
        const char *folder = path_joined(arena, parent, *name);
        struct stat status;
        if (is_digest_text(*name) && stat(path_joined(arena, folder, tag_name), &status) == 0 &&
            time(NULL) - status.st_mtime > (time_t)DAYS_KEPT * SECONDS_A_DAY)
            remove_tree(folder);
    }
}

const char *cache_open(struct arena *arena, const char *chosen, const char *build, uint64_t project,
                       struct cache *cache)
{
    if (chosen)
        return use_folder(arena, chosen, cache);
    if (build && !use_folder(arena, path_joined(arena, build, ".dfa-cache"), cache))
        return NULL;
    const char *parent = users_cache(arena);
    if (parent &&
        !use_folder(arena, path_joined(arena, parent, digest_text(arena, project)), cache)) {
        remove_unused_caches(arena, parent);
        return NULL;
    }
    parent = absolute_variable("TMPDIR");
    char *folder = arena_format(arena, "%s/dfa-XXXXXX", parent ? parent : "/tmp");
    if (!mkdtemp(folder))
        return cannot(arena, "keep a cache in", folder, strerror(errno));
    cache->is_temporary = true;
    return use_folder(arena, folder, cache);
}

const char *cache_unit_folder(struct arena *arena, const struct cache *cache,
                              const struct unit *unit)
{
    return path_joined(arena, cache->folder, digest_text(arena, unit->id));
}

void cache_keep_only(struct arena *arena, const struct cache *cache, const struct unit_list *units)
{
    word_list names = names_in(arena, cache->folder);
    ARRAY_EACH (name, names)
        if (is_digest_text(*name) && !table_find(&units->ids, strtoull(*name, NULL, 16)))
            remove_tree(path_joined(arena, cache->folder, *name));
}

void cache_close(const struct cache *cache)
{
    if (cache->is_temporary)
        remove_tree(cache->folder);
}
