/* A call through a constant table reaches the functions in it. */
static void read_fixed(int *out)
{
    *out = 1;
}

static void read_doubled(int *out)
{
    *out = 2;
}

static void read_nothing(int *out)
{
    (void)out;
}

static void (*const some_set[])(int *) = {read_fixed, read_nothing};
static void (*const all_set[])(int *) = {read_fixed, read_doubled};

int one_row_leaves_it_unset(unsigned kind)
{
    int value;
    some_set[kind & 1](&value);
    return value; /* { dg-warning "'value' may be used uninitialized" } */
}

int every_row_sets_it(unsigned kind)
{
    int value;
    all_set[kind & 1](&value);
    return value;
}

static int divide(int a, int b)
{
    return a / b; /* { dg-note "'b' is 0" } */
}

static int add(int a, int b)
{
    return a + b;
}

static int (*const operations[])(int, int) = {add, divide};

int zero_to_row_that_divides(int a)
{
    int operand = 0;
    return operations[1](a, operand); /* { dg-warning "'operand' is 0.*dfa-div-by-zero" } */
}

int zero_to_row_that_adds(int a)
{
    int operand = 0;
    return operations[0](a, operand);
}
