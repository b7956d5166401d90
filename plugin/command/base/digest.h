/* Hashes that tell whether something has changed since the last run. */
#ifndef DFA_COMMAND_BASE_DIGEST_H
#define DFA_COMMAND_BASE_DIGEST_H

#include "command/base/words.h"
#include "support/table.h"

/* Like hash_string, each extends a digest, or 0. */
uint64_t digest_words(uint64_t digest, const word_list *words);

/* Reads each file once. Zero it and set the arena. */
struct file_digests {
    struct arena *arena;
    struct table numbers;
    ARRAY(uint64_t) digests;
};

/* Of a file's name and contents. That a file is missing counts too. */
uint64_t digest_file(struct file_digests *known, uint64_t digest, const char *path);

/* Of the name, size and date, for a program that is too large to read each time. */
uint64_t digest_program(uint64_t digest, const char *path);

const char *digest_text(struct arena *arena, uint64_t digest);
bool is_digest_text(const char *text);

/* Adds a digest to a set, and says whether it was new. */
static inline bool digest_is_new(struct arena *arena, struct table *seen, uint64_t digest)
{
    return ++*table_slot(arena, seen, digest) == 1;
}

#endif
