/* Which flags of a build's compile a check keeps. */
#ifndef DFA_COMMAND_DATABASE_FLAGS_H
#define DFA_COMMAND_DATABASE_FLAGS_H

#include "command/base/words.h"

struct compile_input {
    const char *name;
    const char *language; /* null unless -x gives one */
};

struct compile_flags {
    word_list kept; /* a value is joined to its flag */
    ARRAY(struct compile_input) inputs;
    const char *last_language;
    const char *output, *precompiled; /* of -o and of -include-pch; null if not given */
};

/* Leaves out what writes a file, changes the messages, or serves only a later step. */
struct compile_flags flags_sort_out(struct arena *arena, const word_list *arguments);

/* Such as -D and -I, which every GCC knows. */
bool is_preprocessor_flag(const char *flag);

#endif
