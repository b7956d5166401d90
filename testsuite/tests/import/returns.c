/* Returns share one statement and `?:` makes temporaries. Findings name what the user wrote. */
struct pair { int low, high; };

int next(void);

int second_of_three(int which)
{
    int value;
    if (which == 0)
        return 0;
    if (which == 1)
        return value; /* { dg-warning "'value' is used uninitialized" } */
    value = next();
    return value;
}

int in_selection(int which)
{
    int value;
    return which ? next()
                 : value; /* { dg-warning "'value' is used uninitialized" } */
}

int guarded_selection(int which)
{
    int value;
    if (which)
        value = next();
    return which ? value : 0;
}

long converted(void)
{
    short value;
    return value; /* { dg-warning "'value' is used uninitialized" } */
}

int falls_off_the_end(int which)
{
    if (which)
        return 1;
}

struct pair partly_set(void)
{
    struct pair pair;
    pair.low = 1;
    return pair;
}

int selected_zero(int total, int which)
{
    return total / (which ? next() : 1);
}
