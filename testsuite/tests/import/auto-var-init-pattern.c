/* { dg-do compile { target gcc12+ } } */
/* { dg-options "-ftrivial-auto-var-init=pattern" } */
/* After the pattern GCC clears the padding, with masks, stores and loops. None of that counts. */
struct options { unsigned verbose : 1, level : 3; };
struct padded { char tag; int value; };
struct nested { char tag; struct padded rows[40]; };
void load(struct options *);
void show(const struct padded *);

int bit_field_set(int on)
{
    struct options o;
    o.verbose = on;
    return o.verbose;
}

int bit_field_loaded(void)
{
    struct options o;
    load(&o);
    return o.verbose;
}

int bit_field_unset(int on)
{
    struct options o;
    o.verbose = on;
    return o.level; /* { dg-warning "'o.level' is used uninitialized" } */
}

int initializer_keeps_its_constants(int total)
{
    struct options o = {1, 0};
    total /= o.verbose;
    return total / o.level; /* { dg-warning "dfa-div-by-zero" } */
}

void handed_over(void)
{
    struct padded p;
    show(&p); /* { dg-warning "'p' is used uninitialized" } */
}

int large_array(void)
{
    struct padded all[100];
    all[1].value = 1;
    return all[1].value + all[2].value; /* { dg-warning "'all.2..value' is used uninitialized" } */
}

int arrays_in_arrays(void)
{
    struct nested all[20];
    all[1].tag = 1;
    return all[1].tag + all[2].tag; /* { dg-warning "'all.2..tag' is used uninitialized" } */
}

int of_variable_size(int count)
{
    struct padded all[count];
    return all[0].value; /* { dg-warning "uninitialized" } */
}

int of_variable_size_and_set(int count)
{
    struct padded all[count];
    all[0].value = 1;
    return all[0].value;
}

int cleared_by_the_author(int on)
{
    struct options o;
    __builtin_clear_padding(&o);
    o.verbose = on;
    return o.verbose + o.level; /* { dg-warning "'o.level' is used uninitialized" } */
}
