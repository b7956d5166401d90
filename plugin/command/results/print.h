/* Shows results on standard output as GCC would. */
#ifndef DFA_COMMAND_RESULTS_PRINT_H
#define DFA_COMMAND_RESULTS_PRINT_H

#include "command/results/results.h"

void print_findings(const struct results *results);
void print_unused_comments(const struct results *results);

#endif
