#include <limits.h>
#include <stdint.h>
int get(void);

int sum(void)
{
    int a = INT_MAX;
    return a + 1; /* { dg-warning "'a . 1' is 2147483647 . 1, .* 32 bits .dfa-overflow" } */
}

int largest_sum(void)
{
    int a = INT_MAX - 1;
    return a + 1;
}

int difference(void)
{
    int a = INT_MIN;
    return a - 1; /* { dg-warning "-2147483648 - 1" } */
}

int64_t product(void)
{
    int days = 30, ms = 86400000;
    return days * ms; /* { dg-warning "signed overflow" } */
}

int64_t widened_first(void)
{
    int days = 30, ms = 86400000;
    return (int64_t)days * ms;
}

int64_t wide(void)
{
    int64_t a = INT64_MAX;
    return a * 2; /* { dg-warning "64 bits" } */
}

int negated(void)
{
    int a = INT_MIN;
    return -a; /* { dg-warning "signed overflow" } */
}

int absolute(void)
{
    int a = INT_MIN;
    return __builtin_abs(a); /* { dg-warning "signed overflow" } */
}

int quotient(void)
{
    int a = INT_MIN, b = -1;
    return a / b; /* { dg-warning "signed overflow" } */
}

int promoted(void)
{
    uint16_t a = 65535;
    return a * a; /* { dg-warning "signed overflow" } */
}

unsigned wraps(void)
{
    unsigned a = UINT_MAX;
    return a + 1;
}

short narrow(void)
{
    short a = SHRT_MAX;
    a++;
    return a;
}

int sentinel(const int *a, int n)
{
    int best = INT_MAX;
    for (int i = 0; i < n; i++)
        if (a[i] < best)
            best = a[i];
    return best + 1; /* { dg-warning "possible signed overflow" } */
}

int sentinel_checked(const int *a, int n)
{
    int best = INT_MAX;
    for (int i = 0; i < n; i++)
        if (a[i] < best)
            best = a[i];
    return best == INT_MAX ? 0 : best + 1;
}

int just_tested(int a)
{
    if (a == INT_MAX)
        return a + 1; /* { dg-warning "signed overflow" } */
    return a;
}

int counts_on(void)
{
    int n = 0;
    while (get())
        n++;
    return n;
}

int hash(const char *s)
{
    int h = 5381;
    while (*s)
        h = h * 33 + *s++;
    return h;
}

int factorial(void)
{
    int f = 1;
    for (int i = 1; i <= 13; i++)
        f *= i; /* { dg-warning "signed overflow" "" { xfail *-*-* } } */
    return f;
}

int small_factorial(void)
{
    int f = 1;
    for (int i = 1; i <= 12; i++)
        f *= i;
    return f;
}

int sign_bit(void)
{
    int n = 31;
    return 1 << n;
}

int checked(void)
{
    int a = INT_MAX, r;
    return __builtin_add_overflow(a, 1, &r) ? 0 : r;
}

int literal(void)
{
    return INT_MAX + 1; /* { dg-warning "Woverflow" } */
}
