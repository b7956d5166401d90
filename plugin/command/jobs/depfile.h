/* The list of inputs that GCC writes under -MD. */
#ifndef DFA_COMMAND_JOBS_DEPFILE_H
#define DFA_COMMAND_JOBS_DEPFILE_H

#include "command/base/words.h"

/* The prerequisites of the first rule, whose target has no colon. */
word_list depfile_parse(struct arena *arena, const char *text);

#endif
