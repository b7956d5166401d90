/* The widths are the target's. */
/* { dg-do compile { target x86_64-*-* } } */
/* { dg-options "-m32" } */
long shifted(long x)
{
    int n = 40;
    return x << n; /* { dg-warning "32-bit value" } */
}

long long shifted_wide(long long x)
{
    int n = 40;
    return x << n;
}

long sum(void)
{
    long a = 2147483647;
    return a + 1; /* { dg-warning "does not fit in 32 bits" } */
}
