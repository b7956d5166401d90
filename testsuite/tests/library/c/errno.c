/* A failed malloc or strdup sets errno, and log may set it, although GCC has them built in. */
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static int grab(size_t size, char **out)
{
    char *block = (char *)malloc(size);
    if (!block)
        return errno;
    *out = block;
    return 0;
}

char *malloc_sets_errno(size_t size)
{
    char *block;
    errno = 0;
    if (grab(size, &block))
        return NULL;
    return block;
}

int strdup_sets_errno(const char *text, char **out)
{
    int status = 0, count;
    errno = 0;
    *out = strdup(text);
    if (!*out)
        status = errno;
    else
        count = 1;
    return status ? -1 : count;
}

int log_may_set_errno(double x)
{
    int result;
    errno = 0;
    double y = log(x);
    if (errno == 0)
        result = y;
    return result; /* { dg-warning "'result' may be used uninitialized" } */
}
