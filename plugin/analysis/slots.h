/* Divides what can be uninitialized into slots, the bits of the analyses in uninit.c. */
#ifndef DFA_ANALYSIS_SLOTS_H
#define DFA_ANALYSIS_SLOTS_H

#include "analysis/uninit.h"

/* From uninit->accesses, fills in the slots, their range in each access, and `first_access`. */
void number_slots(struct uninit *uninit);

#endif
