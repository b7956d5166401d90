/* The comment above each function gives the code that the report dims in it. */
void work(void);
int get(int *);

/* case_statement: r = 1; */
int case_statement(int c)
{
    int r;
    work();
    if (c)
        r = 1;
    work();
    return r;
}

/* case_same_line: r = 1; */
int case_same_line(int c)
{
    int r;
    if (c) r = 1;
    work();
    return r;
}

/* case_block: work(); r = 1; // } work(); */
int case_block(int c)
{
    int r;
    if (c) {
        work();
        r = 1; // }
        work();
    }
    return r;
}

/* case_else: r = 1; */
int case_else(int c)
{
    int r;
    if (c) {
        work();
    } else {
        r = 1;
    }
    return r;
}

/* case_goto: work(); r = 1; if (d) work(); */
int case_goto(int c, int d)
{
    int r;
    if (c)
        goto out;
    work();
    r = 1;
    if (d)
        work();
out:
    work();
    return r;
}

/* case_initializer: int r = 1; */
int case_initializer(int c)
{
    if (c)
        goto out;
    int r = 1;
out:
    return r;
}

/* case_switch: work(); r = 1; break; */
int case_switch(int c)
{
    int r;
    switch (c) {
    case 1:
        work();
        r = 1;
        break;
    default:
        work();
    }
    return r;
}

/* case_dead_code: work(); return 1; */
int case_dead_code(void)
{
    int failed = get(0);
    if (failed)
        return 2;
    get(0);
    if (failed) {
        work();
        return 1;
    }
    return 0;
}

/* case_both_ways_on_one_line: */
int case_both_ways_on_one_line(int c)
{
    int r;
    if (c) work(); else r = 1;
    return r;
}

/* case_inside_the_test: */
int case_inside_the_test(int c)
{
    int r;
    if (c || (r = get(0))) work();
    return r;
}
