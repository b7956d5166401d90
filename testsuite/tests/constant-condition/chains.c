/* An arm that an earlier arm has taken all the cases from. */
enum shape { CIRCLE, SQUARE, TRIANGLE, OVAL = CIRCLE };

void use(int);

void copied(enum shape shape)
{
    if (shape == SQUARE) /* { dg-note "past this test, 'shape' is not 1" } */
        use(1);
    else if (shape == TRIANGLE)
        use(2);
    else if (shape == SQUARE) /* { dg-warning "'shape' is never 1 in this test: an earlier arm takes that case" } */
        use(3); /* { dg-note "this code never runs" } */
}

void synonyms(enum shape shape)
{
    if (shape == CIRCLE)
        use(1);
    else if (shape == OVAL)
        use(2);
}

char wrong_order(int score)
{
    if (score > 50) {
        return 'C';
    } else if (score > 90) { /* { dg-warning "'score' is never greater than 90" } */
        return 'A';
    }
    return 'F';
}

char right_order(int score)
{
    if (score > 90)
        return 'A';
    else if (score > 50)
        return 'C';
    return 'F';
}

int two_variables(int a, int b)
{
    if (a < b)
        return -1;
    else if (b > a) /* { dg-warning "an earlier arm" } */
        return 1;
    return 0;
}

int table(char digit)
{
    if (digit == 'i')
        return 1;
    if (digit == 'v')
        return 5;
    if (digit == 'i') /* { dg-warning "an earlier arm" } */
        return 10;
    return 0;
}

void spelled_out(int value)
{
    if (value < 0)
        use(-1);
    else if (value >= 0)
        use(1);
    else
        use(0);
}

void range_spelled_out(int value, int other)
{
    if (value < 10)
        use(1);
    else if (value >= 10 && other)
        use(2);
}

int checked_twice(const int *pointer, int count)
{
    if (!pointer)
        return -1;
    if (count < 0)
        return -2;
    if (!pointer)
        return -1;
    return *pointer;
}
