#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): asks for POSIX */

#include "support/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    ANYONE_MAY_WRITE = 0666, /* before the umask */
    ANYONE_MAY_ENTER = 0777
};

static const char *read_open_file(struct arena *arena, int file, size_t most_bytes,
                                  struct bytes *contents)
{
    struct stat status;
    if (fstat(file, &status) != 0)
        return strerror(errno);
    if (!S_ISREG(status.st_mode))
        return "not a regular file";
    size_t wanted = (uintmax_t)status.st_size < most_bytes ? (size_t)status.st_size : most_bytes;
    size_t size = 0;
    char *data = arena_take(arena, wanted + 1);
    while (size < wanted) {
        ssize_t count = read(file, data + size, wanted - size);
        if (count == 0)
            break;
        if (count < 0)
            return strerror(errno);
        size += (size_t)count;
    }
    data[size] = '\0';
    *contents = (struct bytes){data, size};
    return NULL;
}

const char *file_read(struct arena *arena, const char *path, struct bytes *contents)
{
    return file_read_start(arena, path, SIZE_MAX, contents);
}

const char *file_read_start(struct arena *arena, const char *path, size_t most_bytes,
                            struct bytes *contents)
{
    int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
    if (file < 0)
        return strerror(errno);
    const char *problem = read_open_file(arena, file, most_bytes, contents);
    (void)close(file);
    return problem;
}

/* A failure shows when the file is opened. */
static void make_folders_for(struct arena *arena, const char *path)
{
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/'))
        if (slash != path)
            (void)mkdir(arena_substring(arena, path, (size_t)(slash - path)), ANYONE_MAY_ENTER);
}

static bool write_all(int file, struct bytes contents)
{
    for (size_t done = 0; done < contents.size;) {
        ssize_t count = write(file, contents.data + done, contents.size - done);
        if (count < 0)
            return false;
        done += (size_t)count;
    }
    return true;
}

/* Only root may give a file away, but its owner may choose among their groups. */
static void copy_permissions(int file, const struct stat *original)
{
    if (fchown(file, original->st_uid, original->st_gid) != 0)
        (void)!fchown(file, (uid_t)-1, original->st_gid);
    (void)fchmod(file, original->st_mode);
}

/* A precious file is on the disk before it gets its name. */
static const char *replace_through(const char *draft, const char *path, struct bytes contents,
                                   bool is_precious)
{
    (void)unlink(draft);
    int file = open(draft, O_WRONLY | O_CREAT | O_EXCL, ANYONE_MAY_WRITE);
    if (file < 0)
        return strerror(errno);
    struct stat original;
    if (stat(path, &original) == 0)
        copy_permissions(file, &original);
    int error = write_all(file, contents) && (!is_precious || fsync(file) == 0) ? 0 : errno;
    if (close(file) != 0 && !error)
        error = errno;
    if (!error && rename(draft, path) != 0)
        error = errno;
    if (!error)
        return NULL;
    (void)unlink(draft);
    return strerror(error);
}

const char *file_replace(struct arena *arena, const char *path, struct bytes contents)
{
    make_folders_for(arena, path);
    const char *draft = arena_format(arena, "%s.%ld.tmp", path, (long)getpid());
    return replace_through(draft, path, contents, false);
}

/* The holder of the lock may put a new file under the name, so a waiter has to look again. */
static int open_locked(const char *path)
{
    for (;;) {
        int file = open(path, O_RDWR | O_CREAT | O_NONBLOCK | O_NOCTTY, ANYONE_MAY_WRITE);
        if (file < 0)
            return -1;
        struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
        struct stat status;
        bool is_locked = fcntl(file, F_SETLKW, &whole) == 0 && fstat(file, &status) == 0;
        int error = errno;
        struct stat named;
        if (is_locked && stat(path, &named) == 0 && named.st_ino == status.st_ino)
            return file;
        (void)close(file);
        errno = error;
        if (!is_locked && error != EINTR)
            return -1;
    }
}

const char *file_update(struct arena *arena, const char *path, file_editor *edit, void *context)
{
    make_folders_for(arena, path);
    int file = open_locked(path);
    if (file < 0)
        return strerror(errno);
    struct bytes before = {"", 0};
    const char *problem = read_open_file(arena, file, SIZE_MAX, &before);
    struct bytes after = before;
    if (!problem)
        problem = edit(arena, &after, context);
    if (!problem && after.data != before.data) {
        const char *target = path_resolved(arena, path);
        problem = replace_through(arena_format(arena, "%s.dfa-tmp", target), target, after, true);
    }
    (void)close(file);
    return problem;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

static const char *real_path(struct arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = real ? arena_substring(arena, real, strlen(real)) : NULL;
    free(real);
    return copy;
}

static const char *path_step(struct arena *arena, const char *folder, const char *name)
{
    if (!*name || strcmp(name, ".") == 0)
        return folder;
    if (strcmp(name, "..") == 0)
        return path_folder(arena, folder);
    const char *joined = arena_format(arena, "%s/%s", folder[1] ? folder : "", name);
    const char *real = real_path(arena, joined);
    return real ? real : joined;
}

const char *path_resolved(struct arena *arena, const char *path)
{
    const char *resolved = real_path(arena, path);
    if (resolved)
        return resolved;
    resolved = *path == '/' ? NULL : real_path(arena, ".");
    if (!resolved)
        resolved = "/";
    do {
        size_t length = strcspn(path, "/");
        resolved = path_step(arena, resolved, arena_substring(arena, path, length));
        path += length;
    } while (*path++);
    return resolved;
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_joined(struct arena *arena, const char *folder, const char *path)
{
    return *path == '/' ? path : arena_format(arena, "%s/%s", folder, path);
}

const char *path_folder(struct arena *arena, const char *resolved_path)
{
    size_t length = (size_t)(path_name(resolved_path) - resolved_path);
    return length > 1 ? arena_substring(arena, resolved_path, length - 1) : "/";
}

const char *path_from(struct arena *arena, const char *folder, const char *file)
{
    const char *way_up = "";
    for (; folder[1]; folder = path_folder(arena, folder)) {
        size_t length = strlen(folder);
        if (strncmp(file, folder, length) == 0 && file[length] == '/')
            return arena_format(arena, "%s%s", way_up, file + length + 1);
        way_up = arena_format(arena, "%s../", way_up);
    }
    return arena_format(arena, "%s%s", way_up, file + 1);
}

/*
 * A submodule's .git is a file that points into the "modules" folder of its parent's. A worktree's
 * is such a file too, but the folder that it points to has a "commondir".
 */
static bool is_submodule(struct arena *arena, const char *folder)
{
    static const char key[] = "gitdir: ";
    struct bytes link = {"", 0};
    (void)file_read(arena, path_joined(arena, folder, ".git"), &link);
    if (strncmp(link.data, key, strlen(key)) != 0 || !strstr(link.data, "/modules/"))
        return false;
    const char *target = link.data + strlen(key);
    target = path_joined(arena, folder, arena_substring(arena, target, strcspn(target, "\r\n")));
    return !file_exists(path_joined(arena, target, "commondir"));
}

const char *path_checkout(struct arena *arena, const char *resolved_path)
{
    const char *top = NULL;
    for (const char *folder = resolved_path; folder[1];) {
        folder = path_folder(arena, folder);
        if (!file_exists(path_joined(arena, folder, ".git")))
            continue;
        top = folder;
        if (!is_submodule(arena, folder))
            break;
    }
    return top;
}
