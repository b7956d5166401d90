#include "command/base/paths.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>

#include "command/base/messages.h"
#include "command/base/words.h"

enum {
    MOST_OPEN_FOLDERS = 8
};

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_holds(const char *folder, const char *path)
{
    return !folder[1] || (starts_with(path, folder) && path[strlen(folder)] == '/');
}

const char *path_shown(struct arena *arena, const char *path)
{
    const char *here = path_resolved(arena, ".");
    return here[1] && folder_holds(here, path) ? path + strlen(here) + 1 : path;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    (void)remove(path);
    return 0;
}

void remove_tree(const char *path)
{
    (void)nftw(path, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

/* A pipe or a device, such as /dev/stdout, must not be replaced by a file. */
static const char *write_through(const char *path, struct bytes text)
{
    fflush(stdout);
    FILE *stream = fopen(path, "a");
    if (!stream)
        return strerror(errno);
    bool is_written = fwrite(text.data, 1, text.size, stream) == text.size;
    return fclose(stream) == 0 && is_written ? NULL : strerror(errno);
}

const char *write_output(struct arena *arena, const char *path, struct bytes contents)
{
    struct stat status;
    bool is_special =
        starts_with(path, "/dev/std") || (stat(path, &status) == 0 && !S_ISREG(status.st_mode));
    return cannot(arena, "write", path,
                  is_special ? write_through(path, contents)
                             : file_replace(arena, path_resolved(arena, path), contents));
}
