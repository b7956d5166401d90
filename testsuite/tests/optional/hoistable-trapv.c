/* { dg-options "-ftrapv -fplugin-arg-dfa-enable=hoistable-expression" } */
void left(int), right(int);

void overflow_traps(int a, int b, int c)
{
    if (c)
        left(a * b);
    else
        right(a * b);
}

void unsigned_wraps(unsigned a, unsigned b, int c)
{
    if (c) /* { dg-warning "computes 'a \\* b'" } */
        left(a * b);
    else
        right(a * b);
}
