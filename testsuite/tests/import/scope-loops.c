/* A scope that starts with a loop shares its first statement with whatever jumps back to it. */
int more(void), next(void);
void use(int);

void in_endless_loop(void)
{
    for (;;) {
        int sum;
        while (more())
            sum += next(); /* { dg-warning "'sum' may be used uninitialized" } */
        use(sum);
    }
}

void in_do_loop(void)
{
    do {
        int sum;
        while (more())
            sum += next(); /* { dg-warning "'sum' may be used uninitialized" } */
        use(sum);
    } while (next());
}

void after_or(int a, int b)
{
    if (a || b) {
        int sum;
        while (more())
            sum += next(); /* { dg-warning "'sum' may be used uninitialized" } */
        use(sum);
    }
}

void after_label(int a)
{
    if (a) {
        int last;
    again:
        while (more())
            last = next();
        if (next())
            goto again;
        use(last); /* { dg-warning "'last' may be used uninitialized" } */
    }
}

void after_two_cases(int kind)
{
    switch (kind) {
    case 1:
    case 5: {
        int sum;
        do
            sum += next(); /* { dg-warning "'sum' may be used uninitialized" } */
        while (more());
        use(sum);
    }
    }
}

/* In the rest, the first round is right. Only a later one finds that the value is gone. */
void plain(void)
{
    for (int round = 0;;) {
        int last;
        while (more())
            next();
        if (round)
            use(last); /* { dg-warning "'last' .* uninitialized" } */
        last = round = 1;
    }
}

void continues(void)
{
    for (int round = 0;;) {
        int last;
        while (more())
            next();
        if (round)
            use(last); /* { dg-warning "'last' .* uninitialized" } */
        last = round = 1;
        if (next())
            continue;
        return;
    }
}

void idle_test(int a)
{
    for (int round = 0;;) {
        int last;
        while (more())
            next();
        if (round)
            use(last); /* { dg-warning "'last' .* uninitialized" } */
        last = round = 1;
        if (a) {
        }
    }
}

void dead_code(void)
{
    for (int round = 0;;) {
        int last;
        while (more())
            next();
        if (round)
            use(last); /* { dg-warning "'last' .* uninitialized" } */
        last = round = 1;
        if (0)
            use(0);
    }
}

void one_case(int a)
{
    for (int round = 0;;) {
        int last;
        while (more())
            next();
        if (round)
            use(last); /* { dg-warning "'last' .* uninitialized" } */
        last = round = 1;
        switch (a) {
        case 1:
            return;
        }
    }
}

void leaves(void)
{
    for (int round = 0;;) {
        int last;
        while (more())
            next();
        if (round)
            use(last);
        last = round = 1;
        return;
    }
}

void jumps_out_and_in(void)
{
    int round = 0;
again: {
        int last;
        while (more())
            next();
        if (round)
            use(last); /* { dg-warning "'last' .* uninitialized" } */
        last = round = 1;
        goto again;
    }
}

void jumps_within(void)
{
    int round = 0;
    {
        int last;
    again:
        while (more())
            next();
        if (round)
            use(last);
        last = round = 1;
        goto again;
    }
}

void inner_loop_keeps_value(void)
{
    int is_set = 0;
    for (;;) {
        int last;
        while (more()) {
            if (is_set)
                use(last);
            last = next();
            is_set = 1;
        }
        is_set = 0;
    }
}
