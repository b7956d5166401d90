/* Valid as C and as C++. Instrumentation wraps each of these operations in checks of its own. */
struct pair {
    int first, second;
};

int get(void);
void fill(struct pair *pair);

int unset_scalar(int c)
{
    int r;
    if (c)
        r = get();
    return r + 1; /* fault */
}

int unset_member(int c)
{
    struct pair p;
    p.first = get();
    if (c)
        p.second = get();
    return p.first * p.second; /* fault */
}

int zero_divisor(int c)
{
    int d = 0;
    if (c)
        d = 4;
    return get() / d; /* fault */
}

int null_pointer(struct pair *p, int c)
{
    struct pair *q = 0;
    if (c)
        q = p;
    return q->second; /* fault */
}

int wide_shift(int c)
{
    int n = 32;
    if (c)
        n = 3;
    return get() << n; /* fault */
}

int table[4];

int past_the_end(int c)
{
    int i = 4;
    if (c)
        i = 3;
    return table[i]; /* fault */
}

int correct(int c)
{
    struct pair p;
    int r, d = 4, n = 3, *q = &table[1];
    fill(&p);
    if (c)
        r = get();
    get();
    return c ? (r / d << n) + p.first + *q + table[n] : 0;
}

#define VERBOSE 0

int configured(void)
{
    int verbose = VERBOSE;
    get();
    if (verbose)
        return get();
    return 0;
}
