#include "support/text.h"

#include "support/quotes.h"

const bool identifier_bytes[256] = {['$'] = true, ['0' ... '9'] = true, ['A' ... 'Z'] = true,
                                    ['_'] = true, ['a' ... 'z'] = true, [0x80 ... 0xff] = true};

void text_append(struct arena *arena, struct text_builder *text, const char *bytes, size_t size)
{
    if (text->size + size >= text->capacity) {
        text->capacity = 2 * (text->size + size) + 32;
        text->data = memcpy(arena_take(arena, text->capacity), text_string(text), text->size);
    }
    memcpy(text->data + text->size, bytes, size);
    text->size += size;
    text->data[text->size] = '\0';
}

void text_append_string(struct arena *arena, struct text_builder *text, const char *string)
{
    text_append(arena, text, string, strlen(string));
}

const char *text_string(const struct text_builder *text)
{
    return text->data ? text->data : "";
}

size_t utf8_length(const char *string)
{
    static const uint32_t least_of_length[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned char lead = (unsigned char)*string;
    if (lead < 0x80)
        return 1;
    if (lead < 0xc0 || lead >= 0xf8)
        return 0;
    size_t length = 2 + (lead >= 0xe0) + (lead >= 0xf0);
    uint32_t code = lead & 0x7fU >> length;
    for (size_t nth = 1; nth < length; nth++) {
        if ((string[nth] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (string[nth] & 0x3f);
    }
    bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least_of_length[length] && code <= 0x10ffff && !is_surrogate ? length : 0;
}

const char *text_printable(struct arena *arena, const char *string)
{
    struct text_builder text = {0};
    while (*string) {
        size_t length = utf8_length(string);
        if (*string == *QUOTE_OPEN || *string == *QUOTE_CLOSE)
            text_append_string(arena, &text, "'");
        else if (!length || (unsigned char)*string < ' ' || *string == '\x7f')
            text_append_string(arena, &text, "\xef\xbf\xbd");
        else
            text_append(arena, &text, string, length);
        string += length ? length : 1;
    }
    return text_string(&text);
}

const char *text_percent_encoded(struct arena *arena, const char *string, const char *kept)
{
    struct text_builder text = {0};
    for (; *string; string++) {
        if (is_letter_or_digit(*string) || strchr(kept, *string))
            text_append(arena, &text, string, 1);
        else
            text_append_string(arena, &text, arena_format(arena, "%%%02X", (unsigned char)*string));
    }
    return text_string(&text);
}
