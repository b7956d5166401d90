/* A function of a call cycle that never returns is known as such to the others. */
#include <stdlib.h>

static void fail(int code);
static void warn_of(int code);
void flush(void);

static void clean_up(int code)
{
    if (code > 1) {
        warn_of(code - 1);
        fail(code - 1);
    }
    flush();
}

static void leave(int code)
{
    clean_up(code);
    exit(code);
}

static int report(int code)
{
    leave(code);
    return 0;
}

static void fail(int code)
{
    report(code);
}

static void warn_of(int code)
{
    if (code > 9)
        clean_up(code);
}

int stops(int kind)
{
    int size;
    if (kind == 1)
        size = 4;
    else
        fail(kind);
    return size;
}

int goes_on(int kind)
{
    int size;
    if (kind == 1)
        size = 4;
    else
        warn_of(kind);
    return size; /* { dg-warning "'size' may be used uninitialized" } */
}
