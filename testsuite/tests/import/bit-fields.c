/* A test of a bit-field loads the whole word, but reads only the field. */
struct flags { unsigned a : 3, b : 5, c : 1; int sign : 4; };

void use(int);

void same_field(int value)
{
    struct flags flags;
    flags.b = value;
    if (flags.b == 1)
        use(1);
    if (flags.b)
        use(flags.b);
}

void other_field(int value)
{
    struct flags flags;
    flags.a = value;
    if (flags.b == 1) /* { dg-warning "'flags.b' is used uninitialized" } */
        use(1);
}

void fields_around_a_gap(int value)
{
    struct flags flags;
    flags.a = value;
    flags.c = value;
    if (flags.a == 1 && flags.c == 1)
        use(1);
}

void one_guards_the_other(int value)
{
    struct flags flags;
    flags.c = value != 0;
    if (value)
        flags.b = 2;
    if (flags.c && flags.b == 2)
        use(1);
}

void two_objects(int value)
{
    struct flags one, other;
    one.b = value;
    other.b = 3;
    if (one.b == other.b)
        use(1);
}

int cut_to_zero(int total)
{
    struct flags flags;
    int eight = 8;
    flags.a = eight;
    return total / flags.a; /* { dg-warning "dfa-div-by-zero" } */
}

int negative(int total)
{
    struct flags flags = {.sign = -1};
    if (flags.sign == -1)
        return total;
    return total / flags.a;
}
