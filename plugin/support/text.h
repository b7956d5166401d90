/* Building and re-encoding text. */
#ifndef DFA_SUPPORT_TEXT_H
#define DFA_SUPPORT_TEXT_H

#include <stdbool.h>
#include <stdint.h>

#include "support/files.h"

/* A zeroed one is empty. */
struct text_builder {
    char *data;
    size_t size, capacity;
};

void text_append(struct arena *arena, struct text_builder *text, const char *bytes, size_t size);
void text_append_string(struct arena *arena, struct text_builder *text, const char *string);
const char *text_string(const struct text_builder *text);

/* The length of the UTF-8 character at the start of a string; 0 if it is malformed. */
size_t utf8_length(const char *string);

/* Valid UTF-8 with no control character: QUOTED marks become ' and other misfits U+FFFD. */
const char *text_printable(struct arena *arena, const char *string);

/* Writes %XX for every byte but ASCII letters, digits and those in `kept`. */
const char *text_percent_encoded(struct arena *arena, const char *string, const char *kept);

/* The size of the line ending (LF, CR LF or CR) that starts a string, or 0. */
static inline size_t line_ending_size(const char *string)
{
    return *string == '\r' ? 1 + (string[1] == '\n') : *string == '\n';
}

static inline size_t byte_order_mark_size(const char *string)
{
    return strncmp(string, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
}

/* Unlike <ctype.h>, these do not vary with the locale. */
static inline bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool is_letter_or_digit(char byte)
{
    return is_digit(byte) || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

/* NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is plain data */
extern const bool identifier_bytes[256];

static inline bool is_identifier_byte(char byte)
{
    return identifier_bytes[(unsigned char)byte];
}

static inline bool is_space(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

#endif
