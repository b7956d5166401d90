/* Paths that only the solver can rule out, each with a twin that some values take. */
void use(int);

void circle(int a, int b, int c, int d)
{
    int v;
    if (d >= a)
        v = 1;
    if (a < b && b < c && c < d)
        use(v);
}

void chain(int a, int b, int c, int d)
{
    int v;
    if (d <= a)
        v = 1;
    if (a < b && b < c && c < d)
        use(v); /* { dg-warning "'v' .*uninitialized" } */
    /* { dg-note "for example when 'a' is 0, 'b' is 1, 'c' is 2 and 'd' is 3" "" { target *-*-* } .-1 } */
}

int odd_and_even(unsigned n)
{
    int parts = 0;
    if (n % 2 == 0)
        parts = 2;
    return n % 6 == 4 ? 60 / parts : 0;
}

int odd_twice(unsigned n)
{
    int parts = 0;
    if (n % 2 == 0)
        parts = 2;
    return n % 6 == 5 ? 60 / parts : 0; /* { dg-warning "division by zero" } */
    /* { dg-note "for example when 'n' is 5" "" { target *-*-* } .-1 } */
}

/* The shortest path has no solution, and a longer one has. */
void detour(int a, int b, int c, int d, int wanted, int ready)
{
    int v;
    if (d >= a)
        v = 1;
    if (wanted) {
        if (!ready)
            return;
        use(1);
        if (a < 0 || b < 0 || c < 0 || d < 0)
            return;
    } else if (a >= b || b >= c || c >= d) {
        return;
    }
    use(v); /* { dg-warning "'v' .*uninitialized" } */
    /* { dg-note "for example when .*'wanted' is 1" "" { target *-*-* } .-1 } */
}

static const int widths[8] = {1, 2, 3, 4, 5, 6, 7, 8};

int odd_column(unsigned column)
{
    return column <= 8 && column * 3 % 2 ? widths[column] : 0;
}

int even_column(unsigned column)
{
    return column <= 8 && column * 3 % 2 == 0 ? widths[column] : 0; /* { dg-warning "can be 8" } */
}

/* Where the solver gives up, the finding stands, without an example. */
void factors(long long a, long long b)
{
    int v;
    if (a * b != 2147483647LL * 1000000007)
        v = 1;
    if (a > 1 && b > 1)
        use(v); /* { dg-warning "'v' .*uninitialized" } */
    /* { dg-bogus "for example" "" { target *-*-* } .-1 } */
}
