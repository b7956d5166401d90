/* A local that nothing changes. */
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

int fetch(int, char **), next(void);
void show(int, const char *, int), use(int);

void never_filled(void)
{
    char *street = NULL, *town = NULL;
    if (fetch(1, &street) < 0 || fetch(2, &street) < 0)
        return;
    if (street)
        show(1, street, 0);
    if (town) /* { dg-warning "'town' is always NULL in this test: nothing changes it" } */
        show(2, town, 0);
}

void never_counted(int quiet)
{
    int sizes = 0;
    use(0);
    if (!quiet && sizes > 1) /* { dg-warning "'sizes' is always 0 in this test: nothing changes it" } */
        use(1);
}

void meant(void)
{
    char *spare = NULL, *name = NULL;
    int verbose = 0;
#ifdef NAMED
    name = getenv("NAME");
#endif
    use(0);
    if (verbose)
        use(1);
    if (name)
        show(1, name, 0);
    if (spare)
        free(spare);
}

/* What a model says of a result settles no test. */
int cautious(int file, char *buffer)
{
    ssize_t n = read(file, buffer, 8);
    if (n == -1)
        return errno ? errno : EIO;
    else if (n < 0)
        return EIO;
    return 0;
}

int append(int, const char *), release(char *);

int cleared_in_a_chain(void)
{
    char *street, *town, *land, *spare;
    int status = 0;
    spare = street = town = land = NULL;
    if (fetch(1, &street) < 0 || fetch(2, &land) < 0)
        return -1;
    if (town) /* { dg-warning "'town' is always NULL in this test: nothing changes it" } */
        status = append(2, town);
    if (spare)
        status = release(spare);
    return status;
}

void copied_after_a_call(void)
{
    char *street = NULL, *town;
    fetch(1, &street);
    town = street;
    if (town)
        show(2, town, 0);
}
