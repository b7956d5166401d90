/*
 * Moves numbers and strings into a record, or out of one. The same routine describes a format for
 * both directions, so they cannot disagree. Writing leaves its arguments alone.
 */
#ifndef DFA_PROJECT_STORE_CODEC_H
#define DFA_PROJECT_STORE_CODEC_H

#include "project/store/records.h"

struct codec {
    struct arena *arena; /* for what is read; or, in writing, for the buffer */
    bool is_reading;
    const char *next, *end;
    ARRAY(char) written;
    /* A key is spelt out once in a record, and numbered after that. */
    struct arena *scratch;
    struct table key_numbers;
    ARRAY(uint64_t) keys;
};

struct codec codec_writing(struct arena *scratch);
struct codec codec_reading(struct arena *arena, struct arena *scratch, struct bytes contents);

/* Each yields what it has written or read. Past the end of a record, that is zero. */
int64_t code_long_number(struct codec *codec, int64_t number);
uint64_t code_key(struct codec *codec, uint64_t key);
/* Null is kept. What is read points into the record. */
const char *code_string(struct codec *codec, const char *string);

static inline int64_t code_number(struct codec *codec, int64_t number)
{
    if (codec->is_reading && codec->next < codec->end && !(*codec->next & 0x81))
        return *codec->next++ >> 1;
    return code_long_number(codec, number);
}

#define CODE_WITH(routine, codec, field)                                                           \
    ((codec)->is_reading ? (void)((field) = routine(codec, 0)) : (void)routine(codec, field))

/* For an integer of any type, a bit-field too. */
#define CODE(codec, field) CODE_WITH(code_number, codec, field)
#define CODE_KEY(codec, field) CODE_WITH(code_key, codec, field)
#define CODE_STRING(codec, field) CODE_WITH(code_string, codec, field)

/* In reading, room for zeroed items; else `items` itself. */
static inline void *code_room(struct codec *codec, const void *items, size_t size)
{
    return codec->is_reading ? arena_zeroed(codec->arena, size) : (void *)items;
}

/* The same for one item that may be null. */
static inline void *code_optional(struct codec *codec, const void *item, size_t size)
{
    return code_number(codec, item != NULL) ? code_room(codec, item, size) : NULL;
}

/* The count of `items`. The caller then codes each of them. */
#define CODE_ITEMS(codec, items, count)                                                            \
    (CODE(codec, count), (items) = code_room(codec, items, (count) * sizeof *(items)))
#define CODE_ARRAY(codec, array)                                                                   \
    (CODE_ITEMS(codec, (array).items, (array).count),                                              \
     (array).capacity = (codec)->is_reading ? (array).count : (array).capacity)

typedef ARRAY(uint64_t) key_list;

/* Keys that do not repeat. */
void code_keys(struct codec *codec, key_list *keys);

#endif
