void left(int), right(int);

void has_all_three(int a, int b, int c)
{
    if (c) /* { dg-bogus "hoistable" } */
        left(a * b);
    else
        right(a * b);
    c = a * b; /* { dg-bogus "dead-store|redundant" } */
}
