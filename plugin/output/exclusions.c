#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): asks for FNM_LEADING_DIR */

#include "output/exclusions.h"

#include <fnmatch.h>

#include "support/files.h"

/*
 * The part before the first wildcard is a path, so it is resolved as the files are. Thus links and
 * ".." work in it, and a bracket in the name of the project's folder means nothing.
 */
struct anchored_glob {
    const char *anchor;
    const char *pattern; /* empty if there is no wildcard */
    bool reaches_outside;
};

static struct anchored_glob anchored(struct arena *arena, struct exclusion given)
{
    size_t length = strlen(given.glob);
    while (length > 1 && given.glob[length - 1] == '/')
        length--;
    const char *glob = arena_substring(arena, given.glob, length);
    size_t plain = strcspn(glob, "*?[\\");
    while (glob[plain] && plain && glob[plain - 1] != '/')
        plain--;
    const char *start = path_joined(arena, given.folder, arena_substring(arena, glob, plain));
    return (struct anchored_glob){path_resolved(arena, start), glob + plain, *glob == '*'};
}

/* What follows the anchor in a resolved path, or null if the path is elsewhere. */
static const char *below(const char *anchor, const char *file)
{
    size_t length = anchor[1] ? strlen(anchor) : 0;
    if (strncmp(file, anchor, length) != 0 || (file[length] && file[length] != '/'))
        return NULL;
    return file + length + (file[length] == '/');
}

static bool matches(struct arena *arena, const struct anchored_glob *glob, const char *file)
{
    const char *rest = below(glob->anchor, file);
    if (!rest && glob->reaches_outside)
        rest = path_from(arena, glob->anchor, file);
    if (!rest)
        return false;
    const char *pattern = glob->pattern;
    return !*pattern || fnmatch(pattern, rest, FNM_LEADING_DIR) == 0 ||
           (strncmp(pattern, "**/", 3) == 0 && fnmatch(pattern + 3, rest, FNM_LEADING_DIR) == 0);
}

struct exclusion_filter exclusion_filter_for(struct arena *arena, const exclusion_list *given)
{
    return (struct exclusion_filter){.arena = arena, .given = given};
}

bool is_excluded(struct exclusion_filter *filter, const char *file)
{
    struct arena *arena = filter->arena;
    uint32_t count = filter->given->count;
    if (!file || !count)
        return false;
    if (filter->last_file && strcmp(file, filter->last_file) == 0)
        return filter->last_answer;
    if (!filter->globs) {
        filter->globs = ARENA_RAW(arena, struct anchored_glob, count);
        for (uint32_t nth = 0; nth < count; nth++)
            filter->globs[nth] = anchored(arena, filter->given->items[nth]);
    }
    filter->last_file = arena_substring(arena, file, strlen(file));
    filter->last_answer = false;
    struct arena_mark mark = arena_here(arena);
    const char *resolved = path_resolved(arena, file);
    for (uint32_t nth = 0; nth < count && !filter->last_answer; nth++)
        filter->last_answer = matches(arena, &filter->globs[nth], resolved);
    arena_rewind(arena, mark);
    return filter->last_answer;
}
