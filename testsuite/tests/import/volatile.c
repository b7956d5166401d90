/* A volatile object may change by itself, and an atomic one through its builtins. */
#include <stdatomic.h>

int may_have_changed(int total)
{
    volatile int divisor = 0;
    return total / divisor;
}

int plain(int total)
{
    int divisor = 0;
    return total / divisor; /* { dg-warning "dfa-div-by-zero" } */
}

int member_may_have_changed(int total)
{
    struct { volatile int divisor; } device = {0};
    return total / device.divisor;
}

int two_reads_differ(volatile int *port)
{
    if (*port == 0)
        return 100 / *port;
    return 0;
}

int pointer_may_have_changed(void)
{
    int *volatile pointer = 0;
    return *pointer;
}

void crashes_on_purpose(void)
{
    *(volatile int *)0 = 0;
}

int read_once(int total)
{
    int divisor = 0;
    return total / *(volatile int *)&divisor;
}

int atomic(int total)
{
    atomic_int count;
    atomic_init(&count, 0);
    count++;
    return total / count;
}

int exchanged(atomic_int *shared)
{
    int seen = 0;
    if (atomic_compare_exchange_strong(shared, &seen, 1))
        return 0;
    return 100 / seen;
}

int loaded(int *shared)
{
    int value;
    __atomic_load(shared, &value, __ATOMIC_RELAXED);
    return value;
}
