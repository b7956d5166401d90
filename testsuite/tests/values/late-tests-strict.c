/* A late test that only skips some code is shown on request, even where null is an address. */
/* { dg-additional-options "-fplugin-arg-dfa-strict -fno-delete-null-pointer-checks" } */
void release(int *);

int defensive(int *p)
{
    int n = *p; /* { dg-warning "tested for null .strict: the test only skips some code" } */
    if (p)
        release(p);
    return n;
}

int handled(int *p)
{
    int n = *p; /* { dg-warning "tested for null .dfa-late-null-check" } */
    if (!p)
        return -1;
    return n;
}

int in_time(int *p)
{
    if (p)
        release(p);
    return 0;
}
