/*
 * Runs each driver in a process of its own, and is the environment of the programs. A result is
 * never overwritten: the environment answers so that the call really gives it. If a callee makes
 * something else of that answer, the run starts again with the opposite one.
 */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include "runtime.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MOST_RESULTS = 1024,
    BYTES_PER_OBJECT = 4096,
    MICROSECONDS_TO_RUN = 400000,
    STATUS_AGAIN = 99,
    NONE = -1,
};

static struct expectation {
    unsigned long long result;
    int site;
    bool is_pointer;
} expectations[MOST_RESULTS];
static int expectation_count, next_expectation, awaited = NONE;
static bool was_asked;
static bool *is_reversed; /* by expectation; shared with the parent */

static struct driver {
    void (*run)(void);
    struct driver *next;
    int number;
    unsigned seed;
} * drivers;
static unsigned random_state;

void drive_add(int number, unsigned seed, void (*driver)(void))
{
    struct driver *added = drive_memory();
    *added = (struct driver){driver, drivers, number, seed};
    drivers = added;
}

void *drive_memory(void)
{
    void *memory = calloc(1, BYTES_PER_OBJECT);
    if (!memory)
        abort();
    return memory;
}

void drive_expect(int site, unsigned long long result, int is_pointer)
{
    if (expectation_count == MOST_RESULTS)
        abort();
    expectations[expectation_count++] = (struct expectation){result, site, is_pointer};
}

int drive_enter(int site)
{
    if (awaited != NONE || next_expectation == expectation_count ||
        expectations[next_expectation].site != site)
        return NONE;
    was_asked = false;
    return awaited = next_expectation++;
}

void drive_leave(int expected, unsigned long long result)
{
    if (expected == NONE)
        return;
    awaited = NONE;
    const struct expectation *expectation = &expectations[expected];
    if ((expectation->is_pointer ? result != 0 : result) == expectation->result)
        return;
    if (was_asked && !is_reversed[expected]) {
        is_reversed[expected] = true;
        _exit(STATUS_AGAIN);
    }
    fputs("@other result\n", stderr);
}

static int answer(void)
{
    if (awaited == NONE)
        return rand_r(&random_state) >> 8 & 1;
    was_asked = true;
    int result = (int)expectations[awaited].result;
    return is_reversed[awaited] ? !result : result;
}

int cell;

int get(void)
{
    return answer();
}

int probe(void)
{
    return answer();
}

void work(void)
{
}

/* Valgrind objects to an unset value only once a jump depends on it. */
void sink(int value)
{
    for (unsigned bit = 0; bit < 32; bit++)
        if ((unsigned)value >> bit & 1)
            work();
}

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
int stat(const char *restrict path, struct stat *restrict status)
{
    (void)path;
    return lstat(answer() ? "" : "/", status);
}

static int run_once(const struct driver *driver)
{
    fprintf(stderr, "\n@run %d\n", driver->number);
    pid_t child = fork();
    if (!child) {
        random_state = driver->seed;
        setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_usec = MICROSECONDS_TO_RUN},
                  NULL);
        driver->run();
        fputs("@returned\n", stderr);
        _exit(EXIT_SUCCESS);
    }
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        abort();
    return status;
}

int main(void)
{
    is_reversed =
        mmap(NULL, MOST_RESULTS, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (is_reversed == MAP_FAILED)
        abort();
    for (const struct driver *driver = drivers; driver; driver = driver->next) {
        for (int nth = 0; nth < MOST_RESULTS; nth++)
            is_reversed[nth] = false;
        int status;
        do
            status = run_once(driver);
        while (WIFEXITED(status) && WEXITSTATUS(status) == STATUS_AGAIN);
    }
    fputs("\n@finished\n", stderr);
    return EXIT_SUCCESS;
}
