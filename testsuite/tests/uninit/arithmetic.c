/* Guards that follow from arithmetic. Each has a twin where they do not. */
int get(void);
void use(int);

int power_of_two_is_positive(int order)
{
    int last, count = 1 << order;
    for (int i = 0; i < count; i++)
        last = get();
    return last;
}

int shifted_unknown_may_be_zero(int pages, int order)
{
    int last, count = pages << order;
    for (int i = 0; i < count; i++)
        last = get();
    return last; /* { dg-warning "'last' may be used uninitialized" } */
}

int end_lies_past_start(unsigned start, unsigned length)
{
    int last;
    if (!length)
        return 0;
    for (unsigned i = start; i < start + length; i++)
        last = get();
    return last;
}

int length_may_be_zero(int start, int length)
{
    int last;
    if (length < 0)
        return 0;
    for (int i = start; i < start + length; i++)
        last = get();
    return last; /* { dg-warning "'last' may be used uninitialized" } */
}

int successor_differs(unsigned short index)
{
    int v;
    unsigned short other = index + 1;
    if (other != index)
        v = get();
    return v;
}

int whole_turn_is_equal(unsigned short index)
{
    int v, turn = 65536;
    unsigned short other = index + turn;
    if (other != index)
        v = get();
    return v; /* { dg-warning "'v' is used uninitialized" } */
}

void bit_of_either(unsigned a, unsigned b)
{
    int v;
    if ((a | b) & 1)
        v = get();
    if (a & 1)
        use(v);
}

void another_bit(unsigned a, unsigned b)
{
    int v;
    if ((a | b) & 1)
        v = get();
    if (a & 2)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

int masked_before_and_after_widening(const unsigned short *version)
{
    int v;
    unsigned short index = (*version & 0x7fff) + 1;
    if (index != (*version & 0x7fff))
        v = get();
    return v;
}

int magnitude_follows_value(int a)
{
    int v;
    if (__builtin_abs(a) > 3)
        v = get();
    return a > 5 ? v : 0;
}

int magnitude_may_be_small(int a)
{
    int v;
    if (__builtin_abs(a) > 7)
        v = get();
    return a > 5 ? v : 0; /* { dg-warning "'v' may be used uninitialized" } */
}

int negated_negative_is_positive(int a)
{
    int v;
    if (a < 0)
        a = -a;
    if (a >= 0)
        v = get();
    return v;
}

int remainder_is_below_divisor(int a, int n)
{
    int v;
    if (n <= 0)
        return 0;
    a %= n;
    if (a < n)
        v = get();
    return v;
}

int divisor_may_be_negative(int a, int n)
{
    int v;
    a %= n;
    if (a < n)
        v = get();
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}
