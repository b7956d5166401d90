/* Helpers whose summaries are easy to get wrong, for the soundness tool to run. */
#include <stdlib.h>
#include <string.h>

static volatile long sink;
static volatile int zero, three = 3;
static int first, second, *chosen;

static void choose_second(void) { chosen = &second; }
static void (*volatile unknown)(void) = choose_second;

/* A value that is an argument on only some paths. */
static void sum_or_argument(int *out, int x, int y) { if (y == 3) *out = y + 1; else *out = x; }
static void sum_of_either(int *out, int x, int y)
{
    if (y == 3)
        *out = (zero ? x : 5) + y;
    else
        abort();
}
static int *allocate(void) { return malloc(sizeof(int)); }
static int missing(void) { return allocate() ? 7 : 8; }
static void result_or_argument(int *out, int x) { *out = zero ? x : missing(); }
static int divide_by_either(int x, int y) { return 100 / (y == 3 ? y + 1 : x); }

static void mixtures(void)
{
    int out = 0;
    sum_or_argument(&out, 9, three);
    sum_of_either(&out, 9, three);
    result_or_argument(&out, 9);
    sink = out + divide_by_either(zero, three);
}

/* Arithmetic that wraps round. */
static long doubled_then_widened(unsigned x) { unsigned u = x * 2; return u < 100 ? (int)u : 1000L; }
static unsigned doubled(unsigned x) { return x * 2; }
static unsigned long doubled_long(unsigned long x) { return x * 2; }
static long reread(int x) { union { int s; unsigned u; } both; both.s = x; return both.u; }

static void wrapping(unsigned half, long large)
{
    sink = doubled_then_widened(half + 1);
    sink = doubled(0x80000000);
    if (half >= 1)
        sink = doubled(half);
    if (large >= 0)
        sink = doubled_long(large);
    sink = reread(-1);
}

/* Memory that is written with one sign and read with the other. */
static int first_byte(const unsigned char *text) { return *text; }
static int is_high(const unsigned char *text) { if (*text > 127) return 1; return 0; }
static int is_negative(const signed char *text) { if (*text < 0) return 1; return 0; }

static void signs(void)
{
    signed char minus = -1;
    unsigned char high = 200;
    sink = first_byte((unsigned char *)&minus);
    sink = is_high((unsigned char *)&minus);
    sink = is_negative((signed char *)&high);
}

/* Pointers in memory that change behind the function's back. */
static void set_chosen(void) { chosen = &first; unknown(); *chosen = 5; }
static void set_through_alias(int **a, int **b) { *a = &first; *b = &second; **a = 6; }
static void set_through_moved(int **a, int **b) { *b = &second; **a = 7; }
static void copy_then_set(int **a, int **b, int **from) { *b = *from; **a = 8; }
static void set_own_copy(int *p) { int **handle = &p; **handle = 9; }
static void set_after_copy(int **a, int **from) { memcpy(a, from, sizeof *a); **a = 10; }

static void moved_pointers(void)
{
    int *p = &first, *q = &second;
    set_chosen();
    set_through_alias(&p, &p);
    p = &first;
    set_through_moved(&p, &p);
    p = &first;
    copy_then_set(&p, &p, &q);
    set_own_copy(&first);
    p = &first;
    set_after_copy(&p, &q);
}

struct holder { int *target; };
static void overwrite_holder(struct holder *to, const struct holder *from) { to->target = &first; *to = *from; *to->target = 11; }
static void overwrite_local(const struct holder *from) { struct holder own = {&first}; if (three) own = *from; *own.target = 12; }
static void store_somewhere(int **row, int index) { row[0] = &first; row[index] = &second; *row[0] = 13; }
static void store_in_local_row(int index) { int *row[2] = {&first, &first}; row[index] = &second; *row[0] = 14; }

static void overwritten_pointers(void)
{
    struct holder a = {&first}, b = {&second};
    int *row[2] = {0};
    overwrite_holder(&a, &b);
    overwrite_local(&b);
    store_somewhere(row, zero);
    store_in_local_row(zero);
}

/* One new object under two names. */
static int *make_twice(int **out) { int *made = malloc(sizeof *made); if (!made) abort(); *made = 1; *out = made; return made; }

static void two_names(void)
{
    int *stored, *returned = make_twice(&stored);
    *returned = 2;
    sink = *stored;
}

/* Each turn moves the value one variable on, so the ranges take many sweeps to settle. */
static int late(int turns)
{
    int a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0, j = 0, k = 0, l = 0, m = 0, n = 0, o = 0;
    while (turns-- > 0)
        a = b, b = c, c = d, d = e, e = f, f = g, g = h, h = i, i = j, j = k, k = l, l = m, m = n, n = o, o = 1;
    return a;
}

/* Two calls through one table, with different literals. */
static int is_zero(int x) { if (x) return 0; return 1; }
static int also_is_zero(int x) { if (x) return 0; return 1; }
static int (*const tests[])(int) = {is_zero, also_is_zero};

/* A struct that is passed or returned in registers loses its padding. */
struct padded { short tag; long value; };
static struct padded echo(struct padded given) { sink = given.value; return given; }

static void padding(void)
{
    struct padded first_copy, second_copy;
    __builtin_memset(&first_copy, 0x55, sizeof first_copy);
    second_copy = echo(first_copy);
    sink = second_copy.tag;
}

int main(void)
{
    padding();
    mixtures();
    wrapping(0x80000000u + zero, 0x4000000000000000 + zero);
    signs();
    moved_pointers();
    overwritten_pointers();
    two_names();
    sink = late(three * 10);
    sink = tests[zero](0);
    sink = tests[zero](1);
}
