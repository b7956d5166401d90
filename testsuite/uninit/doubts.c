/* What rests on a doubt is silent by default. strict.c is the same code with `strict`. */
int get(void);
void use(int), work(void), set(int *);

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
        use(v);
}

void call_changes_field(struct options *o)
{
    int v;
    if (o->verbose)
        v = get();
    work();
    if (o->verbose)
        use(v);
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
    return v;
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

int call_writes_nothing(void)
{
    int v;
    set(&v);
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
    return *p;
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
    return a / d;
}
