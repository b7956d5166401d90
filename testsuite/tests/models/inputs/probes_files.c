/* Probes of files, folders and descriptors. Most are made once as they should be, and once in vain.
 */
#include "probe.h"

static void probe_status(const char *path, int fd)
{
    CALL(stat, path, UNSET(struct stat)), CALL(stat64, path, UNSET(struct stat64));
    CALL(lstat, path, UNSET(struct stat)), CALL(lstat64, path, UNSET(struct stat64));
    CALL(fstat, fd, UNSET(struct stat)), CALL(fstat64, fd, UNSET(struct stat64));
    CALL(fstatat, AT_FDCWD, path, UNSET(struct stat), 0);
    CALL(statx, AT_FDCWD, path, 0, STATX_BASIC_STATS, UNSET(struct statx));
    CALL(statfs, path, UNSET(struct statfs)), CALL(fstatfs, fd, UNSET(struct statfs));
    CALL(statvfs, path, UNSET(struct statvfs)), CALL(fstatvfs, fd, UNSET(struct statvfs));
    CALL(access, path, R_OK), CALL(euidaccess, path, R_OK);
    CALL(faccessat, AT_FDCWD, path, R_OK, 0);
    CALL(readlink, path, room(2), 2), CALL(readlink, path, room(16), 16);
    CALL(readlinkat, AT_FDCWD, path, room(16), 16);
    CALL(realpath, path, NULL), CALL(realpath, path, room(PATH_MAX));
    CALL(canonicalize_file_name, path);
    CALL(pathconf, path, _PC_NAME_MAX);
    CALL(setxattr, path, "user.probe", TEXT("abc"), 3, 0);
    CALL(getxattr, path, "user.probe", room(8), 8), CALL(getxattr, path, "user.probe", NULL, 0);
    CALL(fgetxattr, fd, "user.probe", room(8), 8), CALL(listxattr, path, room(256), 256);
    CALL(removexattr, path, "user.probe");
}

static void probe_changes(const char *path, int fd)
{
    struct timespec *now = room(2 * sizeof *now);
    struct timeval *times = memset(room(2 * sizeof *times), 0, 2 * sizeof *times);
    now[0].tv_nsec = now[1].tv_nsec = UTIME_NOW;
    CALL(utimensat, AT_FDCWD, path, now, 0), CALL(futimens, fd, now), CALL(futimens, fd, NULL);
    CALL(utimes, path, times), CALL(lutimes, path, NULL), CALL(futimes, fd, times);
    CALL(utime, path, SET(struct utimbuf, 0)), CALL(utime, path, NULL);
    CALL(chmod, path, 0600), CALL(fchmod, fd, 0600), CALL(fchmodat, AT_FDCWD, path, 0600, 0);
    CALL(chown, path, -1, -1), CALL(lchown, path, -1, -1), CALL(fchown, fd, -1, -1);
    CALL(fchownat, AT_FDCWD, path, -1, -1, 0);
    CALL(truncate, path, 10), CALL(ftruncate, fd, 10);
    CALL(posix_fallocate, fd, 0, 10), CALL(posix_fadvise, fd, 0, 0, POSIX_FADV_NORMAL);
    CALL(fsync, fd), CALL(fdatasync, fd), CALL(flock, fd, LOCK_SH), CALL(lockf, fd, F_TEST, 0);
    CALL(lseek, fd, 1, SEEK_SET), CALL(lseek64, fd, 1, SEEK_SET);
    CALL(dup, fd), CALL(dup2, fd, 100), CALL(dup3, fd, 101, 0), CALL(close, fd);
}

static void probe_names(void)
{
    CALL(mkdir, "a", 0700), CALL(mkdirat, AT_FDCWD, "b", 0700), CALL(mkfifo, "c", 0600);
    CALL(link, "file", "d"), CALL(linkat, AT_FDCWD, "file", AT_FDCWD, "e", 0);
    CALL(symlink, "file", "f"), CALL(symlinkat, "file", AT_FDCWD, "g");
}

