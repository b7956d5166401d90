/* A call that can fail for any caller leaves its output unset. */
#include <errno.h>
#include <netdb.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

void take(long number);

long stat_ignored(const char *path)
{
    struct stat info;
    stat(path, &info);
    return info.st_size; /* { dg-warning "uninitialized" } */
}

long stat_tested_wrongly(const char *path)
{
    struct stat info;
    if (lstat(path, &info) == 1)
        return 0;
    return info.st_size; /* { dg-warning "uninitialized" } */
}

long stat_tested(const char *path)
{
    struct stat info;
    if (stat(path, &info) == -1)
        return 0;
    return info.st_size;
}

long fstat_failure_only_reported(int fd)
{
    struct stat info;
    if (fstat(fd, &info) != 0)
        perror("fstat");
    return info.st_size; /* { dg-warning "uninitialized" } */
}

long fstat_ignored(int fd)
{
    struct stat info;
    fstat(fd, &info);
    return info.st_size;
}

void line_ignored(FILE *in)
{
    char line[80];
    fgets(line, sizeof line, in);
    take(strlen(line)); /* { dg-warning "uninitialized" } */
}

void line_tested(FILE *in)
{
    char line[80];
    while (fgets(line, sizeof line, in))
        take(line[1] + strlen(line));
}

void line_emptied_first(FILE *in)
{
    char line[80];
    line[0] = 0;
    fgets(line, sizeof line, in);
    take(strlen(line));
}

void end_tested_before_the_read(FILE *in)
{
    while (!feof(in)) {
        char line[80];
        fgets(line, sizeof line, in);
        take(strlen(line)); /* { dg-warning "uninitialized" } */
    }
}

void end_tested_after_the_read(FILE *in)
{
    for (;;) {
        char line[80];
        fgets(line, sizeof line, in);
        if (feof(in) || ferror(in))
            break;
        take(strlen(line));
    }
}

void all_that_was_asked_for(int fd, size_t size)
{
    char *bytes = malloc(size + 1);
    if (bytes && read(fd, bytes, size) == (ssize_t)size)
        for (char *at = bytes; at < bytes + size; at++)
            take(*at);
}

int end_of_file_forgotten(int fd)
{
    int word;
    if (read(fd, &word, sizeof word) < 0)
        return 0;
    return word; /* { dg-warning "uninitialized" } */
}

int whole_word_read(int fd)
{
    int word;
    if (read(fd, &word, sizeof word) != sizeof word)
        return 0;
    return word;
}

int item_ignored(FILE *in)
{
    int word;
    fread(&word, sizeof word, 1, in);
    return word; /* { dg-warning "uninitialized" } */
}

int item_tested(FILE *in)
{
    int word;
    return fread(&word, sizeof word, 1, in) == 1 ? word : 0;
}

int second_match_assumed(const char *text)
{
    int x, y;
    if (sscanf(text, "%d %d", &x, &y) < 1)
        return 0;
    return x + y; /* { dg-warning "'y' .*uninitialized" } */
}

int both_matches_counted(const char *text)
{
    int x, y;
    if (sscanf(text, "%d %d", &x, &y) < 2)
        return 0;
    return x + y;
}

int width_of_a_pipe(void)
{
    struct winsize size;
    ioctl(1, TIOCGWINSZ, &size);
    return size.ws_col; /* { dg-warning "uninitialized" } */
}

int width_or_default(void)
{
    struct winsize size;
    return ioctl(1, TIOCGWINSZ, &size) == 0 ? size.ws_col : 80;
}

int other_request(int fd, unsigned long request)
{
    int answer;
    ioctl(fd, FIOCLEX);
    return ioctl(fd, request, &answer) < 0 ? 0 : answer; /* { dg-bogus "uninitialized" } */
}

int child_still_running(pid_t child)
{
    int status;
    if (waitpid(child, &status, WNOHANG) < 0)
        return -1;
    return status; /* { dg-warning "uninitialized" } */
}

int child_awaited(pid_t child)
{
    int status;
    if (waitpid(child, &status, 0) < 0)
        return -1;
    return status;
}

int child_awaited_through_signals(pid_t child)
{
    int status;
    while (waitpid(child, &status, 0) == -1 && errno == EINTR)
        continue;
    return status;
}

int lookup_error_taken_for_minus_one(const char *host)
{
    struct addrinfo *found;
    if (getaddrinfo(host, "80", NULL, &found) == -1)
        return 0;
    return found->ai_family; /* { dg-warning "uninitialized" } */
}

int lookup_tested(const char *host)
{
    struct addrinfo *found;
    if (getaddrinfo(host, "80", NULL, &found) != 0)
        return 0;
    return found->ai_family;
}

long no_such_user(const char *name)
{
    struct passwd entry, *found;
    char buffer[1024];
    getpwnam_r(name, &entry, buffer, sizeof buffer, &found);
    return found->pw_uid; /* { dg-warning "null-dereference" } */
}

long user_found(const char *name)
{
    struct passwd entry, *found;
    char buffer[1024];
    getpwnam_r(name, &entry, buffer, sizeof buffer, &found);
    return found ? entry.pw_uid : -1;
}
