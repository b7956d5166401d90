/* The caret moves from the statement to the variable. */
#define LARGER(a, b) ((a) > (b) ? (a) : (b))
#define USE_HIDDEN() take(hidden, 0, 0) /* { dg-warning "22: .*'hidden'" } */
int take(int, int, int);

int on_a_later_line(int c)
{
    int late;
    return take(c, /* late */
                sizeof "late",
                late); /* { dg-warning "17: .*'late'" } */
}

int after_a_long_line(int c)
{
    int far;
    return take(c,
                c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c + c,
                far); /* { dg-warning "17: .*'far'" } */
}

int in_a_macro_argument(int c)
{
    int argument;
    return LARGER(c,
                  argument); /* { dg-warning "19: .*'argument'" } */
}

int in_a_macro_body(void)
{
    int hidden;
    return USE_HIDDEN();
}

int where_it_is_read(int c)
{
    int sum;
    sum = c + sum; /* { dg-warning "15: .*'sum'" } */
    return sum;
}

int in_a_switch(void)
{
    int key;
    switch (key) { /* { dg-warning "13: .*'key'" } */
    case 1:
        return take(1, 2, 3);
    }
    return 0;
}

int two_in_one_statement(void)
{
    int left, right;
    return take(left, /* { dg-warning "17: .*'left'" } */
                right, /* { dg-warning "17: .*'right'" } */
                0);
}
