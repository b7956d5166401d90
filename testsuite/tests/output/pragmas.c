/* Pragmas for GCC's matching warning apply, with no -Wall. */
void take(int);

void before_any_pragma(void)
{
    int x;
    take(x); /* { dg-warning "dfa-uninitialized" } */
}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
void ignored(void)
{
    int x;
    take(x);
}

void another_check(int c)
{
    int x;
    if (c)
        x = 1;
    take(x); /* { dg-warning "dfa-maybe-uninitialized" } */
}
#pragma GCC diagnostic pop

void after_the_pop(void)
{
    int x;
    take(x); /* { dg-warning "dfa-uninitialized" } */
}

#define QUIETLY(statement)                                                                         \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wuninitialized\"")           \
        statement;                                                                                 \
    _Pragma("GCC diagnostic pop")

void within_a_function(void)
{
    int x, y;
    QUIETLY(take(x))
    take(y); /* { dg-warning "'y'" } */
}
