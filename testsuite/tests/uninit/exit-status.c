/* An inline wrapper that turns to a noreturn alias of its own symbol, as the C library's does. */
#include <error.h>

int get(void);

int exits_with_status(int kind)
{
    int v;
    if (kind == 1)
        v = get();
    else
        error(2, 0, "unknown kind %d", kind);
    return v;
}

int only_reports(int kind)
{
    int v;
    if (kind == 1)
        v = get();
    else
        error(0, 0, "unknown kind %d", kind);
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

static void give_up(void)
{
    error_at_line(1, 0, "input", 1, "no way on");
}

int exits_in_a_helper(int kind)
{
    int v;
    if (kind == 1)
        v = get();
    else
        give_up();
    return v;
}

void log_at(int level, const char *format, ...);

int level_is_no_status(int kind)
{
    int v;
    if (kind == 1)
        v = get();
    else
        log_at(2, "unknown kind %d", kind);
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}
