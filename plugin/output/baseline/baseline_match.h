/* Which findings the records of a baseline stand for. */
#ifndef DFA_OUTPUT_BASELINE_BASELINE_MATCH_H
#define DFA_OUTPUT_BASELINE_BASELINE_MATCH_H

#include "output/baseline/baseline_format.h"
#include "output/report.h"

/* For each entry, whether it is recorded or hidden already. `folder` holds the baseline. */
const bool *baseline_match(struct report *report, const struct baseline *baseline,
                           const char *folder);

#endif
