/* { dg-options "-std=gnu89 -Wno-builtin-declaration-mismatch" } */
/* Old-style definitions, and calls that do not match what they call. */
#include <stdarg.h>

char *malloc();
int memset();

static int store(out, value)
    int *out;
    char value;
{
    *out = value;
    return 0;
}

static int ratio(total, parts)
    int total, parts;
{
    return total / parts;
}

int old_style(void)
{
    int value;
    store(&value, 1);
    return value;
}

int argument_never_set(void)
{
    int value;
    return undeclared(value); /* { dg-warning "'value' is used uninitialized" } */
}

int too_few(void)
{
    return ratio(1) + store();
}

int too_many(void)
{
    int value;
    store(&value, 1, 2, 3.0);
    return ratio(value, 2, 0);
}

int builtins_without_arguments(void)
{
    return *malloc() + memset(0);
}

int through_a_cast(void)
{
    int value;
    int (*other)() = store;
    other(&value, 1);
    return value;
}

struct pair { int low, high; };

int struct_for_scalar(void)
{
    struct pair pair = {1, 2};
    return ratio(pair, 2.5);
}

int variadic(int count, ...)
{
    va_list arguments;
    struct pair pair;
    va_start(arguments, count);
    pair = va_arg(arguments, struct pair);
    count = va_arg(arguments, int);
    va_end(arguments);
    return pair.high / count;
}
