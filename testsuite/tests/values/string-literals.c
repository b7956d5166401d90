/* The characters of a string literal are known. */
static void first_of(const char *text, int *out)
{
    if (*text)
        *out = *text;
}

int through_helper(void)
{
    int first;
    first_of("x", &first);
    return first;
}

int mean_of_literal(void)
{
    int sum = 0, count = 0;
    for (const char *at = "abc"; *at; at++) {
        sum += *at;
        count++;
    }
    return sum / count;
}

int empty_through_helper(void)
{
    int first;
    first_of("", &first);
    return first; /* { dg-warning "'first' .* used uninitialized" } */
}

int mean_of_empty_literal(void)
{
    int sum = 0, count = 0;
    for (const char *at = ""; *at; at++) {
        sum += *at;
        count++;
    }
    return sum / count; /* { dg-warning "dfa-div-by-zero" } */
}
