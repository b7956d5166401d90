/* A copy of a string needs one byte more than its length. */
/* { dg-options "-Wno-stringop-overflow" } */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void trim(char *text);

char *no_room(const char *text)
{
    char *copy = malloc(strlen(text));
    return copy ? strcpy(copy, text) : NULL; /* { dg-warning "past the end of 'copy'" } */
}

char *room(const char *text)
{
    char *copy = malloc(strlen(text) + 1);
    return copy ? strcpy(copy, text) : NULL;
}

char *no_room_after_a_check(const char *text)
{
    size_t length = strlen(text);
    char *copy = calloc(length, 1);
    if (!copy) {
        perror("calloc");
        exit(1);
    }
    strcpy(copy, text); /* { dg-warning "past the end of 'copy'" } */
    return copy;
}

char *without_the_first(const char *text)
{
    char *copy = malloc(strlen(text));
    return copy ? strcpy(copy, text + 1) : NULL;
}

char *without_the_last(char *line)
{
    size_t length = strlen(line);
    char *copy = malloc(length);
    line[length - 1] = 0;
    return copy ? strcpy(copy, line) : NULL;
}

char *trimmed(char *line)
{
    char *copy = malloc(strlen(line));
    trim(line);
    return copy ? strcpy(copy, line) : NULL;
}

char *another_string(const char *longer, const char *text)
{
    char *copy = malloc(strlen(longer));
    return copy ? strcpy(copy, text) : NULL;
}
