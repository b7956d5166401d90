/* Stretches of code that stay the same however they are laid out in lines. */
#ifndef DFA_SOURCE_STATEMENT_H
#define DFA_SOURCE_STATEMENT_H

#include "source/source.h"

/* Offsets into a source: from `start` up to, and without, `end`. */
struct source_range {
    size_t start, end;
};

/*
 * The lexer's tokens, cut as baselines store them: a run of letters and digits, `::`, or any other
 * single byte. So `>>` equals `> >`. It is empty at the end of the file.
 */
struct source_range source_token_from(const struct source *source, size_t offset);
/* `spellings` lists alternatives, with a space between them. */
bool source_token_is(const struct source *source, struct source_range token, const char *spellings);
/* The offset past the bracket that closes the one at `open`. */
size_t source_skip_brackets(const struct source *source, size_t open);

/*
 * The simple statement at a position, or the header of the `if` or the loop. It stops at a brace,
 * a semicolon or a directive, and leaves out the labels and headers before it.
 */
struct source_range source_statement(const struct source *source, int line, int column);

/* Its tokens with a space after each. A literal, or a run of strings, is its opening quote. */
const char *source_tokens(struct arena *arena, const struct source *source,
                          struct source_range range);

#endif
