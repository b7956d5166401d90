/* Release 21d55d6 recorded moved.baseline from this file, at the reads. Do not record it again. */
#include "show.h"

static void relay(const int *p) { show(p); }
static int first_of(int *p) { return p[0]; }

void possible(int c)
{
    int v;
    if (c)
        v = 1;
    show(&v);
}

void deep(void)
{
    int d;
    relay(&d);
}

void two_variables(void)
{
    int x, y;
    show(&x);
    show(&y);
}

int one_line(int c)
{
    if (c) { int n; return first_of(&n); } else { int n; return n; }
}
