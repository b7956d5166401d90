/* What the engine assumes of calls, enums and earlier tests. `strict` drops the assumptions. */
/* { dg-options "-fplugin-arg-dfa-strict" } */
int get(void);
void use(int), work(void), set(int *);
int try_set(int *);

struct options {
    int verbose;
};

enum side {
    LEFT,
    RIGHT
};

int tracing;

void call_changes_global(void)
{
    int v;
    if (tracing)
        v = get();
    work();
    if (tracing)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void call_changes_field(struct options *o)
{
    int v;
    if (o->verbose)
        v = get();
    work();
    if (o->verbose)
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

int nothing_changes_field(struct options *o)
{
    int v;
    if (o->verbose)
        v = 1;
    return o->verbose ? v : 0;
}

int stray_enum(enum side s)
{
    int v;
    switch (s) {
    case LEFT:
        v = 1;
        break;
    case RIGHT:
        v = 2;
        break;
    }
    return v; /* { dg-warning "'v' may be used uninitialized" } */
}

int enum_with_default(enum side s)
{
    int v;
    switch (s) {
    case LEFT:
        v = 1;
        break;
    default:
        v = 2;
        break;
    }
    return v;
}

int call_cannot_fail(void)
{
    int v;
    set(&v);
    return v;
}

int failure_ignored(void)
{
    int v;
    try_set(&v);
    return v; /* { dg-warning "strict: assumes that 'try_set' fails and writes nothing" } */
}

int failure_let_through(void) /* build-differs: c++: a known miss */
{
    int v;
    if (try_set(&v) < 0)
        work();
    return v; /* { dg-warning "strict: assumes that 'try_set' fails and writes nothing" } */
}

int failure_handled(void)
{
    int v;
    if (try_set(&v) < 0)
        return 0;
    return v;
}

int set_before_the_call(void)
{
    int v = 0;
    set(&v);
    return v;
}

int compared_earlier(int *p)
{
    if (!p)
        use(0);
    return *p; /* { dg-warning "'p' can be null" } */
}

int compared_and_left(int *p)
{
    if (!p)
        return 0;
    return *p;
}

int divisor_compared_earlier(int a, int d)
{
    if (d == 0)
        use(0);
    return a / d; /* { dg-warning "'d' can be 0" } */
}

int word_of_the_same_length(const char *s)
{
    int v;
    if (!__builtin_strcmp(s, "rw"))
        v = 1;
    return !__builtin_strcmp(s, "ro") ? v : 0; /* { dg-warning "'v' may be used uninitialized" } */
}

int bit_falls_off_the_end(int order)
{
    int last, count = 1 << order;
    for (int i = 0; i < count; i++)
        last = get();
    return last; /* { dg-warning "strict: assumes that a sum or a shift wraps round" } */
}
