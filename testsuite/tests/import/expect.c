/* A hint changes nothing about a condition. */
#define likely(condition) __builtin_expect(!!(condition), 1)
#define unlikely(condition) __builtin_expect(!!(condition), 0)

int next(void);

int guarded(int flag)
{
    int value;
    if (unlikely(flag))
        value = next();
    return likely(!flag) ? 0 : value;
}

int wrong_sense(int flag)
{
    int value;
    if (unlikely(flag))
        value = next();
    return likely(flag) ? 0 : value; /* { dg-warning "'value' .* used uninitialized" } */
}

int compound(int a, int b)
{
    int value;
    if (likely(a > 0 && b > 0))
        value = next();
    if (unlikely(a <= 0 || b <= 0 || value < 0))
        return 0;
    return value;
}

int null_in_its_branch(const int *pointer)
{
    if (unlikely(!pointer))
        return *pointer; /* { dg-warning "dfa-null-dereference" } */
    return *pointer;
}

int with_probability(long flag)
{
    int value;
    if (__builtin_expect_with_probability(flag, 1, 0.9))
        value = next();
    return flag ? value : 0;
}

int unreachable(int which)
{
    int value;
    if (which == 1)
        value = 1;
    else if (which == 2)
        value = 2;
    else
        __builtin_unreachable();
    return value;
}
