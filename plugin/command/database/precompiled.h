/* Meson names a precompiled header where it is built, and there the header itself is not found. */
#ifndef DFA_COMMAND_DATABASE_PRECOMPILED_H
#define DFA_COMMAND_DATABASE_PRECOMPILED_H

#include "command/database/unit.h"

/* Once all entries are in: makes each unit include the headers, not what is made from them. */
void include_original_headers(struct arena *arena, struct unit_list *units);

#endif
