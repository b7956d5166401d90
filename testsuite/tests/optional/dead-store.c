/* { dg-options "-fplugin-arg-dfa-enable=dead-store" } */
int next(void);
void use(int);

int overwritten(int a)
{
    int x = a + 1; /* { dg-warning "value stored in 'x' is never used .*dfa-dead-store" } */
    x = a * 2;
    return x;
}

int overwritten_on_one_path(int a)
{
    int x = a + 1;
    if (next())
        x = a * 2;
    return x;
}

void cascade(int a1, int a2, int a3)
{
    int x1, x2;
    x1 = a1 + a2; /* { dg-warning "'x1' is used only to compute values that are never used" } */
    x2 = x1 + a3; /* { dg-warning "'x2' is never used" } */
}

int cascade_that_is_returned(int a1, int a2, int a3)
{
    int x1, x2;
    x1 = a1 + a2;
    x2 = x1 + a3;
    return x2;
}

void feeds_only_itself(int n)
{
    int d = 0;
    for (int i = 0; i < n; i++) {
        d = d + 1; /* { dg-warning "'d' is used only to compute" } */
        use(i);
    }
}

void feed_each_other(int a, int b)
{
    while (next()) {
        a = b + 1; /* { dg-warning "'a' is used only to compute" } */
        b = a * 2; /* { dg-warning "'b' is used only to compute" } */
    }
}

void feeds_a_test(void)
{
    int d = 0;
    while (next())
        if ((d = d + 1) > 9)
            break;
}

long unchecked_errors(void)
{
    long wide = next();  /* { dg-warning "result of the call to 'next' stored in 'wide'" } */
    int status = next(); /* { dg-warning "result of the call to 'next' stored in 'status'" } */
    status = next();
    wide = status;
    return wide;
}

void argument_of_a_dead_call(int (*step)(int), int a)
{
    int argument = a + 1;
    a = step(argument); /* { dg-warning "call to 'step' stored in 'a' is never used" } */
}

int defensive(int a)
{
    int n = 0;
    char *p = (void *)0;
    double ratio = 0.0;
    int five = 5; /* { dg-warning "'five' is never used" } */
    int later;
    later = 0; /* { dg-warning "'later' is never used" } */
    n = five = later = a;
    p = "text";
    ratio = a;
    return n + five + later + *p + ratio;
}

int global;
void keep(int *);

void seen_elsewhere(int a)
{
    volatile int port = a;
    static int calls;
    int escaped;
    __attribute__((unused)) int spare = a;
    keep(&escaped);
    escaped = port = calls = global = a;
}

#define SWAP(a, b) (held = a, a = b, b = held)

int stored_by_a_macro(int a, int b)
{
    int held;
    SWAP(a, b);
    return a;
}

#define ASSERT(condition) ((void)0)
#define TRACING 0

void used_in_other_builds(void)
{
    int discarded = next(), asserted = next(), traced = next(), configured = next();
    int commented = next(); /* { dg-warning "'commented' is never used" } */
    (void)discarded;
    ASSERT(asserted > 0);
    if (TRACING)
        use(traced);
#ifdef VERBOSE
    use(configured);
#endif
    /* use(commented); */
}

int folded_constant(void)
{
    const int size = 8;
    return size * 2;
}

int increments(char *out, int count)
{
    *out++ = 'a';
    *out++ = 'b';
    return count++; /* { dg-warning "'count' is never used" } */
}

int read_by_asm(int a)
{
    int in = a + 1, out;
    __asm__ volatile("" : "=r"(out) : "r"(in));
    return 0;
}

int setjmp(void *);

int read_after_a_longjmp(void *buffer)
{
    int stage = 1;
    if (setjmp(buffer))
        return stage;
    stage = 2;
    next();
    return 0;
}
