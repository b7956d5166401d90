/* A bad value that is computed, that lies far past the limit, or that a loop reaches. */
int next(void);
void show(int *values);

unsigned computed(unsigned length)
{
    if (length > 32)
        return 0;
    return ~0u << (32 - length); /* { dg-warning "can be 32.*dfa-shift-count" } */
}

unsigned computed_without_zero(unsigned length)
{
    if (length == 0 || length > 32)
        return 0;
    return ~0u << (32 - length);
}

int names[4];

int far_past_limit(unsigned code)
{
    if (code >= 100)
        return 0;
    return names[code]; /* { dg-warning "'code' can be 99.*dfa-array-bounds" } */
}

int at_limit(unsigned code)
{
    if (code >= 4)
        return 0;
    return names[code];
}

int every_iteration_skipped(void)
{
    int sum = 0, count = 0;
    for (int i = 0; i < 8; i++) {
        int sample = next();
        if (sample < 0)
            continue;
        sum += sample;
        count++;
    }
    return sum / count; /* { dg-warning "'count' can be 0.*dfa-div-by-zero" } */
}

int no_iteration_skipped(void)
{
    int sum = 0, count = 0;
    for (int i = 0; i < 8; i++) {
        sum += next();
        count++;
    }
    return sum / count;
}

void late_test(void)
{
    int values[10], count = 0;
    while (next()) {
        values[count++] = 1; /* { dg-warning "can be 10.*dfa-array-bounds" } */
        if (count > 10)
            break;
    }
    show(values);
}

void timely_test(void)
{
    int values[10], count = 0;
    while (next()) {
        values[count++] = 1;
        if (count >= 10)
            break;
    }
    show(values);
}
