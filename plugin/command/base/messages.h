/* What the command says about its own work, on standard error. */
#ifndef DFA_COMMAND_BASE_MESSAGES_H
#define DFA_COMMAND_BASE_MESSAGES_H

#include <stdbool.h>

#include "support/arena.h"
#include "support/quotes.h"

enum exit_status {
    STATUS_CLEAN,
    STATUS_FINDINGS,
    STATUS_TROUBLE
};

void say_error(const char *format, ...) __attribute__((format(printf, 1, 2)));
void say_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Whether a stream goes to a terminal that takes escape sequences. */
bool is_terminal(int stream);

/* On a terminal, replaces the progress line. */
void show_progress(const char *text);

/* "cannot VERB 'PATH': PROBLEM", or null if there is no problem. */
const char *cannot(struct arena *arena, const char *verb, const char *path, const char *problem);

/* "s" or "". */
static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

#endif
