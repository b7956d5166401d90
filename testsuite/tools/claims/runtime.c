/* Linked into an instrumented program. Says on stderr how many different claims the run tested. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */

#include "claim.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>

enum {
    MICROSECONDS_TO_RUN = 50000
};

static const char *const kind_names[CLAIM_KINDS] = {"constant", "edge", "fault"};
static bool is_tested[MOST_CLAIMS];
static unsigned tested[CLAIM_KINDS];

void dfa_claim(int number, int kind, int line, long long actual, long long claimed)
{
    tested[kind] += !is_tested[number];
    is_tested[number] = true;
    if (actual == claimed)
        return;
    fprintf(stderr, "false %s claim at line %d: %lld, not %lld\n", kind_names[kind], line, actual,
            claimed);
    _Exit(EXIT_FAILURE);
}

__attribute__((destructor)) static void finish(void)
{
    /* NOLINTNEXTLINE(bugprone-signal-handler): the programs do not use stderr themselves. */
    fprintf(stderr, "tested %u constants, %u edges\n", tested[CLAIM_CONSTANT], tested[CLAIM_EDGE]);
}

/* Some generated programs never end. What they did until now still counts. */
static void stop(int number)
{
    (void)number;
    finish();
    _Exit(EXIT_SUCCESS);
}

__attribute__((constructor)) static void start(void)
{
    signal(SIGVTALRM, stop);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_usec = MICROSECONDS_TO_RUN}, NULL);
}
