/* dfa check, dfa index and dfa baseline. */
#ifndef DFA_COMMAND_ACTIONS_H
#define DFA_COMMAND_ACTIONS_H

#include "command/base/messages.h"
#include "command/request.h"

enum exit_status act_on(struct arena *arena, const struct request *request);

#endif
