/* Divides what can be uninitialized into slots, the bits of the analyses in uninit.c. */
#ifndef DFA_DATAFLOW_UNINIT_SLOTS_H
#define DFA_DATAFLOW_UNINIT_SLOTS_H

#include "dataflow/uninit/uninit.h"

/* From uninit->accesses, fills in the slots, their range in each access, and `first_access`. */
void number_slots(struct uninit *uninit);

#endif
