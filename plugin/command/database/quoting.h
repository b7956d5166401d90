/* Command lines as text: in a database's "command", and in response files. */
#ifndef DFA_COMMAND_DATABASE_QUOTING_H
#define DFA_COMMAND_DATABASE_QUOTING_H

#include "command/base/words.h"

enum quoting {
    QUOTING_SHELL,
    QUOTING_RESPONSE_FILE /* GCC's: a backslash escapes anything, anywhere */
};

/* Adds the words of a text to a list. Nothing is expanded. Returns null or a problem. */
const char *split_words(struct arena *arena, const char *text, enum quoting quoting,
                        word_list *words);

/* Puts the words of each @FILE in its place. Returns null or a problem. */
const char *expand_response_files(struct arena *arena, const char *directory, word_list *words);

#endif
