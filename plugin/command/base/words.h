/* Lists of strings, such as a command line, and the files that hold them. */
#ifndef DFA_COMMAND_BASE_WORDS_H
#define DFA_COMMAND_BASE_WORDS_H

#include "support/array.h"
#include "support/files.h"

typedef ARRAY(const char *) word_list;

void words_add(struct arena *arena, word_list *list, const char *word);
void words_add_all(struct arena *arena, word_list *list, const word_list *more);
bool words_have(const word_list *list, const char *word);
/* With spaces between them, for a message. */
const char *words_joined(struct arena *arena, const word_list *list);

/* In the file, a null byte ends each word. Both return null or a problem. */
const char *words_save(struct arena *arena, const char *path, const word_list *list);
const char *words_load(struct arena *arena, const char *path, word_list *list);

static inline bool is_same(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static inline bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* `patterns` has a space between alternatives. A final `*` in one stands for any text. */
bool is_one_of(const char *word, const char *patterns);

#endif