void probe_files(void)
{
    for (const char *path = "link"; path; path = *path == 'l' ? "none/none" : NULL) {
        int fd = CALL(open, path, O_RDWR);
        CALL(open64, path, O_RDWR), CALL(openat, AT_FDCWD, path, O_RDWR | O_CREAT, 0600);
        probe_status(path, fd);
        probe_changes(path, fd);
        CALL(creat, path, 0600);
        probe_names();
    }
    for (int again = 0; again < 2; again++) {
        CALL(rmdir, "a"), CALL(unlink, "c"), CALL(unlinkat, AT_FDCWD, "d", 0);
        CALL(renameat, AT_FDCWD, "e", AT_FDCWD, "h");
        CALL(chdir, "b");
    }
    CALL(mkstemp, TEXT("aXXXXXX")), CALL(mkstemp, TEXT("none/XXXXXX"));
    CALL(mkostemp, TEXT("aXXXXXX"), 0), CALL(mkstemps, TEXT("aXXXXXX.c"), 2);
    CALL(mkdtemp, TEXT("aXXXXXX")), CALL(mkdtemp, TEXT("none/XXXXXX"));
    CALL(getcwd, NULL, 0), CALL(getcwd, NULL, 1000), CALL(get_current_dir_name);
    CALL(getcwd, room(1000), 1000), CALL(getcwd, room(2), 2);
    CALL(umask, 077);
}

static void probe_patterns(void)
{
    regex_t *compiled = UNSET(regex_t);
    int code = CALL(regcomp, UNSET(regex_t), "[", 0);
    CALL(regerror, code, NULL, room(8), 8), CALL(regerror, code, NULL, NULL, 0);
    CALL(regcomp, compiled, "a", 0);
    CALL(regexec, compiled, "a", 2, room(2 * sizeof(regmatch_t)), 0);
    CALL(regexec, compiled, "b", 2, room(2 * sizeof(regmatch_t)), 0);
    CALL(regexec, compiled, "a", 0, NULL, 0);
    DO(regfree, compiled);
    glob_t *found = UNSET(glob_t);
    CALL(glob, "none*", 0, NULL, UNSET(glob_t));
    CALL(glob, "f*", 0, NULL, found);
    DO(globfree, found);
}

static int reject(const struct dirent *entry)
{
    return !entry;
}

void probe_folders(void)
{
    DIR *folder = CALL(opendir, ".");
    CALL(opendir, "none");
    CALL(fdopendir, open(".", O_RDONLY)), CALL(fdopendir, -1);
    while (CALL(readdir, folder))
        continue;
    DO(rewinddir, folder);
    while (CALL(readdir64, folder))
        continue;
    CALL(dirfd, folder), CALL(telldir, folder), CALL(closedir, folder);
    CALL(scandir, ".", UNSET(struct dirent **), NULL, NULL);
    CALL(scandir, ".", UNSET(struct dirent **), reject, NULL);
    CALL(scandir, "none", UNSET(struct dirent **), NULL, NULL);
    probe_patterns();
}

static fd_set *only(int fd)
{
    fd_set *set = SET(fd_set, 0);
    FD_SET(fd, set);
    return set;
}

static struct pollfd *entry_for(int fd)
{
    struct pollfd *entry = UNSET(struct pollfd);
    entry->fd = fd;
    if (fd >= 0)
        entry->events = POLLIN;
    return entry;
}

static void probe_waiting(int fd, int epoll)
{
    CALL(select, fd + 1, only(fd), NULL, NULL, SET(struct timeval, 0, 1));
    CALL(pselect, fd + 1, only(fd), NULL, NULL, SET(struct timespec, 0), NULL);
    CALL(poll, entry_for(fd), 1, 0), CALL(poll, entry_for(-1), 1, 0), CALL(poll, NULL, 0, 0);
    CALL(ppoll, entry_for(fd), 1, SET(struct timespec, 0), NULL);
    CALL(epoll_wait, epoll, room(2 * sizeof(struct epoll_event)), 2, 0);
}

static void probe_readiness(void)
{
    int *ends = room(2 * sizeof *ends), epoll = CALL(epoll_create1, 0);
    struct epoll_event *event = UNSET(struct epoll_event);
    CALL(pipe, ends);
    event->events = EPOLLIN;
    event->data.u64 = 1;
    for (int again = 0; again < 2; again++)
        CALL(epoll_ctl, epoll, EPOLL_CTL_ADD, ends[0], event);
    probe_waiting(ends[0], epoll);
    write(ends[1], "a", 1);
    probe_waiting(ends[0], epoll);
    for (int again = 0; again < 2; again++)
        CALL(epoll_ctl, epoll, EPOLL_CTL_DEL, ends[0], NULL);
    close(ends[0]);
    probe_waiting(ends[0], -1);
}

