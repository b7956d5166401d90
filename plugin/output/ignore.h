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

/* Lists a file's comments that name one of these checks as idle, and its mistyped ones. */
void ignore_survey(struct report *report, const char *file, check_set enabled);

#endif
