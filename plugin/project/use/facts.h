/* Answers project_facts from the index. */
#ifndef DFA_PROJECT_USE_FACTS_H
#define DFA_PROJECT_USE_FACTS_H

#include "project/use/join.h"

struct project_facts facts_of_index(struct joint *joint);

#endif
