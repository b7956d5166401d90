/* A nested function shares its parent's variables, and may jump to its labels. */
void each(void (*visit)(int));

int set_by_nested(void)
{
    int value;
    void set(void) { value = 1; }
    set();
    return value;
}

int counted_by_callback(int total)
{
    int count = 0;
    void visit(int item) { count += item; }
    each(visit);
    return total / count;
}

int own_local(void)
{
    int inner(void)
    {
        int value;
        return value; /* { dg-warning "'value' is used uninitialized" } */
    }
    return inner();
}

int not_shared(int given)
{
    int value;
    int twice(void) { return 2 * given; }
    return twice() + value; /* { dg-warning "'value' is used uninitialized" } */
}

int leaves_by_goto(void)
{
    __label__ found;
    int match;
    void visit(int item)
    {
        match = item;
        goto found;
    }
    each(visit);
    return -1;
found:
    return match;
}
