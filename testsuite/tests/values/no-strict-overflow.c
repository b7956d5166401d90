/* { dg-options "-fno-strict-overflow" } */
int wraps(void)
{
    int a = __INT_MAX__;
    return a * 2;
}

int still_a_fault(int a)
{
    int n = 32;
    return a << n; /* { dg-warning "too large" } */
}