static void probe_transfer(int fd, off_t position)
{
    lseek(fd, position, SEEK_SET);
    CALL(read, fd, room(2), 2), CALL(read, fd, NULL, 0);
    CALL(readv, fd, SET(struct iovec, room(2), 2), 1);
    CALL(read, fd, room(32), 32);
    CALL(pread, fd, room(32), 32, position), CALL(pread64, fd, room(32), 32, position);
    CALL(preadv, fd, SET(struct iovec, room(2), 2), 1, position);
    CALL(sendfile, fileno(stdout), fd, SET(off_t, 0), 4);
    int out = fd < 0 ? fd : fileno(stdout);
    CALL(write, out, TEXT("abc"), 4), CALL(write, out, NULL, 0), CALL(write, out, room(1), 0);
    CALL(pwrite, out, TEXT("abc"), 4, 0);
    CALL(writev, out, SET(struct iovec, TEXT("abc"), 4), 1);
}

void probe_transfers(void)
{
    probe_transfer(open("file", O_RDONLY), 0);
    probe_transfer(open("file", O_RDONLY), 10);
    probe_transfer(-1, 0);
    probe_readiness();
    int counter = CALL(eventfd, 0, EFD_NONBLOCK);
    CALL(eventfd_read, counter, UNSET(eventfd_t));
    CALL(eventfd_write, counter, 1);
    CALL(eventfd_read, counter, UNSET(eventfd_t));
}

static struct flock *lock_on_all(void)
{
    struct flock *lock = UNSET(struct flock);
    lock->l_type = F_RDLCK;
    lock->l_whence = SEEK_SET;
    lock->l_start = lock->l_len = 0;
    return lock;
}

void probe_control(void)
{
    for (int fd = open("file", O_RDONLY); fd != -2; fd = fd < 0 ? -2 : -1) {
        CALL(fcntl, fd, F_GETFL), CALL(fcntl, fd, F_SETFD, FD_CLOEXEC), CALL(fcntl, fd, F_GETOWN);
        CALL(fcntl, fd, F_SETLK, lock_on_all()), CALL(fcntl64, fd, F_GETLK, lock_on_all());
        CALL(ioctl, fd, FIONREAD, UNSET(int)), CALL(ioctl, fd, FIONBIO, SET(int, 1));
        CALL(ioctl, fd, TIOCGWINSZ, UNSET(struct winsize)), CALL(ioctl, fd, FIOCLEX);
        CALL(isatty, fd), CALL(ttyname, fd), CALL(ttyname_r, fd, room(32), 32);
        CALL(tcgetattr, fd, UNSET(struct termios)), CALL(tcgetpgrp, fd), CALL(tcdrain, fd);
        CALL(tcsetattr, fd, TCSANOW, SET(struct termios, 0)), CALL(tcflush, fd, TCIFLUSH);
    }
    DO(cfmakeraw, SET(struct termios, 0));
    CALL(cfsetispeed, SET(struct termios, 0), B9600), CALL(cfgetispeed, SET(struct termios, 0));
}

void probe_exhaustion(void)
{
    for (int is_exhausted = 0; is_exhausted < 2; is_exhausted++) {
        CALL(pipe, room(2 * sizeof(int))), CALL(pipe2, room(2 * sizeof(int)), O_CLOEXEC);
        CALL(socket, AF_UNIX, SOCK_STREAM, 0);
        CALL(socketpair, AF_UNIX, SOCK_STREAM, 0, room(2 * sizeof(int)));
        CALL(eventfd, 0, 0), CALL(epoll_create, 1), CALL(timerfd_create, CLOCK_MONOTONIC, 0);
        CALL(memfd_create, "probe", 0), CALL(tmpfile);
        CALL(setrlimit, RLIMIT_NOFILE, SET(struct rlimit, 0, 0));
    }
    CALL(poll, entry_for(0), 1, 0);
    CALL(popen, ":", "r");
    CALL(setrlimit, RLIMIT_NOFILE, SET(struct rlimit, 1, 0));
}
