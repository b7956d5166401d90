/* A zero or null argument, for a function of this file that cannot do without it. */
#include <stdlib.h>
void use(int), require(void *);

static int scale(int value, int by)
{
    if (value < 0)
        value = -value;
    return value / by;
}

int scaled_by_zero(int value)
{
    return scale(value, 0); /* { dg-warning "dfa-div-by-zero" } */
}

int scaled_by_two(int value)
{
    return scale(value, 2);
}

static void show(int *p, int twice)
{
    use(0);
    if (twice)
        use(*p * 2);
    else
        use(*p);
}

void shows_null(int twice)
{
    show(NULL, twice); /* { dg-warning "dfa-null-dereference" } */
}

static void store_if(int *p, int wanted)
{
    if (wanted)
        *p = 1;
}

static void store_times(int *p, int count)
{
    while (count--)
        *p += 1;
}

static void store_or_stop(int *p, int stops)
{
    if (stops)
        exit(1);
    *p = 1;
}

static void store_checked(int *p)
{
    require(p);
    *p = 1;
}

void stores_nothing(int which)
{
    store_if(NULL, 0);
    store_times(NULL, 0);
    if (which)
        store_or_stop(NULL, 1);
    else
        store_checked(NULL);
}
