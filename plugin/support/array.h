/* Growable arrays in an arena. A zeroed array is empty; growing it moves the items. */
#ifndef DFA_SUPPORT_ARRAY_H
#define DFA_SUPPORT_ARRAY_H

#include <stdint.h>

#include "support/arena.h"

#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *items;                                                                               \
        uint32_t count, capacity;                                                                  \
    }

void *array_grown(struct arena *arena, const void *items, uint32_t *capacity, size_t item_size);

/* Appends an uninitialized item and yields its address. Evaluates `array` more than once. */
#define ARRAY_PUSH(arena, array)                                                                   \
    ((array).count == (array).capacity                                                             \
         ? (void)((array).items = (__typeof__((array).items))array_grown(                          \
                      arena, (array).items, &(array).capacity, sizeof(*(array).items)))            \
         : (void)0,                                                                                \
     &(array).items[(array).count++])

/* Gives an array new room, without its old items, and yields it. That saves growing it. */
#define ARRAY_RESERVE(arena, array, room)                                                          \
    ((array).capacity = (room), (array).items = (__typeof__((array).items))arena_take(             \
                                    arena, (array).capacity * sizeof(*(array).items)))

#define ARRAY_EACH(item, array)                                                                    \
    for (__typeof__((array).items + 0) item = (array).items;                                       \
         (item) && (item) < (array).items + (array).count; (item)++)

#define COUNT_OF(fixed_array) (sizeof(fixed_array) / sizeof((fixed_array)[0]))

#endif
