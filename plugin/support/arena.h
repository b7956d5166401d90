/* Bump allocation. Nothing is freed singly: an arena is rewound to a mark or released whole. */
#ifndef DFA_SUPPORT_ARENA_H
#define DFA_SUPPORT_ARENA_H

#include <stdarg.h>
#include <stddef.h>
#include <string.h>

struct arena_chunk;

/* A zeroed arena is empty and ready for use. */
struct arena {
    char *next;
    size_t room;
    struct arena_chunk *chunk;
    struct arena_chunk *spare;
};

struct arena_mark {
    char *next;
    size_t room;
    struct arena_chunk *chunk;
};

enum {
    ARENA_ALIGNMENT = 8
};

void arena_grow(struct arena *arena, size_t size);

/* Uninitialized memory; never null. */
static inline void *arena_take(struct arena *arena, size_t size)
{
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (size >= arena->room)
        arena_grow(arena, size);
    char *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

static inline void *arena_zeroed(struct arena *arena, size_t size)
{
    return memset(arena_take(arena, size), 0, size);
}

#define ARENA_NEW(arena, type, count) ((type *)arena_zeroed(arena, sizeof(type) * (size_t)(count)))
#define ARENA_RAW(arena, type, count) ((type *)arena_take(arena, sizeof(type) * (size_t)(count)))

void *arena_copy(struct arena *arena, const void *bytes, size_t size);
char *arena_substring(struct arena *arena, const char *text, size_t length);
char *arena_format(struct arena *arena, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
char *arena_vformat(struct arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

struct arena_mark arena_here(const struct arena *arena);
/* Takes back everything allocated since the mark, and keeps the memory for reuse. */
void arena_rewind(struct arena *arena, struct arena_mark mark);
void arena_release(struct arena *arena);

#endif
