int get(void);
void use(int);

struct stats {
    int sum, count;
};

int always(int a)
{
    int d = 0;
    return a / d; /* { dg-warning "division by zero: 'd' is 0 .*dfa-div-by-zero" } */
}

int modulo(int a)
{
    int d = 0;
    return a % d; /* { dg-warning "by zero: 'd' is 0" } */
}

int on_a_path(int a, int c)
{
    int d = 0;
    if (c)
        d = 4;
    return a / d; /* { dg-warning "possible division by zero: 'd' can be 0" } */
}

int guarded(int a, int c)
{
    int d = 0;
    if (c)
        d = 4;
    return c ? a / d : 0;
}

int unknown(int a, int d)
{
    return a / d;
}

int arithmetic(int a)
{
    int w = 8, d = w / 2 - 4;
    return a / d; /* { dg-warning "'d' is 0" } */
}

int truncated(int a)
{
    int wide = 256;
    unsigned char d = wide;
    return a / d; /* { dg-warning "'d' is 0" } */
}

int not_truncated(int a)
{
    int wide = 256;
    unsigned short d = wide;
    return a / d;
}

int field(int a)
{
    struct stats s = {a, 0};
    return s.sum / s.count; /* { dg-warning "'s.count' is 0" } */
}

int zeroed_struct(int a)
{
    struct stats s = {0};
    if (a)
        s.count++;
    return s.sum / s.count; /* { dg-warning "'s.count' can be 0" } */
}

void collect(struct stats *);

int field_filled_elsewhere(void)
{
    struct stats s = {0};
    collect(&s);
    return s.sum / s.count;
}

int element(int a)
{
    int d[2] = {1, 0};
    return a / d[0] + a / d[1]; /* { dg-warning "'d.1.' is 0" } */
}

static const int sizes[] = {0, 1, 2, 4};

int table(int a)
{
    int kind = 0;
    return a / sizes[kind]; /* { dg-warning "'sizes.kind.' is 0" } */
}

int table_elsewhere(int a, int kind)
{
    return a / sizes[kind] + a / sizes[2];
}

int branch_taken(int a, int d)
{
    if (d == 0)
        return a / d; /* { dg-warning "'d' is 0" } */
    return 0;
}

int wrong_operator(int a, int d)
{
    if (d != 0 || a / d > 1) /* { dg-warning "'d' is 0" } */
        return 1;
    return 0;
}

int right_operator(int a, int d)
{
    return d == 0 || a / d > 1;
}

int field_just_tested(struct stats *s)
{
    if (s->count == 0)
        return s->sum / s->count; /* { dg-warning "'s->count' is 0" } */
    return 0;
}

int field_just_cleared(struct stats *s)
{
    s->count = 0;
    return s->sum / s->count; /* { dg-warning "'s->count' is 0" } */
}

int loop_exit(int a)
{
    int n = 10;
    while (n > 0)
        n--;
    return a / n; /* { dg-warning "'n' (is|can be) 0" } */
}

int first_iteration(int a)
{
    int total = 0;
    for (int i = 0; i < 10; i++)
        total += a / i; /* { dg-warning "'i' can be 0" } */
    return total;
}

int from_one(int a)
{
    int total = 0;
    for (int i = 1; i < 10; i++)
        total += a / i;
    return total;
}

int last_iteration(int a)
{
    int total = 0;
    for (int i = 10; i >= 0; i--)
        total += a / i; /* { dg-warning "'i' can be 0" } */
    return total;
}

int mean(const int *a, int n)
{
    int sum = 0, count = 0;
    for (int i = 0; i < n; i++)
        if (a[i] > 0) {
            sum += a[i];
            count++;
        }
    return sum / count; /* { dg-warning "'count' can be 0" } */
}

int guarded_mean(const int *a, int n)
{
    int sum = 0, count = 0;
    for (int i = 0; i < n; i++)
        if (a[i] > 0) {
            sum += a[i];
            count++;
        }
    return count ? sum / count : 0;
}

int mean_of_some(const int *a, int n)
{
    int sum = 0, count = 0;
    if (n <= 0)
        return 0;
    for (int i = 0; i < n; i++) {
        sum += a[i];
        count++;
    }
    return sum / count;
}

static int width(int kind)
{
    switch (kind) {
    case 1:
        return 2;
    case 2:
        return 4;
    default:
        return 0;
    }
}

int result(int a, int kind)
{
    return a / width(kind); /* { dg-warning "'width.*' can be 0" } */
}

int result_for_a_known_kind(int a)
{
    return a / width(2);
}

int result_checked(int a, int kind)
{
    int w = width(kind);
    return w ? a / w : 0;
}

static int scale(int a, int by)
{
    return a / by;
}

int argument(int a)
{
    return scale(a, 0); /* { dg-warning "division by zero in 'scale': the argument is 0" } */
}

int argument_on_a_path(int a, int c)
{
    int by = 0;
    if (c)
        by = 2;
    return scale(a, by); /* { dg-warning "'by' can be 0" } */
}

int argument_first(int by)
{
    return scale(0, by);
}

static int scale_safely(int a, int by)
{
    return by ? a / by : 0;
}

int argument_checked(int a)
{
    return scale_safely(a, 0);
}

int merged(int x, int c)
{
    int a, b;
    if (c) {
        a = 2;
        b = 3;
    } else {
        a = 3;
        b = 2;
    }
    return x / (a + b - 5); /* { dg-warning "division by zero" } */
}

int merged_safely(int x, int c)
{
    int a, b;
    if (c) {
        a = 2;
        b = 3;
    } else {
        a = 3;
        b = 2;
    }
    return x / (a + b - 4);
}

int same_value(int x, int a)
{
    int b = a;
    return x / (a - b); /* { dg-warning "division by zero" "" { xfail *-*-* } } */
}

int equal_values(int x, int a, int b)
{
    if (a == b)
        return x / (a - b); /* { dg-warning "division by zero" "" { xfail *-*-* } } */
    return 0;
}

double floating(double a)
{
    double d = 0;
    return a / d;
}

double converted(double a)
{
    int d = 0;
    return a / d;
}

int cannot_run(int a)
{
    int d = 0, on = 0;
    if (on)
        return a / d;
    return 0;
}

int literal(int a)
{
    return a / 0; /* { dg-warning "Wdiv-by-zero" } */
}

int only_logged(int a, int d)
{
    if (d == 0)
        use(0);
    return a / d;
}

int rounded_down(int a)
{
    int percent = 50, ratio = percent / 100;
    return a / ratio; /* { dg-warning "'ratio' is 0" } */
}
