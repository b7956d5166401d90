/* The steps of a path are enough to confirm the fault, and hold nothing else. */
int get(void), is_wide(int);
void use(int), work(void);

enum shape {
    ROUND,
    SQUARE,
    FLAT
};

void only_what_matters(int ready, int loud)
{
    int v; /* { dg-note "'v' is declared here" } */
    if (ready) /* { dg-note {'ready' is zero here, so the assignment on line [0-9]+ is skipped} } */
        v = get();
    if (loud) /* { dg-bogus "loud" } */
        work();
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
    /* { dg-note "'v' is read here" "" { target *-*-* } .-1 } */
}

void changed_guard(int c)
{
    int v;
    if (c)
        v = get();
    c = get(); /* { dg-note "'c' gets the result of 'get' here" } */
    if (c) /* { dg-note "'c' is nonzero here" } */
        use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void enumerator(enum shape s)
{
    int v;
    if (s != FLAT) /* { dg-note "'s' is FLAT here" } */
        v = get();
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void range(int c)
{
    int v;
    switch (c) { /* { dg-note "'c' is outside the range 48 to 57 here" } */
    case 48 ... 57:
        v = get();
    }
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void call(int kind)
{
    int v;
    if (is_wide(kind)) /* { dg-note "'is_wide.kind.' is zero here" } */
        v = get();
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

void fraction(double x)
{
    int v;
    if (x > 0.5) /* { dg-note "'x <= 0.5' holds here" } */
        v = get();
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

static int fetch(int *out)
{
    if (get()) /* { dg-note "'get..' is nonzero here" } */
        return -1;
    *out = 1;
    return 0;
}

void through_a_callee(void)
{
    int v;
    fetch(&v); /* { dg-note "'fetch' returns.* without setting 'v'" } */
    use(v); /* { dg-warning "'v' may be used uninitialized" } */
}

int table[8];

void counted(void)
{
    for (int i = 0; i <= 8; i++) /* { dg-note "'i' changes here as the loop repeats" } */
        table[i] += i; /* { dg-warning "'i' can be 8" } */
}

struct meter {
    int reads, value;
};

static void read_meter(struct meter *meter, int is_counted, int is_ready, int *out)
{
    if (is_counted) /* { dg-bogus "skipped" } */
        meter->reads++;
    if (is_ready) /* { dg-note {so the assignment on line \d+ is skipped} } */
        *out = meter->value;
}

int only_a_store_to_the_subject_is_a_skip(struct meter *meter, int is_ready)
{
    int value;
    read_meter(meter, 0, is_ready, &value);
    return value; /* { dg-warning "'value' may be used uninitialized" } */
}
