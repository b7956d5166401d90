/* Linked into an instrumented program. Says on stderr how many different claims the run tested. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */

#include "runtime.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>

enum {
    MICROSECONDS_TO_RUN = 50000
};

static const char *const kind_names[CLAIM_KINDS] = {"constant", "range", "edge", "call", "fault"};
static bool is_tested[MOST_CLAIMS], is_false[MOST_CLAIMS], has_failed;
static unsigned tested[CLAIM_KINDS];

void count_claim(long long number, long long kind)
{
    tested[kind] += !is_tested[number];
    is_tested[number] = true;
}

bool refute_claim(long long number)
{
    bool is_news = !is_false[number];
    is_false[number] = has_failed = true;
    return is_news;
}

void dfa_claim(long long number, long long kind, long long line, long long actual, long long low,
               long long high)
{
    count_claim(number, kind);
    if (span_has(span_of(low, high), actual) || !refute_claim(number))
        return;
    fprintf(stderr, "false %s claim at line %lld: %lld, not %lld..%lld\n", kind_names[kind], line,
            actual, low, high);
    if (kind == CLAIM_FAULT)
        _Exit(EXIT_FAILURE);
}

__attribute__((destructor)) static void finish(void)
{
    /* NOLINTNEXTLINE(bugprone-signal-handler): the programs do not use stderr themselves. */
    fprintf(stderr, "tested %u constants, %u ranges, %u edges, %u calls\n", tested[CLAIM_CONSTANT],
            tested[CLAIM_RANGE], tested[CLAIM_EDGE], tested[CLAIM_CALL]);
    if (has_failed)
        _Exit(EXIT_FAILURE);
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
