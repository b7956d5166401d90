/* A status that one call ignores is a slip. One that many ignore is not. */
extern const char *cursor;

static int parse_input(int *number)
{
    if (!*cursor++)
        return 0;
    *number = 1;
    return 1;
}

static int parse_own_output(int *number)
{
    if (!*cursor++)
        return 0;
    *number = 1;
    return 1;
}

int tests_input(void)
{
    int number;
    if (parse_input(&number) && parse_input(&number) &&
        parse_input(&number) && parse_input(&number))
        return number;
    return 0;
}

int tests_own_output(void)
{
    int number;
    if (parse_own_output(&number) && parse_own_output(&number) &&
        parse_own_output(&number) && parse_own_output(&number))
        return number;
    return 0;
}

int alone_in_ignoring(void)
{
    int number;
    parse_input(&number);
    return number; /* { dg-warning "'number' may be" } */
}

int many_ignore(void)
{
    int first, second, third, fourth;
    parse_own_output(&first);
    parse_own_output(&second);
    parse_own_output(&third);
    parse_own_output(&fourth);
    return first + second + third + fourth;
}
