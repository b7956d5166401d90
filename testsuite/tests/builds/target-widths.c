/* build-differs-everywhere: m32: it tests the widths */
/* Widths are those of the target, not of the machine that runs the compiler. */

unsigned long shift_long(unsigned long x)
{
    int n = 40;
    return x << n; /* { dg-warning "dfa-shift-count" "" { target ilp32 } } */
}

unsigned long long shift_long_long(unsigned long long x)
{
    int n = 40;
    return x << n;
}

long add_long(void)
{
    long most = 2147483647;
    return most + 1; /* { dg-warning "dfa-overflow" "" { target ilp32 } } */
}

unsigned long wrap_long(unsigned long x)
{
    unsigned long d = 0xffffffff;
    d++;
    return x / d; /* { dg-warning "dfa-div-by-zero" "" { target ilp32 } } */
}
