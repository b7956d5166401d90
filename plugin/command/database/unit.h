/* The translation units of a project, each with the flags that bear on its meaning. */
#ifndef DFA_COMMAND_DATABASE_UNIT_H
#define DFA_COMMAND_DATABASE_UNIT_H

#include "command/base/digest.h"

struct unit {
    const char *directory;   /* where the compiler runs; absolute */
    const char *spelling;    /* of the source, for the compiler */
    const char *source;      /* resolved */
    const char *language;    /* as for -x */
    word_list flags;         /* one word each, with its value; none of them writes a file */
    const char *problem;     /* if its command cannot be read */
    const char *precompiled; /* the file of Clang's -include-pch, or null */
    uint64_t id;             /* tells it from the project's other units */
};

struct precompiled_header {
    const char *source, *output; /* resolved */
};

struct unit_list {
    ARRAY(struct unit) list;
    struct table ids;
    ARRAY(struct precompiled_header) precompiled_headers;
};

/*
 * Adds the compile of `file` by a command, unless the list has it already. The command starts
 * with the compiler or with launchers. False if it does not compile C or C++.
 */
bool units_add(struct arena *arena, struct unit_list *units, const char *directory,
               const char *file, word_list command);

#endif
