/* Null from the environment is a finding. Null from a look-up or from exhaustion needs more. */
#include <dirent.h>
#include <errno.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

void take(long number);

size_t variable_untested(void)
{
    return strlen(getenv("HOME")); /* { dg-warning "null-dereference" } */
}

size_t variable_asked_for_twice(void)
{
    return getenv("HOME") ? strlen(getenv("HOME")) : 0;
}

size_t variable_asked_for_again_later(void)
{
    if (!getenv("HOME"))
        return 0;
    take(0);
    return strlen(getenv("HOME"));
}

size_t other_variable_tested(void)
{
    return getenv("USER") ? strlen(getenv("HOME")) : 0; /* { dg-warning "null-dereference" } */
}

void file_untested(const char *path)
{
    FILE *out = fopen(path, "w");
    fputs(path, out); /* { dg-warning "null-dereference" } */
}

void file_tested(const char *path)
{
    FILE *out = fopen(path, "w");
    if (!out)
        exit(1);
    fputs(path, out);
    fclose(out);
}

void closed_although_never_opened(const char *path)
{
    FILE *in = fopen(path, "r");
    if (in)
        take(fgetc(in));
    fclose(in); /* { dg-warning "null-dereference" } */
}

long first_entry(DIR *folder)
{
    return readdir(folder)->d_ino; /* { dg-warning "null-dereference" } */
}

void every_entry(DIR *folder)
{
    for (struct dirent *entry; (entry = readdir(folder));)
        take(entry->d_ino);
}

long user_untested(const char *name)
{
    return getpwnam(name)->pw_uid; /* { dg-warning "null-dereference" } */
}

void separator_assumed_in_input(FILE *in)
{
    char line[80];
    if (fgets(line, sizeof line, in))
        *strchr(line, '\n') = 0; /* { dg-warning "null-dereference" } */
}

void separator_known_to_the_caller(char *pair)
{
    *strchr(pair, '=') = 0;
}

void end_always_found(FILE *in)
{
    char line[80];
    if (fgets(line, sizeof line, in))
        *strchr(line, 0) = 0;
}

int *allocation_untested(void)
{
    int *cell = malloc(sizeof *cell);
    *cell = 1;
    return cell;
}

void null_with_a_size(int fd)
{
    char *bytes = NULL;
    take(write(fd, bytes, 4)); /* { dg-warning "null-dereference" } */
}

void null_with_no_size(int fd, const char *text)
{
    char *bytes = NULL;
    take(write(fd, bytes, 0));
    take(snprintf(bytes, 0, "%s", text));
    take(strtol(text, NULL, 10) + time(NULL));
    fflush(NULL);
    free(bytes);
}
