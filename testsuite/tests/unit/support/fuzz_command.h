/* The fuzz targets of the dfa command. */
#ifndef DFA_UNIT_FUZZ_COMMAND_H
#define DFA_UNIT_FUZZ_COMMAND_H

#include "support/files.h"

bool database_holds(struct arena *arena, struct bytes input);
bool compile_command_holds(struct arena *arena, struct bytes input);
bool depfile_holds(struct arena *arena, struct bytes input);
bool request_holds(struct arena *arena, struct bytes input);

#endif
