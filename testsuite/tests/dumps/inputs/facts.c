void use(int);

int loop(int a, int b)
{
    int step = 2, last;
    int sum = a + b;
    while (a > 0) {
        last = a * b;
        a -= step;
    }
    if (step == 3)
        sum = 0;
    return last + sum;
}

void fork_in_two(int a, int b, int c)
{
    int copy = a;
    if (c)
        use(a - b);
    else
        c = copy - b + (a - b);
    use(c);
}
