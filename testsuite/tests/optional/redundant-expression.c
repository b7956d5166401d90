/* { dg-options "-fplugin-arg-dfa-enable=redundant-expression" } */
int next(void);
void use(int);

int again(int a, int b)
{
    int x = a + b;  /* { dg-note "'a \\+ b' is computed here" } */
    int y = b + a;  /* { dg-warning "value of 'b \\+ a' has already been computed .*dfa-redundant" } */
    int up = a - b, down = b - a;
    return x ^ y ^ up ^ down;
}

int operand_changes(int a, int b)
{
    use(a * b);
    a = next();
    return a * b;
}

int through_copies(int a, int b) /* build-differs: c++: missed, as g++ moves the caret */
{
    use(a * b); /* { dg-note "'a \\* b' is computed here" } */
    int old = a;
    a = next();
    return old * b; /* { dg-warning "'old \\* b' has already" } */
}

int on_every_path(int a, int b, int c)
{
    if (c) {
        a = next();
        use(a / b); /* { dg-note "computed here" } */
    } else {
        c = a / b; /* { dg-note "computed here" } */
    }
    return c + a / b; /* { dg-warning "'a / b' has already" } */
}

int on_one_path(int a, int b, int c)
{
    if (c)
        use(a / b);
    return a / b;
}

void in_a_loop(int a, int b)
{
    use(a << 2);
    use(b << 2);
    while (next()) {
        use(a << 2); /* { dg-warning "'a << 2' has already" } */
        use(b << 2);
        b++;
    }
}

enum { MASK = 0x30 };

int only_the_whole(int a, int b, int c)
{
    int x = ((a - 1) * b) & MASK;
    return x + (((a - 1) * b) & MASK); /* { dg-warning {'\(\(a - 1\) \* b\) & MASK' has already} } */
}

struct box {
    int width, height;
    unsigned kind : 3;
};

int from_memory(struct box *box, int *out, volatile int *port)
{
    int area = box->width * box->height;
    int twice = box->width * box->height; /* { dg-warning "'box->width \\* box->height'" } */
    *out = area;
    int after_a_store = box->width * box->height;
    next();
    int after_a_call = box->width * box->height;
    int first = *port + 1, second = *port + 1;
    return twice ^ after_a_store ^ after_a_call ^ first ^ second;
}

long made_by_lowering(int *row, int i, unsigned long n, struct box *box, int grid[4][4], char c)
{
    long total = row[i] ^ row[n + 1] ^ grid[i][i] ^ (long)i;
    if (box->kind == 1 || (c >= 'a' && c <= 'z'))
        total++;
    if (box->kind == 2 || (c >= 'a' && c <= 'f'))
        total--;
    return total | row[i] | row[n + 1] | grid[i][i] | (long)i;
}

#define LARGER(a, b) ((a) > (b) ? (a) : next())
#define SUM(a, b) ((a) + (b))

int made_by_macros(int a, int b)
{
    use(LARGER(a * b, 7));
    use(SUM(a, b));
    use(a + b);
    int x = SUM(a, b);
    return x;
}

int different_types(int a, int b, int i)
{
    use(a * b);
    use("ab"[i] + 1);
    use("cd"[i] + 1);
    return ((long long)a * b) >> 32;
}

int counts[8];

void updated_in_place(int i, int *row)
{
    counts[i - 1] += 2;
    row[i * 3]++;
    counts[i - 1] |= 1; /* { dg-warning "'i - 1' has already" "" { xfail !gcc12+ } } */
}
