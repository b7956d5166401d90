#include "unit.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    FAILURES_SHOWN = 10
};

static struct unit_test *first_test, **last_link = &first_test;
static unsigned long checks, failures;

void unit_register(struct unit_test *test)
{
    *last_link = test;
    last_link = &test->next;
}

static bool should_show(bool holds)
{
    checks++;
    return !holds && ++failures <= FAILURES_SHOWN;
}

bool unit_check(bool holds, const char *text, const char *file, int line)
{
    if (should_show(holds))
        printf("%s:%d: not true: %s\n", file, line, text);
    return holds;
}

bool unit_check_equal(int64_t actual, int64_t expected, const char *text, const char *file,
                      int line)
{
    if (should_show(actual == expected))
        printf("%s:%d: %s is %" PRId64 ", not %" PRId64 "\n", file, line, text, actual, expected);
    return actual == expected;
}

static bool passes(const struct unit_test *test)
{
    checks = failures = 0;
    test->run();
    if (checks == 0)
        puts("the test checks nothing");
    return checks > 0 && failures == 0;
}

int main(void)
{
    int status = EXIT_SUCCESS;
    /* A sanitizer's report ends the program without flushing. */
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    for (const struct unit_test *test = first_test; test; test = test->next) {
        bool passed = passes(test);
        printf("%s: %s\n", passed ? "PASS" : "FAIL", test->name);
        if (!passed)
            status = EXIT_FAILURE;
    }
    return status;
}
