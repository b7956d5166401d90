/* Sizes that exceed a buffer, and results that index it. */
/* { dg-options "-Wno-stringop-overflow -Wno-stringop-overread -Wno-attribute-warning" } */
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

void show(const char *text);

void terminator_past_the_end(int fd)
{
    char text[64];
    ssize_t length = read(fd, text, sizeof text);
    if (length < 0)
        return;
    text[length] = 0; /* { dg-warning "array-bounds" } */
    show(text);
}

void terminator_before_the_start(int fd)
{
    char text[64];
    ssize_t length = recv(fd, text, sizeof text - 1, 0);
    text[length] = 0; /* { dg-warning "array-bounds" } */
    show(text);
}

void terminator_with_room(int fd)
{
    char text[64];
    ssize_t length = recv(fd, text, sizeof text - 1, 0);
    if (length < 0)
        return;
    text[length] = 0;
    show(text);
}

void link_fills_the_buffer(const char *path)
{
    char target[64];
    ssize_t length = readlink(path, target, sizeof target);
    if (length == -1)
        return;
    target[length] = 0; /* { dg-warning "array-bounds" } */
    show(target);
}

void full_buffer_rejected(const char *path)
{
    char target[64];
    ssize_t length = readlink(path, target, sizeof target);
    if (length == -1 || length == sizeof target)
        return;
    target[length] = 0;
    show(target);
}

void items_fill_the_buffer(FILE *in)
{
    char text[64];
    text[fread(text, 1, sizeof text, in)] = 0; /* { dg-warning "array-bounds" } */
    show(text);
}

void items_leave_room(FILE *in)
{
    char text[64];
    text[fread(text, 1, sizeof text - 1, in)] = 0;
    show(text);
}

int end_of_file_as_an_index(FILE *in)
{
    static int counts[256];
    return counts[getc(in)]++; /* { dg-warning "array-bounds" } */
}

int byte_as_an_index(FILE *in)
{
    static int counts[256];
    int byte = getc(in);
    return byte == EOF ? 0 : counts[byte]++;
}

void size_of_another_buffer(FILE *in, int is_long)
{
    char text[16];
    int size = is_long ? 64 : 16;
    if (fgets(text, size, in)) /* { dg-warning "array-bounds" } */
        show(text);
}

void smaller_size(FILE *in, int is_long)
{
    char text[16];
    int size = is_long ? 16 : 8;
    if (fgets(text, size, in))
        show(text);
}

void appended_to_nothing(const char *name)
{
    char path[64];
    strcat(path, name); /* { dg-warning "uninitialized" } */
    show(path);
}

void appended_to_a_copy(const char *name)
{
    char path[64];
    strcpy(path, "/");
    strncat(path, name, 8);
    show(path);
}

int copied_with_an_unknown_size(const char *from, size_t size)
{
    char copy[64], text[64];
    memcpy(copy, from, size);
    snprintf(text, size, "%s", from);
    return copy[0] + text[1];
}

int cleared_with_an_unknown_size(int **table, size_t size)
{
    memset(table, 0, size);
    return *table[9];
}
