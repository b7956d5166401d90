/* A pointer that is -1 for a failure. */
#include <stddef.h>
#include <sys/mman.h>

void note(void);

int tests_for_null(int fd)
{
    int *words = (int *)mmap(NULL, 64, PROT_READ, MAP_SHARED, fd, 0);
    if (!words)
        return -1;
    return *words; /* { dg-warning "'words' can be an error code" } */
}

int tests_for_failure(int fd)
{
    int *words = (int *)mmap(NULL, 64, PROT_READ, MAP_SHARED, fd, 0);
    if (words == MAP_FAILED)
        return -1;
    return *words;
}

int goes_on_after_failure(int *words, int *failures)
{
    if (words == MAP_FAILED)
        ++*failures;
    return *words; /* { dg-warning "'words' can be an error code" } */
}

static int *top_device(void)
{
    return (int *)0xfffff200;
}

/* On a small target this is an address. */
int reads_device(int is_ready)
{
    int *device = is_ready ? top_device() : NULL;
    return device ? *device : 0;
}
