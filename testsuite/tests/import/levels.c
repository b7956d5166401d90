/* What GCC folds only when it optimizes must not change the findings. */
int next(void);

int constant_guard(void)
{
    const int enabled = 1;
    int value;
    if (enabled)
        value = next();
    return value;
}

int dead_under_constant(int total)
{
    const int enabled = 0;
    int zero = 0, value;
    if (enabled)
        return value + total / zero;
    return 0;
}

int live_under_constant(void)
{
    static const int enabled = 1;
    int value;
    if (enabled)
        return value; /* { dg-warning "'value' is used uninitialized" } */
    return 0;
}

unsigned multiplied_by_zero(void)
{
    unsigned value;
    return value * 0;
}

int asks_the_optimizer(int total)
{
    int parts = 0;
    if (__builtin_constant_p(parts))
        return total / parts;
    return total;
}

static inline int unused_inline(void)
{
    int value;
    return value;
}
