/* Source files, with their lines, tokens and comments. */
#ifndef DFA_SOURCE_SOURCE_H
#define DFA_SOURCE_SOURCE_H

#include "ir/host.h"
#include "source/tokens.h"
#include "support/files.h"

struct source_comment {
    size_t start, end;
    int first_line, last_line;
    bool follows_code; /* on its first line */
};

struct source {
    const char *path;
    struct bytes text; /* without a byte-order mark */
    ARRAY(size_t) line_starts;
    const struct source *unconverted; /* null unless the text was converted to UTF-8 */

    /* source_read may leave these empty. */
    struct token_list tokens;
    ARRAY(struct source_comment) comments; /* in order */
    const char *code; /* the text with comments and the insides of literals turned to spaces */
};

struct source_cache {
    struct arena *arena;
    const char *charset; /* of the files, if not UTF-8; GCC counts columns after converting them */
    ARRAY(struct source *) sources;
};

struct source *source_scan(struct arena *arena, struct bytes text);

/* A file that cannot be read, or a null path, yields an empty source. */
const struct source *source_open(struct source_cache *cache, const char *path);
/* Likewise, but saves lexing the whole file. */
const struct source *source_read(struct source_cache *cache, const char *path);

/* Lines count from 1. Those outside the file are empty and lie at its end. */
size_t source_line_start(const struct source *source, int line);
size_t source_line_end(const struct source *source, int line);
/* Of a column in bytes, from 1. A column that is not in the line yields the end of the file. */
size_t source_offset(const struct source *source, int line, int column);
int source_line_at(const struct source *source, size_t offset);
/* Null if the line has no such column: the file is then not the text that was compiled. */
const char *source_byte_at(const struct source *source, struct source_position position);
struct source_position source_position_of(const struct source *source, const char *byte);

/* Turns a column in bytes into one in characters. */
int source_character_column(const struct source *source, int line, int column);

#endif
