/* Comments of the form "dfa-ignore: LIST". */
#ifndef DFA_OUTPUT_IGNORE_H
#define DFA_OUTPUT_IGNORE_H

#include "output/report.h"

struct ignore_request {
    bool is_present;
    check_set checks;
};

/* What the text of one comment asks for. */
struct ignore_request ignore_parse(const char *comment, size_t size);

/* Hides the entries that a comment silences. */
void ignore_apply(struct report *report);

#endif
