// Adds the files that only the plugin reads to what -MD and its like write.
#include "gcc/emit/reporter.h"

static bool writes_dependencies()
{
    return preprocessor_options().deps.style != DEPS_NONE;
}

// Make stops at a prerequisite that is missing.
void depend_on(const char *path)
{
    struct stat status;
    if (writes_dependencies() && stat(path, &status) == 0 && S_ISREG(status.st_mode))
        add_dependency(path);
}

static unsigned first_foreign_map = UINT_MAX;

void start_foreign_maps()
{
    first_foreign_map = LINEMAPS_ORDINARY_USED(line_table);
}

unsigned own_map_count()
{
    return MIN(first_foreign_map, LINEMAPS_ORDINARY_USED(line_table));
}

static bool was_included(const char *path)
{
    for (unsigned nth = 0; nth < own_map_count(); nth++) {
        const line_map_ordinary *map = LINEMAPS_ORDINARY_MAP_AT(line_table, nth);
        if (map->reason == LC_ENTER && strcmp(map->to_file, path) == 0)
            return true;
    }
    return false;
}

// A #line may name a file, such as a grammar, whose comments then count. So may the index.
void depend_on_sources(const source_cache &cache)
{
    ARRAY_EACH (opened, cache.sources)
        if (writes_dependencies() && !was_included((*opened)->path))
            depend_on((*opened)->path);
}
