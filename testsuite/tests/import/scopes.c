/* A variable holds nothing each time its scope is entered, though GCC marks no such point. */
int next(void);
void use(int);

void kept_from_last_round(int count)
{
    for (int i = 0; i < count; i++) {
        int last;
        if (i > 0)
            use(last); /* { dg-warning "'last' is used uninitialized" } */
        last = i;
    }
}

void declared_outside(int count)
{
    int last;
    for (int i = 0; i < count; i++) {
        if (i > 0)
            use(last);
        last = i;
    }
}

void in_endless_loop(void)
{
    int rounds = 0;
    for (;;) {
        int last;
        if (rounds++)
            use(last); /* { dg-warning "'last' is used uninitialized" } */
        last = next();
    }
}

void in_do_loop(void)
{
    int again = 0;
    do {
        int last;
        if (again)
            use(last); /* { dg-warning "'last' is used uninitialized" } */
        last = again = next();
    } while (again);
}

void loop_at_the_top_of_a_scope(void)
{
    int again = 0;
    {
        int last;
        do {
            if (again)
                use(last);
            last = again = next();
        } while (again);
    }
}

void label_at_the_top_of_a_scope(void)
{
    int again = 0;
    {
        int last;
    retry:
        if (again)
            use(last);
        last = again = next();
        if (again)
            goto retry;
    }
}

void static_is_kept(int count)
{
    for (int i = 0; i < count; i++) {
        static int last;
        use(last);
        last = i;
    }
}

int jump_into_scope(int early)
{
    if (early)
        goto inside;
    {
        int value = next();
    inside:
        return value; /* { dg-warning "'value' may be used uninitialized" } */
    }
}

int statement_expressions(int count)
{
    int sum = 0;
    while (count--)
        sum += ({ int a = next(), b = ({ int c = next(); c + 1; }); a > b ? a : b; });
    return sum;
}

void release(int *);

int cleaned_up(int count)
{
    for (int i = 0; i < count; i++) {
        __attribute__((cleanup(release))) int handle = next();
        int copy = handle;
        if (copy < 0)
            continue;
        if (copy > 9)
            return copy;
        use(copy);
    }
    return 0;
}
