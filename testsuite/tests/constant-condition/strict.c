/* { dg-options "-fplugin-arg-dfa-strict" } */
/* Shapes that are as often meant as not. */
int first(void), lock(void), open_port(void), matches(int);
void use(int);

void maybe_a_switch(void)
{
    int failed = 0;
    first();
    if (failed) /* { dg-warning "'failed' is always 0" } */
        use(1);
}

void plain_switch(void)
{
    int verbose = 0;
    use(0);
    if (verbose)
        use(1);
}

int maybe_a_second_check(void)
{
    int port = open_port();
    if (port < 0)
        return -1;
    lock();
    if (port < 0) /* { dg-warning "'port' is never less than 0" } */
        return -1;
    use(port);
    return 0;
}

void maybe_a_flag(int count)
{
    int any = 0;
    for (int i = 0; i < count; i++)
        if (matches(i))
            use(i);
    if (any) /* { dg-warning "'any' is always 0" } */
        use(-1);
}

int configuration(void)
{
    int err = 0;
    first();
#ifdef CHECKED
    err = lock();
#endif
    if (err)
        return err;
    return 0;
}
