/* A test that guards the read says something about the test that guarded the write. */
int get(void);
void use(int), work(void);

void same_test(int c)
{
    int v;
    if (c)
        v = get();
    work();
    if (c)
        use(v);
}

void other_test(int c, int d)
{
    int v;
    if (c)
        v = get();
    work();
    if (d)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void negated(int c)
{
    int v;
    if (!c)
        work();
    else
        v = get();
    if (c == 0)
        return;
    use(v);
}

void negated_wrongly(int c)
{
    int v;
    if (!c)
        work();
    else
        v = get();
    if (c != 0)
        return;
    use(v); /* { dg-warning "'v' is used uninitialized" } */
}

void stronger(int n)
{
    int v;
    if (n > 0)
        v = get();
    if (n >= 8)
        use(v);
}

void weaker(int n)
{
    int v;
    if (n > 0)
        v = get();
    if (n >= 0)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void inside_a_range(int c)
{
    int v;
    if (c >= '0' && c <= '9')
        v = c - '0';
    if (c == '3' || c == '7')
        use(v);
}

void outside_a_range(int c)
{
    int v;
    if (c >= '0' && c <= '9')
        v = c - '0';
    if (c == '3' || c == 'a')
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void shifted_by_a_constant(int n)
{
    int v;
    if (n > 4)
        v = get();
    int rest = n - 4;
    if (rest > 0)
        use(v);
}

void shifted_too_little(int n)
{
    int v;
    if (n > 4)
        v = get();
    int rest = n - 3;
    if (rest > 0)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void widened(short n)
{
    int v;
    if (n > 0)
        v = get();
    long wide = n;
    if (wide > 0)
        use(v);
}

void narrowed(int n)
{
    int v;
    if (n > 0)
        v = get();
    short narrow = n;
    if (narrow > 0)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void two_variables(int a, int b)
{
    int v;
    if (a < b)
        v = get();
    work();
    if (b > a)
        use(v);
}

void two_variables_equal(int a, int b)
{
    int v;
    if (a < b)
        v = get();
    work();
    if (b >= a)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void three_outcomes(int a, int b)
{
    int v;
    if (a < b)
        v = -1;
    else if (a == b)
        v = 0;
    else if (a > b)
        v = 1;
    use(v);
}

void two_outcomes(int a, int b)
{
    int v;
    if (a < b)
        v = -1;
    else if (a > b)
        v = 1;
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void transitive(int a, int b, int c)
{
    int v;
    if (a < c)
        v = get();
    if (a < b && b <= c)
        use(v);
}

void not_transitive(int a, int b, int c)
{
    int v;
    if (a < c)
        v = get();
    if (a < b && c <= b)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void difference(int a, int b)
{
    int v;
    if (a > b)
        v = get();
    int gap = a - b;
    if (gap > 0)
        use(v);
}

void difference_may_be_zero(int a, int b)
{
    int v;
    if (a > b)
        v = get();
    int gap = a - b;
    if (gap >= 0)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void pointer_difference(char *p, char *end)
{
    int v;
    if (p < end)
        v = *p;
    long left = end - p;
    if (left > 0)
        use(v);
}

void one_less(int i, int n)
{
    int v;
    if (i < n)
        v = get();
    if (i + 1 < n)
        use(v);
}

void one_more(int i, int n)
{
    int v;
    if (i + 1 < n)
        v = get();
    if (i < n)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void bit_in_mask(unsigned f)
{
    int v;
    if (f & 0x0c)
        v = get();
    if (f & 0x04)
        use(v);
}

void bit_outside_mask(unsigned f)
{
    int v;
    if (f & 0x0c)
        v = get();
    if (f & 0x14)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void bit_by_shift(unsigned f)
{
    int v;
    if (f & 0x20)
        v = get();
    if ((f >> 5) & 1)
        use(v);
}

void wrong_bit_by_shift(unsigned f)
{
    int v;
    if (f & 0x20)
        v = get();
    if ((f >> 4) & 1)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void other_bit_set(unsigned f)
{
    int v;
    if (f & 1)
        v = get();
    f |= 2;
    if (f & 1)
        use(v);
}

void same_bit_set(unsigned f)
{
    int v;
    if (f & 1)
        v = get();
    f |= 3;
    if (f & 2)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void bit_as_flag(unsigned f, int c)
{
    int v;
    f &= ~4u;
    if (c) {
        v = get();
        f |= 4;
    }
    if (f & 4)
        use(v);
}

void bit_never_cleared(unsigned f, int c)
{
    int v;
    if (c) {
        v = get();
        f |= 4;
    }
    if (f & 4)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void variable_mask(unsigned f, unsigned m)
{
    int v;
    if (f & m)
        v = get();
    work();
    if (m & f)
        use(v);
}

void parity(int n)
{
    int v;
    if (n % 2 == 0)
        v = 0;
    else if (n % 2 != 0)
        v = 1;
    use(v);
}

void negative_remainder(int n)
{
    int v;
    if (n % 2 == 0)
        v = 0;
    else if (n % 2 == 1)
        v = 1;
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void both(int a, int b)
{
    int v;
    if (a && b)
        v = get();
    work();
    if (b && a)
        use(v);
}

void only_one(int a, int b)
{
    int v;
    if (a && b)
        v = get();
    work();
    if (b || a)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void either(int a, int b)
{
    int v;
    if (a || b)
        v = get();
    if (a)
        use(v);
    if (b)
        use(v);
}

int short_circuit(int c)
{
    int v;
    if (c)
        v = get();
    return c && v > 0;
}

int short_circuit_reversed(int c)
{
    int v;
    if (c)
        v = get();
    return v > 0 && c; /* { dg-warning "'v' may be used uninitialized" } */
}

int short_circuit_or(int c)
{
    int v;
    if (c)
        v = get();
    if (!c || v > 3)
        return 1;
    return 0;
}

void stored_condition(int a, int b)
{
    int v;
    _Bool wanted = a > 0 && b != 3;
    if (wanted)
        v = get();
    if (a > 0 && b != 3)
        use(v);
}

void conditional_operator(int c)
{
    int v;
    if (c)
        v = get();
    use(c ? v : 0);
}

void conditional_operator_reversed(int c)
{
    int v;
    if (c)
        v = get();
    use(c ? 0 : v); /* { dg-warning "'v' is used uninitialized" } */
}

void expected(int c)
{
    int v;
    if (__builtin_expect(!!c, 1))
        v = get();
    if (__builtin_expect(!c, 0))
        return;
    use(v);
}

void expected_wrongly(int c)
{
    int v;
    if (__builtin_expect(!!c, 1))
        v = get();
    if (__builtin_expect(!!c, 0))
        return;
    use(v); /* { dg-warning "'v' is used uninitialized" } */
}

void floats(double x)
{
    int v;
    if (x > 0.5)
        v = get();
    work();
    if (x > 0.5)
        use(v);
}

void floats_stronger(double x)
{
    int v;
    if (x > 0.5)
        v = get();
    work();
    if (x > 1.0)
        use(v);
}

void floats_weaker(double x)
{
    int v;
    if (x > 0.5)
        v = get();
    work();
    if (x > 0.25)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void floats_either_way(double x)
{
    int v;
    if (x < 0)
        v = 1;
    else if (x >= 0)
        v = 2;
    use(v);
}

void floats_gap(double x)
{
    int v;
    if (x < 0)
        v = 1;
    else if (x > 0)
        v = 2;
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void guard_reassigned(int c)
{
    int v;
    if (c)
        v = get();
    c = get();
    if (c)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void guard_only_cleared(int c)
{
    int v;
    if (c)
        v = get();
    if (get())
        c = 0;
    if (c)
        use(v);
}

void guard_incremented(int n)
{
    int v;
    if (n > 0)
        v = get();
    n++;
    if (n > 0)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void guard_decremented(int n)
{
    int v;
    if (n > 0)
        v = get();
    n--;
    if (n > 0)
        use(v);
}

void guard_copied(int c)
{
    int v;
    int saved = c;
    if (c)
        v = get();
    c = get();
    if (saved)
        use(v + c);
}

void guard_changed_through_pointer(int c)
{
    int v;
    int *p = &c;
    if (c)
        v = get();
    *p = 1;
    if (c)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}
