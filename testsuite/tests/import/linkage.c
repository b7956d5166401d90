/* { dg-do compile { target *-linux-gnu* } } */
/* { dg-options "-fPIC" } */
/* An exported definition counts, even in a shared library. One that may be replaced does not. */
#define FILL_BODY { if (key < 0) return -1; *out = key; return 0; }

int fill(int *out, int key) FILL_BODY
__attribute__((weak)) int weak_fill(int *out, int key) FILL_BODY
int pragma_fill(int *out, int key) FILL_BODY
#pragma weak pragma_fill
int alias_fill(int *out, int key) __attribute__((alias("fill")));
static int referred_fill(int *out, int key) __attribute__((weakref("fill")));

static int (*choose(void))(int *, int) { return fill; }
int chosen_fill(int *out, int key) __attribute__((ifunc("choose")));

int exported(int key)
{
    int value;
    fill(&value, key);
    return value; /* { dg-warning "'value' may be used uninitialized" } */
}

int replaceable(int key)
{
    int a, b, c, d, e;
    weak_fill(&a, key);
    pragma_fill(&b, key);
    alias_fill(&c, key);
    referred_fill(&d, key);
    chosen_fill(&e, key);
    return a + b + c + d + e;
}

int peek(int *at) { return *at; }
__attribute__((weak)) int weak_peek(int *at) { return *at; }

int peeks_at_null(void)
{
    return peek(0); /* { dg-warning "dfa-null-dereference" } */
}

int peeks_weakly(void)
{
    return weak_peek(0);
}

const int steps[] = {4, 0};
__attribute__((weak)) const int weak_steps[] = {4, 0};

int by_table(int total)
{
    int last = 1;
    return total / steps[last]; /* { dg-warning "dfa-div-by-zero" } */
}

int by_weak_table(int total)
{
    int last = 1;
    return total / weak_steps[last];
}
