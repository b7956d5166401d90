#include "support/arena.h"

#include <stdio.h>
#include <stdlib.h>

struct arena_chunk {
    struct arena_chunk *previous;
    size_t size;
    char bytes[];
};

enum {
    CHUNK_BYTES = 64 * 1024 - 64
};

static struct arena_chunk *allocate_chunk(size_t size)
{
    struct arena_chunk *chunk = malloc(sizeof *chunk + size);
    if (!chunk) {
        (void)fprintf(stderr, "dfa: out of memory allocating %zu bytes\n", size);
        exit(EXIT_FAILURE);
    }
    chunk->size = size;
    return chunk;
}

void arena_grow(struct arena *arena, size_t size)
{
    struct arena_chunk *chunk = arena->spare;
    if (size >= CHUNK_BYTES)
        chunk = allocate_chunk(size + ARENA_ALIGNMENT);
    else if (chunk)
        arena->spare = chunk->previous;
    else
        chunk = allocate_chunk(CHUNK_BYTES);
    chunk->previous = arena->chunk;
    arena->chunk = chunk;
    arena->next = chunk->bytes;
    arena->room = chunk->size;
}

void *arena_copy(struct arena *arena, const void *bytes, size_t size)
{
    void *copy = arena_take(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_substring(struct arena *arena, const char *text, size_t length)
{
    char *copy = arena_take(arena, length + 1);
    if (length)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *arena_vformat(struct arena *arena, const char *format, va_list arguments)
{
    va_list measured;
    va_copy(measured, arguments);
    int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = arena_zeroed(arena, size);
    (void)vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_format(struct arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

struct arena_mark arena_here(const struct arena *arena)
{
    return (struct arena_mark){arena->next, arena->room, arena->chunk};
}

void arena_rewind(struct arena *arena, struct arena_mark mark)
{
    while (arena->chunk != mark.chunk) {
        struct arena_chunk *chunk = arena->chunk;
        arena->chunk = chunk->previous;
        if (chunk->size == CHUNK_BYTES) {
            chunk->previous = arena->spare;
            arena->spare = chunk;
        } else {
            free(chunk);
        }
    }
    arena->next = mark.next;
    arena->room = mark.room;
}

void arena_release(struct arena *arena)
{
    arena_rewind(arena, (struct arena_mark){0});
    while (arena->spare) {
        struct arena_chunk *chunk = arena->spare;
        arena->spare = chunk->previous;
        free(chunk);
    }
}
