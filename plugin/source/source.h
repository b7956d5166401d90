/* Source files, lexed just far enough to tell code from comments and literals. */
#ifndef DFA_SOURCE_SOURCE_H
#define DFA_SOURCE_SOURCE_H

#include "support/array.h"
#include "support/files.h"

struct source_comment {
    size_t start, end;
    int first_line, last_line;
    bool follows_code; /* on its first line */
};

struct source {
    const char *path;
    struct bytes text; /* without a byte-order mark */
    const char *code;  /* the text with comments and the insides of literals turned to spaces */
    ARRAY(size_t) line_starts;
    ARRAY(struct source_comment) comments; /* in order */
    const struct source *unconverted;      /* null unless the text was converted to UTF-8 */
};

struct source_cache {
    struct arena *arena;
    const char *charset; /* of the files, if not UTF-8; GCC counts columns after converting them */
    ARRAY(struct source *) sources;
};

struct source *source_scan(struct arena *arena, struct bytes text);

/* A file that cannot be read, or a null path, yields an empty source. */
const struct source *source_open(struct source_cache *cache, const char *path);

/* Lines count from 1. Those outside the file are empty and lie at its end. */
size_t source_line_start(const struct source *source, int line);
size_t source_line_end(const struct source *source, int line);
/* Of a column in bytes, from 1. A column that is not in the line yields the end of the file. */
size_t source_offset(const struct source *source, int line, int column);
int source_line_at(const struct source *source, size_t offset);

/* Turns a column in bytes into one in characters. */
int source_character_column(const struct source *source, int line, int column);

#endif
