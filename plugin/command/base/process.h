/* Running other programs. */
#ifndef DFA_COMMAND_BASE_PROCESS_H
#define DFA_COMMAND_BASE_PROCESS_H

#include "command/base/words.h"

struct process {
    word_list command;
    const char *directory; /* null for the current one */
    bool shows_output;     /* on standard error, instead of keeping it */

    /* Once it has run: */
    const char *output; /* both streams, and the reason if it could not start or was killed */
    bool is_missing;    /* there is no such program */
};

/* Waits for the program, and says whether it succeeded. A signal to end is passed on to it. */
bool process_run(struct arena *arena, struct process *process);

#endif
