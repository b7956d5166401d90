/* A path that only seems to run, because it passes over a callee or a loop's later turns. */
extern void use(int value);

static int bits_in(unsigned word)
{
    int count = 0;
    for (; word; word >>= 1)
        count += word & 1;
    return count;
}

void callee_rules_it_out(void)
{
    int v;
    if (bits_in(0xff0) != 8)
        use(v);
}

void callee_allows_it(void)
{
    int v;
    if (bits_in(0xff0) == 8)
        use(v); /* { dg-warning "'v' is used uninitialized" } */
}

int late_turn_rules_it_out(void)
{
    int parts = 0, sum = 0;
    for (int nth = 0; nth < 20; nth++)
        sum += nth;
    return sum != 190 ? 60 / parts : 0;
}

int late_turn_allows_it(void)
{
    int parts = 0, sum = 0;
    for (int nth = 0; nth < 20; nth++)
        sum += nth;
    return sum == 190 ? 60 / parts : 0; /* { dg-warning "division by zero" } */
}

void later_use_still_counts(void)
{
    int v;
    if (bits_in(0xff0) != 8)
        use(v);
    use(v + 1); /* { dg-warning "'v' is used uninitialized" } */
}

/* Runs that are cut short prove nothing. */
int too_long_to_run(void)
{
    int parts = 0;
    unsigned sum = 0;
    for (unsigned nth = 0; nth < 1000000; nth++)
        sum += nth;
    return sum ? 60 / parts : 0; /* { dg-warning "division by zero" } */
}
