/* { dg-options "-fplugin-arg-dfa-enable=hoistable-expression" } */
int next(void);
void use(int);
void stop(void) __attribute__((noreturn));

int both_arms(int a, int b, int c)
{
    if (c)          /* { dg-warning "every branch ahead computes 'a \\* b'.*dfa-hoistable" } */
        use(a * b); /* { dg-note "'a \\* b' is computed here" } */
    else
        c = b * a; /* { dg-note "'b \\* a' is computed here" } */
    return c;
}

void one_arm(int a, int b, int c)
{
    if (c)
        use(a * b);
    else
        use(a + b);
}

void operand_changes(int a, int b, int c)
{
    if (c) {
        use(a * b);
    } else {
        a = next();
        use(a * b);
    }
}

void only_after_the_join(int a, int b, int c)
{
    if (c)
        next();
    use(a * b);
}

void at_the_right_branch(int a, int b, int c, int d)
{
    if (d)
        next();
    if (c > 0) { /* { dg-warning {computes '\(a \+ b\) \* 3'} } */
        if (d)
            use((a + b) * 3);
        else
            next(), use((a + b) * 3);
    } else {
        use(((a + b) * 3) ^ c);
    }
}

int every_case(int a, int kind) /* build-differs: c++: missed, as g++ moves the caret */
{
    switch (kind) { /* { dg-warning "computes 'a >> 4'" } */
    case 1:
        return (a >> 4) + 1;
    case 2:
        return (a >> 4) ^ 5;
    default:
        return a >> 4;
    }
}

int not_the_default(int a, int kind)
{
    switch (kind) {
    case 1:
        return (a >> 4) + 1;
    case 2:
        return (a >> 4) ^ 5;
    }
    return 0;
}

void may_trap(int a, int b, int *p, double x, int c)
{
    if (c) {
        c = (a / b) ^ (a % -1) ^ (*p + 1) ^ (int)(x * x);
        use(c);
    } else {
        next();
    }
    use((a / b) ^ (a % -1) ^ (int)(x * x));
}

int load_may_trap(int *p, int c)
{
    if (c)
        return (*p + 1) ^ c;
    return *p + 1;
}

void cannot_trap(int a, int c)
{
    if (c) /* { dg-warning "computes 'a / 10'" } */
        use(a / 10);
    else
        next(), use(a / 10);
}

void branches_that_never_arrive(int a, int b, int c)
{
    if (c == 1)
        stop();
    else if (c == 2)
        for (;;)
            next();
    use(a * b);
}

void already_available(int a, int b, int c)
{
    use(a * b);
    if (c)
        use(a * b);
    else
        next(), use(a * b);
}

void decrement_is_no_subtraction(char *digits, int at, int digit)
{
    if (digit < 10)
        digits[--at] = (char)(digit + '0');
    else
        digits[--at] = (char)(digit - 10 + 'a');
}
