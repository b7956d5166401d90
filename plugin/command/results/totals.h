/* How many findings each check and each file has. */
#ifndef DFA_COMMAND_RESULTS_TOTALS_H
#define DFA_COMMAND_RESULTS_TOTALS_H

#include "command/results/results.h"

/* Prints nothing if there is no finding. */
void print_totals(struct arena *arena, const struct results *results);

#endif
