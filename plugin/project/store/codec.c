#include "project/store/codec.h"

struct codec codec_writing(struct arena *scratch)
{
    return (struct codec){.arena = scratch, .scratch = scratch};
}

struct codec codec_reading(struct arena *arena, struct arena *scratch, struct bytes contents)
{
    return (struct codec){.arena = arena,
                          .is_reading = true,
                          .next = contents.data,
                          .end = contents.data + contents.size,
                          .scratch = scratch};
}

static void put(struct codec *codec, const void *bytes, size_t size)
{
    for (size_t nth = 0; nth < size; nth++)
        *ARRAY_PUSH(codec->arena, codec->written) = ((const char *)bytes)[nth];
}

/* Null past the end. */
static const char *take(struct codec *codec, size_t size)
{
    if (size > (size_t)(codec->end - codec->next))
        return NULL;
    codec->next += size;
    return codec->next - size;
}

/* Seven bits to a byte, with the sign in the lowest bit. */
int64_t code_long_number(struct codec *codec, int64_t number)
{
    uint64_t bits = 0;
    if (!codec->is_reading) {
        for (bits = (uint64_t)number << 1 ^ -(uint64_t)(number < 0); bits >= 0x80; bits >>= 7)
            *ARRAY_PUSH(codec->arena, codec->written) = (char)(bits | 0x80);
        *ARRAY_PUSH(codec->arena, codec->written) = (char)bits;
        return number;
    }
    for (unsigned shift = 0; shift < 64 && codec->next < codec->end; shift += 7) {
        bits |= (uint64_t)(*codec->next & 0x7f) << shift;
        if (!(*codec->next++ & 0x80))
            break;
    }
    return (int64_t)(bits >> 1 ^ -(bits & 1));
}

static uint64_t code_word(struct codec *codec, uint64_t word)
{
    const char *bytes = codec->is_reading ? take(codec, sizeof word) : NULL;
    if (bytes)
        memcpy(&word, bytes, sizeof word);
    else if (!codec->is_reading)
        put(codec, &word, sizeof word);
    return word;
}

uint64_t code_key(struct codec *codec, uint64_t key)
{
    uint32_t number = key ? table_find(&codec->key_numbers, key) : 0;
    number = (uint32_t)code_number(codec, key && !number ? codec->keys.count + 1 : number);
    if (number <= codec->keys.count)
        return number ? codec->keys.items[number - 1] : 0;
    key = *ARRAY_PUSH(codec->scratch, codec->keys) = code_word(codec, key);
    if (!codec->is_reading)
        *table_slot(codec->scratch, &codec->key_numbers, key) = number;
    return key;
}

void code_keys(struct codec *codec, key_list *keys)
{
    CODE_ARRAY(codec, *keys);
    ARRAY_EACH (key, *keys)
        CODE_WITH(code_word, codec, *key);
}

const char *code_string(struct codec *codec, const char *string)
{
    size_t size = (size_t)code_number(codec, string ? (int64_t)strlen(string) + 1 : 0);
    if (!codec->is_reading) {
        if (string)
            put(codec, string, size);
        return string;
    }
    string = size ? take(codec, size) : NULL;
    return string && !string[size - 1] ? string : NULL;
}
