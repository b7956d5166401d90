/* Tells the tests for null or zero that an author wrote from those of macros and the compiler. */
#ifndef DFA_CHECKS_VALUES_WRITTEN_TESTS_H
#define DFA_CHECKS_VALUES_WRITTEN_TESTS_H

#include "source/function_text.h"

struct written_test {
    uint32_t token;     /* the end of what is tested; 0 if the text has no such test */
    bool asks_for_zero; /* `!p` or `p == NULL`, as opposed to `p` or `p != NULL` */
};

/* Looks in the statement at `branch` for a test of `subject`, which is like "p" or "s->next". */
struct written_test find_written_test(const struct function_text *text, host_location branch,
                                      const char *subject);
/* Likewise for `if (!IS_VALID (subject))`, where a macro makes the test. */
struct written_test find_macro_test(const struct function_text *text, host_location branch,
                                    const char *subject);

#endif
