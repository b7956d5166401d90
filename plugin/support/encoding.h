/* Text files in the encodings that editors and shells save them in. */
#ifndef DFA_SUPPORT_ENCODING_H
#define DFA_SUPPORT_ENCODING_H

#include "support/files.h"

/* Charsets are named as for iconv. False, and no change, if the text is not valid in `from`. */
bool text_convert(struct arena *arena, struct bytes *text, const char *from, const char *to);

/* The form of UTF-16 or UTF-32 that a text is in, or null for UTF-8 and other supersets of ASCII.
 */
const char *text_wide_charset(struct bytes text);

/* Turns UTF-16 and UTF-32 into UTF-8; a byte-order mark stays. Returns a problem, or null. */
const char *text_decode(struct arena *arena, struct bytes *text);

/* Reads and decodes a file that a user may have edited. Returns a problem, or null. */
const char *text_file_read(struct arena *arena, const char *path, struct bytes *text);

#endif
