#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): asks for POSIX */
#include "project/use/freshness.h"

#include <sys/stat.h>

enum {
    /* Past this, a file of the right size that is older than the index is not read. */
    MOST_BYTES_READ = 4 << 20
};

enum verdict {
    FRESH = 1,
    CHANGED
};

typedef bool judge(struct freshness *freshness, struct codec *codec);

static bool is_fresh(struct freshness *freshness, uint64_t key, judge *judge)
{
    uint32_t verdict = table_find(&freshness->verdicts, key);
    if (!verdict) {
        struct codec codec = loader_read(freshness->loader, key);
        verdict = judge(freshness, &codec) ? FRESH : CHANGED;
        *table_slot(&freshness->loader->unit->arena, &freshness->verdicts, key) = verdict;
    }
    return verdict == FRESH;
}

static bool is_older_than_index(struct freshness *freshness, const struct stat *file)
{
    struct stat index;
    if (!freshness->index_time && stat(freshness->index_path, &index) == 0)
        freshness->index_time = index.st_mtime;
    return file->st_ctime < freshness->index_time;
}

static bool has_contents(struct freshness *freshness, const struct stored_file *file)
{
    struct arena *scratch = &freshness->loader->scratch;
    struct stat status;
    if (!file->path || stat(file->path, &status) != 0 || (uint64_t)status.st_size != file->size)
        return false;
    if (freshness->bytes_read > MOST_BYTES_READ && is_older_than_index(freshness, &status))
        return true;
    freshness->bytes_read += file->size;
    struct arena_mark mark = arena_here(scratch);
    struct bytes contents;
    bool is_same = !file_read(scratch, file->path, &contents) &&
                   hash_bytes(0, contents.data, contents.size) == file->digest;
    arena_rewind(scratch, mark);
    return is_same;
}

static bool judge_file(struct freshness *freshness, struct codec *codec)
{
    struct stored_file file = {0};
    code_file(codec, &file);
    bool is_same = has_contents(freshness, &file);
    freshness->changed_files += !is_same;
    return is_same;
}

static bool judge_unit(struct freshness *freshness, struct codec *codec)
{
    key_list files = {0};
    code_keys(codec, &files);
    ARRAY_EACH (file, files)
        if (!is_fresh(freshness, *file, judge_file))
            return false;
    return true;
}

static bool judge_units(struct freshness *freshness, struct codec *codec)
{
    key_list units = {0};
    code_keys(codec, &units);
    ARRAY_EACH (unit, units)
        if (!is_fresh(freshness, key_for(KEY_SOURCES, *unit), judge_unit))
            return false;
    return true;
}

bool definition_is_fresh(struct freshness *freshness, uint64_t definition)
{
    if (freshness->is_assumed)
        return true;
    struct codec codec = loader_read(freshness->loader, key_for(KEY_BASIS, definition));
    return is_fresh(freshness, code_key(&codec, 0), judge_units);
}

bool project_is_fresh(struct freshness *freshness)
{
    return freshness->is_assumed || is_fresh(freshness, key_for(KEY_UNITS, 0), judge_units);
}
