/* { dg-do compile { target gcc12+ } } */
/* { dg-options "-ftrivial-auto-var-init=zero" } */
/* The compiler's own filling is no initialization, and gives no constant. */
struct pair { int low, high; };
void fetch(int *);

int scalar(int wanted)
{
    int value;
    if (wanted)
        value = 1;
    return value; /* { dg-warning "'value' may be used uninitialized" } */
}

int member(void)
{
    struct pair pair;
    pair.low = 1;
    return pair.high; /* { dg-warning "'pair.high' is used uninitialized" } */
}

int address_taken(void)
{
    int value, copy = value; /* { dg-warning "'value' is used uninitialized" } */
    fetch(&value);
    return copy + value;
}

int of_variable_size(int count)
{
    int values[count];
    return values[0]; /* { dg-warning "'values.0.' is used uninitialized" } */
}

int all_set(int total)
{
    int value;
    struct pair pair = {1, 2};
    fetch(&value);
    return total / value + pair.high;
}
