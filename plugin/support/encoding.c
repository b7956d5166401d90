#include "support/encoding.h"

#include <iconv.h>

#include "support/array.h"

enum {
    WIDEST_CHARACTER = 4
};

bool text_convert(struct arena *arena, struct bytes *text, const char *from, const char *to)
{
    iconv_t converter = iconv_open(to, from);
    if (converter == (iconv_t)-1)
        return false;
    char *input = (char *)text->data;
    size_t unread = text->size;
    size_t room = WIDEST_CHARACTER * text->size;
    char *start = arena_take(arena, room + 1);
    char *end = start;
    bool is_valid = iconv(converter, &input, &unread, &end, &room) != (size_t)-1;
    (void)iconv_close(converter);
    *end = '\0';
    if (is_valid)
        *text = (struct bytes){start, (size_t)(end - start)};
    return is_valid;
}

/* A first character in ASCII tells as much as a byte-order mark: it is padded with null bytes. */
const char *text_wide_charset(struct bytes text)
{
    static const struct {
        const char *name;
        size_t width;
        bool is_big_endian;
    } charsets[] = {{"UTF-32LE", 4, false},
                    {"UTF-32BE", 4, true},
                    {"UTF-16LE", 2, false},
                    {"UTF-16BE", 2, true}};
    for (size_t nth = 0; nth < COUNT_OF(charsets); nth++) {
        size_t width = charsets[nth].width;
        uint32_t first = 0;
        for (size_t at = 0; at < width && width <= text.size; at++)
            first = first << 8 |
                    (unsigned char)text.data[charsets[nth].is_big_endian ? at : width - 1 - at];
        if (first == 0xfeff || (first && first < 0x80))
            return charsets[nth].name;
    }
    return NULL;
}

const char *text_decode(struct arena *arena, struct bytes *text)
{
    const char *charset = text_wide_charset(*text);
    if (!charset || text_convert(arena, text, charset, "UTF-8"))
        return NULL;
    return arena_format(arena, "it starts as %s, but is cut short or goes on in another encoding",
                        charset);
}

const char *text_file_read(struct arena *arena, const char *path, struct bytes *text)
{
    const char *problem = file_read(arena, path, text);
    return problem ? problem : text_decode(arena, text);
}
