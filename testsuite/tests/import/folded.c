/* { dg-options "-ftrapv" } */
/* GCC folds `1 / x` to comparisons. -ftrapv makes an overflow no less of a fault. */
int reciprocal(void)
{
    int count = 0;
    return 1 / count; /* { dg-warning "dfa-div-by-zero" } */
}

unsigned unsigned_reciprocal(void)
{
    unsigned count = 0;
    return 1 / count; /* { dg-warning "dfa-div-by-zero" } */
}

long guarded_reciprocal(long given)
{
    long count = 0;
    if (given)
        count = given;
    return count ? 1 / count : 0;
}

unsigned written_as_folded(void)
{
    unsigned count = 0, is_one = count == 1;
    return is_one;
}

int overflow_that_traps(int small)
{
    int n = 0x7fffffff;
    if (small)
        n = 2;
    return n + 1; /* { dg-warning "dfa-overflow" } */
}

int just_fits(int small)
{
    int n = 0x7ffffffe;
    if (small)
        n = 2;
    return n + 1;
}
