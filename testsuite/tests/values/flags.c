/* Options that define what is otherwise a fault. */
/* { dg-options "-fwrapv -fno-delete-null-pointer-checks" } */
int wraps(void)
{
    int a = __INT_MAX__;
    return a + 1;
}

int address_zero(void)
{
    int *p = 0;
    return *p;
}

int still_a_fault(int a)
{
    int d = 0;
    return a / d; /* { dg-warning "division by zero" } */
}
