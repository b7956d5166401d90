/* The programs that do the work. */
#ifndef DFA_COMMAND_TOOLCHAIN_H
#define DFA_COMMAND_TOOLCHAIN_H

#include "command/base/digest.h"

struct toolchain {
    const char *self, *gcc, *plugin;
    uint64_t digest; /* changes with any of them, and with the variables that steer GCC */
};

/*
 * Finds what the user has not named, and takes out of the environment what would make GCC write
 * files of its own. Returns null or a message.
 */
const char *toolchain_find(struct arena *arena, const char *gcc, const char *plugin,
                           struct toolchain *tools);

#endif
